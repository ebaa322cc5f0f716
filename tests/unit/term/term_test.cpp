#include <gtest/gtest.h>

#include "term/arity.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

// The substitution that the equations spell out, each with a variable on its left.
Substitution substitution_of(const Problem& problem, std::size_t first, std::size_t count) {
  Substitution substitution(problem.variable_count());
  for (std::size_t index = first; index < first + count; ++index) {
    const auto [left, right] = problem.equations()[index];
    substitution.bind(problem.variable(left), right);
  }
  return substitution;
}

TEST(Terms, NumberVariablesByFirstOccurrence) {
  const Problem problem = problem_of("z = f(y), x = z");
  ASSERT_EQ(problem.own_variables(), 3U);
  EXPECT_EQ(problem.spelling(problem.variable_name(0)), "z");
  EXPECT_EQ(problem.spelling(problem.variable_name(1)), "y");
  EXPECT_EQ(problem.spelling(problem.variable_name(2)), "x");
  EXPECT_EQ(problem.symbol_count(), 5U);
  EXPECT_EQ(text_of(problem), "z = f(y), x = z");
}

TEST(Terms, TellSymbolsApartByArityOfAnySize) {
  Terms terms;
  const Name name = terms.intern("f");
  EXPECT_NE(terms.symbol(name, 1), terms.symbol(name, 2));
  EXPECT_NE(terms.symbol(name, 1), terms.symbol(name, 257));
  EXPECT_NE(terms.symbol(name, 256), terms.symbol(terms.intern("g"), 0));
  EXPECT_EQ(terms.symbol(name, 70'000), terms.symbol(name, 70'000));
  EXPECT_EQ(terms.arity(terms.open(terms.symbol(name, 70'000))), 70'000U);
}

TEST(Terms, FreshVariablesAvoidNamesInUse) {
  Problem problem = problem_of("_1 = f(_3)");
  EXPECT_EQ(problem.spelling(problem.variable_name(problem.fresh_variable())), "_2");
  EXPECT_EQ(problem.spelling(problem.variable_name(problem.fresh_variable())), "_4");
  problem.rewind();
  EXPECT_FALSE(problem.has_variable("_2"));
}

TEST(Substitution, AppliesOnceAndSimultaneously) {
  Problem problem = problem_of("x1 = h(x2), x2 = b, f(x1, g(x2, a)) = a");
  const Substitution sigma = substitution_of(problem, 0, 2);
  const Term once = apply(problem, sigma, problem.equations()[2].first);
  EXPECT_EQ(text_of(problem, once), "f(h(x2), g(b, a))");
  EXPECT_EQ(text_of(problem, apply(problem, sigma, once)), "f(h(b), g(b, a))");
}

TEST(Substitution, ComposesLikeApplyingInTurn) {
  Problem problem = problem_of("x = f(y), y = z, x = a, y = b, z = y, p(x, y, z) = a");
  const Substitution first = substitution_of(problem, 0, 2);
  const Substitution second = substitution_of(problem, 2, 3);
  const Substitution both = compose(problem, first, second);
  const Term term = problem.equations()[5].first;
  const Term in_turn = apply(problem, second, apply(problem, first, term));
  EXPECT_EQ(text_of(problem, in_turn), "p(f(b), y, y)");
  EXPECT_TRUE(equal(problem, in_turn, apply(problem, both, term)));
  EXPECT_FALSE(both.is_bound(1)) << "y <- y is no binding";
}

TEST(Arity, NamesTheTwoSubterms) {
  EXPECT_FALSE(find_arity_conflict(problem_of("f(g(a)) = f(g(b))")));
  EXPECT_FALSE(find_arity_conflict(problem_of("-a - b = x")));
  const Problem problem = problem_of("f(g(a)) = f(g(b, c))");
  const auto conflict = find_arity_conflict(problem);
  ASSERT_TRUE(conflict);
  EXPECT_EQ(text_of(problem, conflict->first), "g(a)");
  EXPECT_EQ(text_of(problem, conflict->second), "g(b, c)");
}

}  // namespace
}  // namespace tenua::testing
