#include "shrink/shrink.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generate/generator.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

bool has_cycle_only(Problem& problem) { return Checker().solve(problem) == Outcome::cycle; }

bool has_indirect_clash_only(Problem& problem) {
  Closure closure;
  closure.solve(problem);
  return closure.has_indirect_clash() && !closure.has_direct_clash();
}

shrink::Fails mentions(const std::string& text) {
  return [text](Problem& problem) { return text_of(problem).find(text) != std::string::npos; };
}

std::string shrunk(std::string_view text, const shrink::Fails& fails) {
  return text_of(shrink::shrink(problem_of(text), fails).problem);
}

TEST(Shrink, TakesLinksOutOfACycle) {
  EXPECT_EQ(shrunk("p(x1, x2, x3, x4) = p(g(x2), h(x3, b), g(x4), k(x1))", has_cycle_only),
            "x = f(x)");
}

TEST(Shrink, TurnsEquationsIntoOne) {
  EXPECT_EQ(shrunk("u = c, x = g(y), z = z, y = b, x = g(d)", has_indirect_clash_only),
            "f(x, x) = f(a, b)");
}

TEST(Shrink, KeepsEquationsThatMatter) {
  EXPECT_EQ(shrunk("a = b, g(x) = y, c = d, z = z",
                   [](Problem& problem) { return problem.equation_count() >= 3; }),
            "a = a, a = a, a = a");
}

TEST(Shrink, KeepsNamesThatMatter) {
  EXPECT_EQ(shrunk("g(magic(x, b), c) = g(y, y)", mentions("magic(")), "b = magic(b)");
  EXPECT_EQ(shrunk("g(x1, x10) = g(a, b)", mentions("x10")), "x10 = b");
}

TEST(Shrink, GivesOneShapeUpToRenaming) {
  const auto shape = [](std::string_view text) {
    return shrink::shrink(problem_of(text), [](Problem&) { return false; }).shape;
  };
  EXPECT_EQ(shape("f(x, a) = g(y, x)"), shape("k(z, c) = h(u, z)"));
  EXPECT_NE(shape("f(x, a) = g(y, x)"), shape("f(x, a) = g(x, y)"));
  EXPECT_NE(shape("f(x) = f(a, a)"), shape("f(x) = g(a, a)"));
}

TEST(Shrink, EveryRandomCycleBecomesTheSmallest) {
  const auto generator = make_generator("rnd2", {});
  int cycles = 0;
  for (std::uint64_t index = 0; index < 300; ++index) {
    Problem problem = problem_of(generator->problem(index));
    if (!has_cycle_only(problem)) continue;
    ++cycles;
    EXPECT_EQ(text_of(shrink::shrink(problem, has_cycle_only).problem), "x = f(x)") << index;
  }
  EXPECT_GT(cycles, 20);
}

TEST(Shrink, NeedsFewTestsOnHugeProblems) {
  for (const std::string_view family : {"deep", "std1", "std6"}) {
    const shrink::Result result =
        shrink::shrink(problem_of(family_problem(family, 100'000, Spoil::cycle)), has_cycle_only);
    EXPECT_EQ(text_of(result.problem), "x = f(x)") << family;
    EXPECT_TRUE(result.is_minimal) << family;
    EXPECT_LT(result.tests, 300) << family;
  }
}

TEST(Shrink, StopsAtItsBudgetWithAFailingProblem) {
  std::uint64_t calls = 0;
  const auto is_large = [&](Problem& problem) { return ++calls > 0 && problem.own_cells() > 100; };
  const Problem problem = problem_of(family_problem("std1", 200, Spoil::none));
  const shrink::Result result = shrink::shrink(problem, is_large, {7});
  EXPECT_EQ(calls, 7);
  EXPECT_FALSE(result.is_minimal);
  EXPECT_GT(result.problem.own_cells(), 100);
  EXPECT_FALSE(shrink::shrink(problem, is_large, {1000, [] { return true; }}).is_minimal);
}

}  // namespace
}  // namespace tenua::testing
