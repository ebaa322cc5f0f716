#include "term/forms.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generate/generator.hpp"
#include "unify/unifier.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

struct Shaped {
  Problem problem;
  Answer answer;

  Shaped(const std::string& text, Form form, std::string_view algorithm = "fast",
         std::uint64_t max_bytes = 1 << 24)
      : problem(problem_of(text)) {
    Substitution unifier;
    EXPECT_EQ(find_algorithm(algorithm)->make({})->unify(problem, unifier), Outcome::unified);
    Former().shape(problem, unifier, form, max_bytes, answer);
  }

  [[nodiscard]] std::uint64_t symbols() const {
    std::uint64_t count = 0;
    for (const Binding& binding : answer.bindings) count += problem.size(binding.term);
    return count;
  }
  [[nodiscard]] std::string text() const { return text_of(problem, answer); }
};

std::string nested(std::size_t depth, std::string_view leaf) {
  std::string text;
  for (std::size_t level = 0; level < depth; ++level) text += "f(";
  return text.append(leaf).append(depth, ')');
}

TEST(Forms, ExplicitIsInOrderOfFirstOccurrence) {
  EXPECT_EQ(Shaped("f(z, y, x) = f(g(y), g(x), a)", Form::explicit_form).text(),
            "{z <- g(g(a)), y <- g(a), x <- a}");
}

TEST(Forms, TriangularUsesOnlyLaterVariables) {
  EXPECT_EQ(Shaped("f(x, y, z) = f(a, g(x), h(y, x))", Form::triangular).text(),
            "[z <- h(y, x); y <- g(x); x <- a]");
}

TEST(Forms, AutoTurnsTriangularJustPastTenThousandSymbols) {
  // 100 bindings of 100 symbols each, from a problem of some 300.
  std::string problem = "x0 = " + nested(99, "a");
  for (int index = 1; index < 100; ++index) problem += fmt::format(", x{} = x0", index);
  const Shaped at_limit(problem, Form::automatic);
  EXPECT_FALSE(at_limit.answer.triangular);
  EXPECT_EQ(at_limit.symbols(), 10'000U);
  EXPECT_TRUE(Shaped(problem + ", y = a", Form::automatic).answer.triangular);
}

TEST(Forms, AutoStaysExplicitUpToSixteenTimesTheProblem) {
  std::string problem = "x0 = " + nested(5000, "a");
  for (int index = 1; index < 16; ++index) problem += fmt::format(", x{} = x0", index);
  EXPECT_FALSE(Shaped(problem, Form::automatic).answer.triangular);
  EXPECT_TRUE(Shaped(problem + ", y = x0", Form::automatic).answer.triangular);
}

TEST(Forms, AnExplicitFormThatDoesNotFitIsLimit) {
  EXPECT_EQ(Shaped(family_problem("std6", 200, Spoil::none), Form::explicit_form).answer.outcome,
            Outcome::limit);
}

TEST(Forms, TriangularIsLinearWhenBindingsLieInsideEachOther) {
  std::string problem = "x0 = " + nested(1000, "a");
  for (int index = 1; index < 1000; ++index)
    problem += fmt::format(", x{} = f(x{})", index - 1, index);
  const Shaped shaped(problem, Form::triangular);
  EXPECT_LE(shaped.symbols(), shaped.problem.symbol_count());
  EXPECT_EQ(verdict_of(problem, shaped.text()), "ok");
}

TEST(Forms, TriangularIsLinearWhenTheAlgorithmCopiesTrees) {
  std::string problem = "y = a";
  for (int index = 1; index < 14; ++index)
    problem += fmt::format(", x{0} = g(h(x{1}), h(x{1}))", index, index - 1);
  const Shaped shaped(problem, Form::triangular, "rob");
  EXPECT_LE(shaped.symbols(), shaped.problem.symbol_count());
  EXPECT_EQ(verdict_of(problem, shaped.text()), "ok");
}

}  // namespace
}  // namespace tenua::testing
