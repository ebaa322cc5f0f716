// Every algorithm of the table is right, keeps to its limits, and counts the same way each time.
#include <fmt/format.h>

#include <fstream>

#include "unit/unify/support.hpp"

namespace tenua::testing {
namespace {

std::vector<std::string> problems_of(std::string_view generator, const GeneratorOptions& options,
                                     std::uint64_t most) {
  const auto source = make_generator(generator, options);
  std::vector<std::string> problems;
  for (std::uint64_t i = 0; i < std::min(most, source->count()); ++i) {
    problems.push_back(source->problem(i));
  }
  return problems;
}

// Columns 1 and 2 of each record.
std::vector<std::pair<std::string, std::string>> records_of(const std::string& name) {
  std::ifstream file(TENUA_TEST_DATA "/" + name);
  std::vector<std::pair<std::string, std::string>> records;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with('#')) continue;
    const std::size_t start = line.find('\t') + 1;
    records.emplace_back(line.substr(0, start - 1),
                         line.substr(start, line.find('\t', start) - start));
  }
  return records;
}

std::vector<std::string> small_problems() {
  GeneratorOptions options;
  options.max_symbols = 8;
  return problems_of("all", options, Generator::endless);
}

// Few variables and no constants, so that classes are large and cycles run through each other.
std::vector<std::string> tangled_problems() {
  GeneratorOptions options;
  options.signature = parse_signature("f/2:3,g/1:1");
  options.rnd1.clash_prob = 0;
  std::vector<std::string> problems = problems_of("rnd1", options, 2000);
  for (std::size_t i = 0; i < 1000; ++i) problems.push_back(problems[i] + ", " + problems[i + 1]);
  return problems;
}

class EachAlgorithm : public ::testing::TestWithParam<std::string> {
 protected:
  static void expect_right(const std::vector<std::string>& problems, bool rational = false) {
    ASSERT_FALSE(problems.empty());
    Runner runner(GetParam(), {.rational = rational});
    for (const std::string& problem : problems) ASSERT_TRUE(runner.is_right(problem));
  }
};

TEST_P(EachAlgorithm, GivesThePublishedAnswers) {
  const auto examples = records_of("worked-examples.txt");
  ASSERT_GE(examples.size(), 5U);
  Runner runner(GetParam());
  // Kutsia's Orient binds the right of two variables, and fast has no source to follow.
  const bool may_turn =
      GetParam().starts_with("rda") || GetParam() == "huet" || GetParam() == "fast";
  for (const auto& [problem, published] : examples) {
    EXPECT_TRUE(runner.is_right(problem));
    const bool leaves_a_choice = published.find("x2 <- x3") != std::string::npos;
    if (may_turn && leaves_a_choice) continue;
    EXPECT_EQ(runner.answer(problem), published);
  }
}

TEST_P(EachAlgorithm, AvoidsTheKnownTraps) {
  std::vector<std::string> problems;
  for (const auto& record : records_of("traps.txt")) problems.push_back(record.first);
  expect_right(problems);
}

TEST_P(EachAlgorithm, TakesSeveralEquationsAndLoneVariables) {
  Runner runner(GetParam());
  EXPECT_EQ(runner.answer("x = f(y), g(z) = y, z = a"), "{x <- f(g(a)), y <- g(a), z <- a}");
  EXPECT_EQ(runner.answer("x = x, a = a"), "{}");
  EXPECT_EQ(runner.answer("x = x"), "{}");
  EXPECT_EQ(runner.answer("f(a) = x"), "{x <- f(a)}");
  EXPECT_EQ(runner.answer("x = f(y), y = f(x)"), "CYCLE");
  EXPECT_EQ(runner.answer("x = a, x = b"), "CLASH");
}

TEST_P(EachAlgorithm, IsRightOnAllSmallPairs) { expect_right(small_problems()); }

TEST_P(EachAlgorithm, IsRightOnRnd1) { expect_right(problems_of("rnd1", {}, 2000)); }

TEST_P(EachAlgorithm, IsRightOnTangledPairs) { expect_right(tangled_problems()); }

TEST_P(EachAlgorithm, IsRightOnEachClassOfRnd2) {
  for (std::size_t which = 0; which < pair_classes.size(); ++which) {
    for (const char* variables : {"3", "9"}) {
      SCOPED_TRACE(pair_classes[which].name);
      GeneratorOptions options;
      options.rnd2.variables = parse_variables(variables);
      options.rnd2.shares = {};
      options.rnd2.shares[which] = 100;
      expect_right(problems_of("rnd2", options, 250));
    }
  }
}

TEST_P(EachAlgorithm, IsRightOnEachFamily) {
  Runner runner(GetParam());
  for (const std::string& family : family_names()) {
    for (const std::uint64_t n : {1, 2, 3, 4, 7, 11}) {
      for (const auto& [spoil, outcome] :
           {std::pair(Spoil::none, Outcome::unified), std::pair(Spoil::clash, Outcome::clash),
            std::pair(Spoil::cycle, Outcome::cycle)}) {
        const std::string problem = family_problem(family, n, spoil);
        ASSERT_EQ(runner.unify(problem), outcome) << problem;
        ASSERT_TRUE(runner.is_right(problem));
      }
    }
  }
}

TEST_P(EachAlgorithm, AnswersATermAMillionDeep) {
  EXPECT_EQ(Runner(GetParam()).answer(family_problem("deep", 1'000'000)), "{x <- a}");
}

// Each of the 1,000 bindings changes a term of 1,000 symbols: 8 MB of copies, if none were freed.
TEST_P(EachAlgorithm, NeedsMemoryOnlyForWhatItHolds) {
  std::string variables;
  std::string constants;
  for (int i = 0; i < 1000; ++i) {
    variables += fmt::format(", x{}", i);
    constants += fmt::format(", h(a{})", i);
  }
  const std::string problem = fmt::format("f(y{0}) = f(g(b{0}){1})", variables, constants);
  EXPECT_TRUE(Runner(GetParam(), {.max_bytes = 1U << 20U}).is_right(problem));
}

TEST_P(EachAlgorithm, StopsAtItsMemoryLimit) {
  Runner runner(GetParam(), {.max_bytes = 4096});
  EXPECT_THROW(runner.unify(family_problem("twin", 5000)), OutOfMemory);
}

TEST_P(EachAlgorithm, CountsTheSameWhateverCameBeforeAndWhoeverWatches) {
  std::vector<std::string> problems = problems_of("rnd2", {}, 100);
  problems.insert(problems.begin() + 50, family_problem("twin", 6));
  Runner used(GetParam());
  used.steps(family_problem("chain", 300));
  for (const std::string& problem : problems) {
    const std::uint64_t steps = Runner(GetParam()).steps(problem);
    ASSERT_GT(steps, 0U);
    ASSERT_EQ(used.steps(problem), steps) << problem;
    ASSERT_EQ(used.steps_in_full_view(problem), steps) << problem;
  }
}

INSTANTIATE_TEST_SUITE_P(Table, EachAlgorithm, ::testing::ValuesIn(algorithm_names()),
                         as_test_name);

class RationalAlgorithm : public EachAlgorithm {};

TEST_P(RationalAlgorithm, IsRightOnInfiniteTrees) {
  expect_right(small_problems(), true);
  expect_right(tangled_problems(), true);
  expect_right(problems_of("rnd2", {}, 2000), true);
  for (const std::string& family : family_names()) {
    expect_right({family_problem(family, 6, Spoil::cycle)}, true);
  }
}

TEST_P(RationalAlgorithm, ComparesCyclesOfDifferentLengths) {
  Runner runner(GetParam(), {.rational = true});
  EXPECT_EQ(runner.answer("x = f(x)", Form::triangular), "[x <- f(x)]");
  EXPECT_EQ(runner.unify("x = f(f(x)), y = f(f(f(y))), x = y"), Outcome::unified);
  EXPECT_EQ(runner.unify("x = f(g(x)), y = f(g(f(y))), x = y"), Outcome::clash);
}

std::vector<std::string> rational_names() {
  std::vector<std::string> names = algorithm_names();
  std::erase_if(names, [](const auto& name) { return !find_algorithm(name)->can_be_rational; });
  return names;
}

INSTANTIATE_TEST_SUITE_P(Table, RationalAlgorithm, ::testing::ValuesIn(rational_names()),
                         as_test_name);

TEST(Algorithms, ThoseThatAreNotLinearStopWhenLateAndCanGoOn) {
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.growth.ends_with("linear") || algorithm.growth == "n log n") continue;
    SCOPED_TRACE(algorithm.name);
    std::atomic<bool> is_late = true;
    Runner runner(algorithm.name, {.is_late = &is_late});
    EXPECT_THROW(runner.unify(family_problem("twin", 10)), OutOfTime);
    is_late = false;
    EXPECT_TRUE(runner.is_right(family_problem("twin", 10)));
  }
}

// The pairs on which the sources, as printed, loop or answer wrongly.
TEST(Algorithms, CorrectTheirSources) {
  const std::array<std::array<std::string_view, 3>, 13> cases{{
      {"eg", "f(x, y, x) = f(g(x), g(y), y)", "CYCLE"},
      {"eg", "f(x, y) = f(y, x)", "{x <- y}"},
      {"eg", "x = f(x)", "CYCLE"},
      {"rda", "f(a) = f(b)", "CLASH"},
      {"rda", "f(g(x), a) = f(g(b), a)", "{x <- b}"},
      {"rda-union", "f(x, x) = f(g(y), g(x))", "CYCLE"},
      {"huet", "f(x, y) = f(y, a)", "{x <- a, y <- a}"},
      {"henckel", "x = f(x)", "CYCLE"},
      {"henckel", "p(x, x, x) = p(y, y, y)", "{x <- y}"},
      {"cb", "f(a) = x", "{x <- f(a)}"},
      {"cb", "x = x", "{}"},
      {"rob", "f(x, b) = f(a, y)", "{x <- a, y <- b}"},
      {"pw", "x = f(x)", "CYCLE"},
  }};
  for (const auto& [name, problem, answer] : cases) {
    EXPECT_EQ(Runner(name).answer(problem), answer) << name << " on " << problem;
  }
}

TEST(Algorithms, MeetTheReasonsInTheirOwnOrder) {
  const std::string_view both = "f(x, a) = f(g(x), b)";
  for (const char* name : {"rob", "rules", "rda", "rda-union", "cb", "henckel", "prob"}) {
    EXPECT_EQ(Runner(name).answer(both), "CYCLE") << name;
  }
  for (const char* name : {"mm2", "mm", "eg", "eg-hash", "eg-list", "huet"}) {
    EXPECT_EQ(Runner(name).answer(both), "CLASH") << name;
  }
}

}  // namespace
}  // namespace tenua::testing
