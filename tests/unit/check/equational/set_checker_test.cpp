// Each verdict on a set, the traps of each theory, and sets that are large.
#include <gtest/gtest.h>

#include <algorithm>

#include "unit/check/equational/support.hpp"

namespace tenua::testing {
namespace {

struct SetCase {
  std::string_view problem;
  std::string_view answer;
  std::string_view verdict;
};

void expect_verdicts(std::initializer_list<SetCase> cases, CheckOptions options = {}) {
  for (const auto& [problem, answer, verdict] : cases) {
    EXPECT_EQ(set_verdict(problem, answer, options), verdict) << problem << '\t' << answer;
  }
}

// The pattern with each number from 1 to `count` for {0}, and the one before for {1}.
std::string numbered(std::string_view pattern, int count, std::string_view separator) {
  std::string text;
  for (int number = 1; number <= count; ++number) {
    if (number > 1) text += separator;
    text += fmt::format(fmt::runtime(pattern), number, number - 1);
  }
  return text;
}

TEST(SetChecker, GivesEachVerdict) {
  constexpr std::string_view swap = "c(k) |- k(x, y) = k(a, b)";
  expect_verdicts({{swap, "{x <- b, y <- a} | [x <- _1; y <- b; _1 <- a]", "ok"},
                   {swap, "{x <- a, y <- b} | ...", "ok"},
                   {swap, "{x <- a, y <- a} | ...", "not-unifier"},
                   {swap, "{x <- a, y <- b} | {x <- b, y <- a} | {}", "not-unifier"},
                   {swap, "{x <- a, y <- b} | {x <- a, y <- b}", "incomplete"},
                   {swap, "CLASH", "missed"},
                   {swap, "{x <- a, y <- b} | {x <- a, x <- b}", "malformed"},
                   {swap, "[x <- f(y); y <- x]", "cyclic"},
                   {swap, "TIMEOUT", "no-answer"},
                   {"c(k) |- k(x, a) = k(b, b)", "CYCLE", "ok"}});
}

TEST(SetChecker, JudgesInstancesOnTheProblemsVariablesOnly) {
  expect_verdicts({{"ac(+) |- x + a = y + b", "{x <- b, y <- a} | {x <- b + y, y <- a + y}", "ok"},
                   {"ac(+) |- x + a = y + b", "{x <- b, y <- a} | {x <- z + b, y <- a + z}", "ok"},
                   {"ac(+) |- x + a = y + b", "{x <- b, y <- a} | {x <- b + z + z, y <- a + z + z}",
                    "incomplete"},
                   {"c(k) |- k(x, y) = k(y, x)", "{x <- y, y <- x, z <- a}", "ok"},
                   {"c(k) |- k(x, y) = k(y, x)", "{x <- y}", "incomplete"},
                   {"c(k) |- k(x, y) = k(y, x)", "{x <- y} | {}", "ok"}});
}

TEST(SetChecker, KnowsThatAUnitMakesTermsCollapse) {
  expect_verdicts(
      {{"acu(+, 0) |- x = x + y", "{y <- 0}", "ok"},
       {"acu(+, 0) |- x = x + y", "{x <- _1 + _2, y <- 0 + 0}", "ok"},
       {"acu(+, 0) |- x = x + a", "FAIL", "ok"},
       {"acu(+, 0) |- g(z) = x + y", "{x <- g(z), y <- 0}", "incomplete"},
       {"acu(+, 0) |- g(z) = x + y", "{x <- g(z), y <- 0} | {x <- 0, y <- g(z)}", "ok"},
       {"acu(+, 0) |- x + y = u + v", "{x <- u, y <- v} | {x <- v, y <- u}", "incomplete"},
       {"acu(+, 0), acu(*, 1) |- x = x * y + z", "{y <- 1, z <- 0}", "incomplete"},
       {"acu(+, 0), acu(*, 1) |- x = x * y + z", "{y <- 1, z <- 0} | {x <- 1, y <- 0, z <- 1}",
        "ok"}});
}

TEST(SetChecker, EndsOnACycleThroughTwoTheories) {
  expect_verdicts({{"ac(+), ac(*) |- x = y + a, y = x * b", "FAIL", "ok"},
                   {"ac(+), ac(*) |- x + u = y * v + a, y * u = (x + v) * b", "FAIL", "ok"},
                   {"ac(+), c(k) |- x + a = k(x, y) + z, z = a", "FAIL", "ok"},
                   {"acu(+, 0), acu(*, 1) |- x = y + u, y = x * v", "FAIL", "missed"}});
}

TEST(SetChecker, LeavesTheSubjectOfAMatchAlone) {
  expect_verdicts({{"x <=? f(x)", "{x <- f(x)}", "ok"},
                   {"f(x, y) <=? f(y, x)", "{x <- y, y <- x}", "ok"},
                   {"f(x, y) <=? f(y, x)", "{x <- y}", "not-unifier"},
                   {"f(x, a) <=? f(b, y)", "FAIL", "ok"},
                   {"f(x, y) <=? f(x, a)", "{y <- a}", "ok"},
                   {"c(k) |- k(x, y) <=? k(x, y)", "{}", "incomplete"},
                   {"c(k) |- k(x, y) <=? k(x, y)", "{} | {x <- y, y <- x}", "ok"},
                   {"a(f) |- f(x, b, y) <=? f(a, b, b, c)", "{x <- a, y <- f(b, c)}", "incomplete"},
                   {"a(f) |- f(x, a) <=? f(a, b)", "FAIL", "ok"},
                   {"ac(+), ac(*) |- (x + y) * (x + z) <=? (a + b) * (b + c)",
                    "{x <- b, y <- a, z <- c} | {x <- b, y <- c, z <- a}", "ok"}});
}

TEST(SetChecker, FindsRedundantMembersOnlyInASetThatIsOtherwiseRight) {
  expect_verdicts({{"c(k) |- k(x, y) = k(y, x)", "{x <- y} | {}", "redundant"},
                   {"c(k) |- k(x, y) = k(y, x)", "{x <- y} | {x <- a, y <- a} | ...", "redundant"},
                   {"c(k) |- k(x, y) = k(y, x)", "{x <- y} | {x <- a, y <- a}", "incomplete"},
                   {"acu(+, 0) |- x = x + y", "{y <- 0} | {x <- _1 + _2, y <- 0}", "redundant"},
                   {"ac(+) |- x <=? a + b", "{x <- a + b} | {x <- b + a}", "redundant"},
                   {"ac(+) |- x + y <=? u + v", "{x <- u, y <- v} | {x <- v, y <- u}", "ok"}},
                  {.minimal = true});
}

TEST(SetChecker, HasTheKnownSizesOfMinimalSets) {
  for (const auto& [equation, with_ac, with_acu] : {std::tuple{"x + y = u + v", 7U, 1U},
                                                    {"x + x + y + a = b + b + z", 4U, 2U},
                                                    {"x + y + z = u + v + w", 265U, 1U},
                                                    {"x + x + x = u + v + w", 981U, 1U}}) {
    EXPECT_EQ(own_members(fmt::format("ac(+) |- {}", equation)).size(), with_ac) << equation;
    EXPECT_EQ(own_members(fmt::format("acu(+, 0) |- {}", equation)).size(), with_acu) << equation;
  }
}

// A member for each matrix of 0 and 1 with no empty row or column, under names of its own.
std::vector<std::string> matrix_members(int rows, int columns) {
  std::mt19937 random(0);
  std::vector<int> names(static_cast<std::size_t>(rows * columns));
  for (std::size_t cell = 0; cell < names.size(); ++cell) names[cell] = static_cast<int>(cell) + 1;
  std::vector<std::string> members;
  for (int matrix = 0; matrix < 1 << rows * columns; ++matrix) {
    std::shuffle(names.begin(), names.end(), random);
    std::vector<std::string> sums(static_cast<std::size_t>(rows + columns));
    for (int cell = 0; cell < rows * columns; ++cell) {
      if ((matrix >> cell & 1) == 0) continue;
      for (const int line : {cell / columns, rows + cell % columns}) {
        sums[line] += fmt::format("{}_{}", sums[line].empty() ? "" : " + ", names[cell]);
      }
    }
    if (std::ranges::count(sums, "") > 0) continue;
    for (int line = 0; line < rows + columns; ++line) {
      sums[line] = fmt::format("{}{} <- {}", line < rows ? 'x' : 'y',
                               line < rows ? line + 1 : line - rows + 1, sums[line]);
    }
    members.push_back(fmt::format("{{{}}}", fmt::join(sums, ", ")));
  }
  std::shuffle(members.begin(), members.end(), random);
  return members;
}

TEST(SetChecker, ChecksFourAgainstFourInAnyOrderAndUnderAnyNames) {
  constexpr std::string_view problem = "ac(+) |- x1 + x2 + x3 + x4 = y1 + y2 + y3 + y4";
  constexpr CheckOptions patient{.seconds = 0};
  const std::vector<std::string> members = matrix_members(4, 4);
  ASSERT_EQ(members.size(), 41'503U);
  Problem read = problem_of(problem);
  AnswerSet set = set_of(read, set_text(members));
  EXPECT_EQ(Judge(patient).judge(read, set), Verdict::ok);
  set.members.pop_back();
  EXPECT_EQ(Judge(patient).judge(read, set), Verdict::incomplete);
}

TEST(SetChecker, NeitherRecursesNorExpands) {
  constexpr int depth = 50'000;
  const std::string deep = numbered("k(a, ", depth, "") + "{}" + std::string(depth, ')');
  for (const char* sign : {"=", "<=?"}) {
    const std::string problem =
        fmt::format(fmt::runtime(fmt::format("c(k) |- {0} {{}} {0}", deep)), "x", sign, "b");
    EXPECT_EQ(set_verdict(problem, "{x <- b}"), "ok");
    EXPECT_EQ(set_verdict(problem, "FAIL"), "missed");
  }
  const std::string doubling = "ac(+) |- " + numbered("x{0} = g(x{1}, x{1}) + a", 200, ", ");
  EXPECT_EQ(set_verdict(doubling, "[" + numbered("x{0} <- a + g(x{1}, x{1})", 200, "; ") + "]"),
            "ok");
  EXPECT_EQ(set_verdict(doubling, "FAIL"), "missed");
}

TEST(SetChecker, CancelsLongSums) {
  const std::string sum = numbered("a{0}", 50'000, " + ");
  EXPECT_EQ(
      set_verdict("ac(+) |- x + b = b + " + sum, "{x <- " + sum + "}", {.max_bytes = 1U << 26U}),
      "ok");
}

// Each would take factorial or exponential time if the search were blind.
TEST(SetChecker, SeesThroughCyclesPigeonholesAndIndependentEquations) {
  EXPECT_EQ(
      set_verdict("acu(+, 0), acu(*, 1) |- z * y + x + v + u = z + y, u + u + u = x + v", "FAIL"),
      "ok");
  const std::string pigeons = "ac(+) |- " + numbered("f(g(x{0}))", 30, " + ");
  EXPECT_EQ(set_verdict(pigeons + " = " + numbered("f(y{0})", 29, " + "), "FAIL"), "ok");
  EXPECT_EQ(set_verdict(pigeons + " <=? f(a) + " + numbered("f(g(c{0}))", 29, " + "), "FAIL"),
            "ok");
  EXPECT_EQ(set_verdict("acu(+, 0) |- " + numbered("x{0} + a = y{0} + b", 60, ", "),
                        "{" + numbered("x{0} <- b + _{0}, y{0} <- a + _{0}", 60, ", ") + "}"),
            "ok");
}

TEST(SetChecker, SaysUnknownAndNeverOkWhenItRunsOut) {
  const std::string problem = "ac(+) |- x1 + x2 + x3 = y1 + y2 + y3 + y4";
  const std::string answer = set_text(matrix_members(3, 4));
  EXPECT_EQ(set_verdict(problem, answer, {.minimal = true}), "ok");
  EXPECT_EQ(set_verdict(problem, answer, {.seconds = 1e-9}), "unknown");
  EXPECT_EQ(set_verdict(problem, answer, {.max_bytes = 10'000}), "unknown");
}

TEST(SetChecker, IsAsGoodAsNewAfterRunningOut) {
  Judge judge({.max_bytes = 20'000});
  for (int round = 0; round < 2; ++round) {
    Problem large = problem_of("ac(+) |- x1 + x2 + x3 = y1 + y2 + y3");
    EXPECT_EQ(judge.judge(large, set_of(large, set_text(matrix_members(3, 3)))), Verdict::unknown);
    Problem small = problem_of("ac(*) |- x1 * x2 <=? a * b");
    EXPECT_EQ(judge.judge(small, set_of(small, "{x1 <- a, x2 <- b}")), Verdict::incomplete);
    EXPECT_EQ(text_of(small, judge.witness()), "{x1 <- b, x2 <- a}");
  }
}

}  // namespace
}  // namespace tenua::testing
