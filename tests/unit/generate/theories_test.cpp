#include <gtest/gtest.h>

#include <set>

#include "check/judge.hpp"
#include "unify/sets.hpp"
#include "unit/generate/support.hpp"

namespace tenua::testing {
namespace {

std::vector<GeneratorOptions> theory_choices() {
  std::vector<GeneratorOptions> choices{{.is_matching = true},
                                        {.theory = "a(cat)", .is_matching = true}};
  for (const auto* theory :
       {"c(k)", "ac(+)", "acu(+, 0)", "c(k), ac(+), acu(*, 1)", "acu(f, a), acu(g, a)"}) {
    choices.push_back({.theory = theory});
    choices.push_back({.theory = theory, .is_matching = true});
  }
  return choices;
}

std::string counts_of(std::string_view family, std::string_view sizes) {
  std::string counts;
  for (const auto& text : problems_of(*make_generator(family, {.sizes = Sizes::parse(sizes)}))) {
    Problem problem = problem_of(text);
    counts += (counts.empty() ? "" : " ") + count_unifiers(problem);
  }
  return counts;
}

bool is_solvable(const std::string& text) {
  Problem problem = problem_of(text);
  AnswerSet set;
  find_unifiers(problem, set, {.first = 1});
  EXPECT_EQ(Judge().judge(problem, set), Verdict::ok) << text;
  return set.outcome == Outcome::unified;
}

TEST(Planted, HasASolutionUnlessItsTagSaysOtherwise) {
  for (GeneratorOptions options : theory_choices()) {
    options.planted.clash_prob = 30;
    const auto planted = make_generator("planted", options);
    int unsolvable = 0;
    for (std::uint64_t index = 0; index < 300; ++index) {
      if (is_solvable(planted->problem(index))) continue;
      ASSERT_TRUE(planted->record(index).ends_with(" planted=no")) << planted->record(index);
      ++unsolvable;
    }
    EXPECT_GT(unsolvable, 10) << options.theory;
  }
}

TEST(TheoryFamilies, HaveTheStatedNumbersOfMembers) {
  EXPECT_EQ(counts_of("sums", "1..4"), "1 7 265 41503");
  EXPECT_EQ(counts_of("repeats", "1..4"), "1 5 981 34359607481");
  EXPECT_EQ(counts_of("swaps", "3..7:4"), "8 128");
  for (const auto* family : {"mirror", "layers", "pick"}) {
    EXPECT_EQ(counts_of(family, "1..7:3"), "1 1 1") << family;
  }
  for (const auto* theory : {"c(k)", "a(cat)", "ac(+)", "acu(+, 0)"}) {
    const GeneratorOptions options{.sizes = Sizes::parse("1..6"), .theory = theory};
    for (const std::string& text : problems_of(*make_generator("clauses", options))) {
      EXPECT_TRUE(is_solvable(text)) << text;
    }
  }
}

TEST(TheorySuites, AreSmallAndCanBeJudged) {
  Judge judge;
  AnswerSet set;
  for (const GeneratorOptions& options : theory_choices()) {
    const auto suite = make_generator("suite", options);
    EXPECT_LE(suite->count(), 5000) << options.theory;
    std::uint64_t solved = 0;
    for (const std::string& text : problems_of(*suite)) {
      Problem problem = problem_of(text);
      ASSERT_EQ(problem.is_matching(), options.is_matching) << text;
      find_unifiers(problem, set);
      ASSERT_LE(set.members.size(), 1000) << text;
      solved += set.outcome == Outcome::unified ? 1 : 0;
      ASSERT_EQ(judge.judge(problem, set), Verdict::ok) << text;
    }
    EXPECT_GT(solved, suite->count() / 3) << options.theory;
    EXPECT_LT(solved, suite->count() * 9 / 10) << options.theory;
  }
}

TEST(TheorySuites, HoldTheKnownTraps) {
  const auto expect = [](const GeneratorOptions& options,
                         std::initializer_list<const char*> traps) {
    const std::vector<std::string> problems = problems_of(*make_generator("suite", options));
    for (const std::string trap : traps) {
      EXPECT_GT(std::ranges::count(problems, options.theory + " |- " + trap), 0) << trap;
    }
  };
  expect({.theory = "ac(+)"}, {"x + y = u + v", "x + x + y + a = b + b + z", "_1 + _2 = _3 + _0",
                               "x + y + z = u + v + w", "x + a = y + b, x + b = y + a"});
  expect({.theory = "acu(+, 0)"}, {"x = x + y", "f(z) = x + y"});
  expect({.theory = "ac(+), ac(*)"}, {"x = y + a, y = x * b"});
  expect({.theory = "ac(+), ac(*)", .is_matching = true},
         {"(x + y) * (x + z) <=? (a + b) * (b + c)", "x <=? f(x)", "g(x, a) <=? g(b, y)"});
  expect({.theory = "c(k)"}, {"k(k(x1, x2), k(x3, x4)) = k(k(a, a), k(a, a))"});
}

TEST(All, WritesEachSumInOneWay) {
  const auto all = make_generator("all", {.max_symbols = 7, .theory = "ac(+)"});
  std::multiset<std::string> problems;
  for (const std::string& text : problems_of(*all)) {
    if (!text.empty()) problems.insert(text);
  }
  EXPECT_EQ(problems.size(), std::set(problems.begin(), problems.end()).size());
  EXPECT_EQ(problems.count("ac(+) |- x + y + a = f(x)"), 1);
}

}  // namespace
}  // namespace tenua::testing
