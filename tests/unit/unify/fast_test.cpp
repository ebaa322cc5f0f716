// What is special to fast: that each of its methods is reached, and is right.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include "generate/generator.hpp"
#include "term/forms.hpp"
#include "unify/fast/classes.hpp"
#include "unify/fast/sweep.hpp"
#include "unify/unifier.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

Verdict judge(Problem& problem, Outcome outcome, Substitution& unifier, bool rational) {
  Answer answer{outcome, false, {}};
  if (outcome == Outcome::unified) Former().shape(problem, unifier, Form::triangular, 0, answer);
  return Checker({true, rational}).judge(problem, answer);
}

struct Counted {
  Outcome outcome;
  std::uint64_t steps;
};

Counted run_fast(const std::string& text, bool rational = false) {
  Problem problem = problem_of(text);
  Substitution unifier;
  Watch watch;
  const Outcome outcome = find_algorithm("fast")->make({rational})->watch(problem, unifier, watch);
  EXPECT_EQ(judge(problem, outcome, unifier, rational), Verdict::ok) << text.substr(0, 300);
  return {outcome, watch.steps};
}

// Two doubling chains, one of them shifted by a level, so that no two variables ever meet.
std::string shifted_twins(int n) {
  std::string text;
  for (int level = 1; level <= n; ++level) {
    for (const char name : {'x', 'y'})
      text += fmt::format("{0}{1} = g(h({0}{2}), h({0}{2})), ", name, level, level - 1);
  }
  std::string other;
  for (int level = 1; level <= n; ++level)
    other += fmt::format("z{0} = h(g(z{1}, z{1})), ", level, level - 1);
  return text + other + fmt::format("h(x{0}) = z{0}", n);
}

// Each variable is bound to a subterm of the one before.
std::string nested_bindings(int n) {
  std::string text = "x0 = ";
  for (int level = 0; level < n; ++level) text += "f(";
  text.append("a").append(n, ')');
  for (int level = 1; level < n; ++level) text += fmt::format(", x{} = f(x{})", level - 1, level);
  return text;
}

TEST(Fast, StaysAlmostLinearOnInputsThatExhaustItsBudget) {
  for (const auto make : {shifted_twins, nested_bindings}) {
    const Counted small = run_fast(make(200));
    const Counted large = run_fast(make(2000));
    EXPECT_EQ(large.outcome, Outcome::unified);
    EXPECT_LT(large.steps, 15 * small.steps);
  }
}

TEST(Fast, IsRightAtEverySizeAroundItsThresholds) {
  for (int n = 1; n < 40; ++n) {
    for (const char* family : {"std1", "std5", "twin", "deep", "chain"}) {
      EXPECT_EQ(run_fast(family_problem(family, n, Spoil::none)).outcome, Outcome::unified);
      EXPECT_EQ(run_fast(family_problem(family, n, Spoil::clash)).outcome, Outcome::clash);
      EXPECT_EQ(run_fast(family_problem(family, n, Spoil::cycle)).outcome, Outcome::cycle);
    }
  }
}

// Small pairs would never get to the later methods, so these are called directly.
TEST(Fast, LaterMethodsAreRightOnSmallPairsToo) {
  const std::atomic<bool> is_late = false;
  Limits limits{&is_late};
  TimedProbe probe(limits);
  fast::Sweep sweep(probe);
  fast::Classes classes(probe);
  GeneratorOptions options;
  int swept = 0;
  for (const char* name : {"rnd1", "rnd2"}) {
    const auto generator = make_generator(name, options);
    for (std::uint64_t index = 0; index < 10'000; ++index) {
      const bool rational = index % 4 == 0;
      Problem problem = problem_of(generator->problem(index));
      Substitution unifier(problem.own_variables());
      if (const auto outcome = sweep.solve(problem, unifier, rational)) {
        ASSERT_EQ(judge(problem, *outcome, unifier, rational), Verdict::ok) << text_of(problem);
        ++swept;
      }
      problem.rewind();
      unifier.reset(problem.own_variables());
      const Outcome outcome = classes.solve(problem, unifier, rational);
      ASSERT_EQ(judge(problem, outcome, unifier, rational), Verdict::ok) << text_of(problem);
    }
  }
  EXPECT_GT(swept, 19'000);
}

}  // namespace
}  // namespace tenua::testing
