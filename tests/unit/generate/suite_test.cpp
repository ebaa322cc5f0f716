#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>
#include <set>

#include "generate/suite/plan.hpp"
#include "syntax/convention.hpp"
#include "unit/generate/support.hpp"

namespace tenua::testing {
namespace {

// The same for problems that differ only in the names of their variables.
std::string shape_of(std::string_view text) {
  Problem problem = problem_of(text);
  for (Variable variable = 0; variable < problem.variable_count(); ++variable) {
    problem.rename(variable, problem.intern("_" + std::to_string(variable)));
  }
  return text_of(problem);
}

TEST(All, IsEveryPairOnceUpToRenaming) {
  constexpr std::size_t most = 6;  // which has room for four variables
  std::vector<std::vector<std::string>> terms{{}, {"x", "y", "z", "u", "a"}};
  for (std::size_t size = 2; size < most; ++size) {
    std::vector<std::string> larger;
    for (const std::string& argument : terms[size - 1]) larger.push_back("f(" + argument + ")");
    for (std::size_t first = 1; first + 1 < size; ++first) {
      for (const std::string& one : terms[first]) {
        for (const std::string& other : terms[size - 1 - first]) {
          larger.push_back(fmt::format("g({}, {})", one, other));
        }
      }
    }
    terms.push_back(larger);
  }
  std::set<std::string> expected;
  for (std::size_t left = 1; left < most; ++left) {
    for (std::size_t right = 1; left + right <= most; ++right) {
      for (const std::string& one : terms[left]) {
        for (const std::string& other : terms[right]) {
          expected.insert(shape_of(fmt::format("{} = {}", one, other)));
        }
      }
    }
  }
  std::set<std::string> found;
  std::uint32_t size = 0;
  const GeneratorOptions options{.signature = parse_signature("a/0,f/1,g/2"), .max_symbols = most};
  for (const std::string& text : problems_of(*make_generator("all", options))) {
    EXPECT_TRUE(found.insert(shape_of(text)).second) << text;
    EXPECT_LE(std::exchange(size, problem_of(text).symbol_count()),
              problem_of(text).symbol_count());
  }
  EXPECT_EQ(found, expected);
}

TEST(All, ReachesItsLastPairAtOnceAndRefusesWhatCannotBeNumbered) {
  const auto generator = make_generator("all", {.max_symbols = 20});
  EXPECT_EQ(problem_of(generator->problem(generator->count() - 1)).symbol_count(), 20);
  EXPECT_THROW(make_generator("all", {.max_symbols = 40}), std::invalid_argument);
  EXPECT_THROW(make_generator("all", {.max_symbols = Generator::endless}), std::invalid_argument);
}

TEST(Suite, QuickIsSmallPlainAndBroad) {
  const auto suite = make_generator("suite");
  EXPECT_LE(suite->count(), 5000);
  std::set<std::string> classes;
  std::uint32_t arity = 0;
  std::uint32_t variables = 0;
  std::uint32_t equations = 0;
  std::size_t depth = 0;
  for (const std::string& text : problems_of(*suite)) {
    ASSERT_LT(text.size(), 70'000);
    const Problem problem = problem_of(text);
    ASSERT_EQ(text_of(problem, convention_of(problem, problem.own_variables())), text);
    if (problem.variable_count() > 64) classes.insert(class_of(problem));
    arity = std::max(arity, problem.arity(0));
    variables = std::max(variables, problem.variable_count());
    equations = std::max(equations, problem.equation_count());
    depth = std::max(depth, depth_of(problem));
  }
  EXPECT_EQ(classes.size(), pair_classes.size());
  EXPECT_GT(arity, 256);
  EXPECT_GT(variables, 256);
  EXPECT_GT(equations, 2);
  EXPECT_GT(depth, 128);
  EXPECT_LT(depth, 140);
}

TEST(Suite, HoldsTheKnownTrapsFromBothSides) {
  const std::vector<std::string> problems = problems_of(*make_generator("suite"));
  std::ifstream traps(TENUA_TEST_DATA "/traps.txt");
  std::size_t count = 0;
  for (std::string line; std::getline(traps, line);) {
    const std::string trap = line.substr(0, line.find('\t'));
    if (trap.empty() || trap.find_first_of("#[") != trap.npos) continue;
    const std::size_t sign = trap.find(" = ");
    EXPECT_GT(std::ranges::count(problems, trap), 0) << trap;
    EXPECT_GT(std::ranges::count(problems, trap.substr(sign + 3) + " = " + trap.substr(0, sign)),
              0);
    ++count;
  }
  EXPECT_GE(count, 16);
}

TEST(Suite, TheStrongestOrderHasEachPairOnceAndSmokeIsItsStart) {
  const auto listed = make_generator("suite");
  const auto strongest = make_generator("suite", {.is_strongest_first = true});
  const auto smoke = make_generator("suite", {.level = SuiteLevel::smoke});
  ASSERT_EQ(strongest->count(), listed->count());
  ASSERT_EQ(smoke->count(), 200);
  std::set<std::uint64_t> numbers;
  for (std::uint64_t place = 0; place < strongest->count(); ++place) {
    const std::string record = strongest->record(place);
    const std::uint64_t number = std::stoull(tag_of(record, " i"));
    ASSERT_TRUE(numbers.insert(number).second);
    ASSERT_EQ(record, listed->record(number));
    ASSERT_TRUE(place >= smoke->count() || record == smoke->record(place));
  }
  // A favourite that no part lists would be dropped without a word.
  std::uint64_t place = 0;
  for (const std::string& favourite : suite::plain_favourites()) {
    ASSERT_EQ(smoke->problem(place++), favourite);
  }
}

TEST(Needles, FailForOneReasonAtMost) {
  const auto needles = make_generator("needles");
  std::set<std::string> classes;
  for (std::uint64_t index = 0; index < 2000; ++index) {
    classes.insert(class_of(problem_of(needles->problem(index))));
  }
  EXPECT_EQ(classes, (std::set<std::string>{"uni", "cyc", "icl", "dcl"}));
}

TEST(Suite, FullKeepsItsClassTags) {
  const auto quick = make_generator("suite");
  const auto full = make_generator("suite", {.level = SuiteLevel::full});
  EXPECT_GT(full->count(), 20 * quick->count());
  for (std::uint64_t i = 0; i < full->count(); i += 37) {
    const std::string record = full->record(i);
    const std::string found = class_of(problem_of(record));
    if (tag_of(record, "part") == "rnd2") {
      ASSERT_EQ(found, tag_of(record, "class"));
    }
  }
}

}  // namespace
}  // namespace tenua::testing
