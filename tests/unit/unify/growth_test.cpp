// Each algorithm grows as its source says: no faster, and no slower either. All by steps.
#include <fmt/format.h>

#include <cmath>

#include "unit/unify/support.hpp"

namespace tenua::testing {
namespace {

// The k for which steps grow as symbols^k from one problem to the other.
double exponent(std::string_view algorithm, std::string_view small, std::string_view large) {
  Runner runner(algorithm);
  const auto few_steps = static_cast<double>(runner.steps(small));
  const double few_symbols = runner.problem().symbol_count();
  const auto many_steps = static_cast<double>(runner.steps(large));
  return std::log(many_steps / few_steps) / std::log(runner.problem().symbol_count() / few_symbols);
}

double exponent_on(std::string_view algorithm, std::string_view family, Spoil spoil = Spoil::none) {
  // std3 has 2^n symbols and std4 has n^2. All grow about tenfold.
  const auto [small, large] = family == "std3"   ? std::pair(8, 11)
                              : family == "std4" ? std::pair(20, 64)
                                                 : std::pair(150, 1500);
  return exponent(algorithm, family_problem(family, small, spoil),
                  family_problem(family, large, spoil));
}

// By how much each further n multiplies the steps.
double base_on(std::string_view algorithm, std::string_view family) {
  Runner runner(algorithm);
  const auto few = static_cast<double>(runner.steps(family_problem(family, 12)));
  return std::pow(static_cast<double>(runner.steps(family_problem(family, 16))) / few, 0.25);
}

void expect_at_most(std::string_view algorithm, double most) {
  for (const std::string& family : family_names()) {
    for (const Spoil spoil : {Spoil::none, Spoil::clash, Spoil::cycle}) {
      EXPECT_LT(exponent_on(algorithm, family, spoil), most)
          << algorithm << " on " << family << ", spoil " << static_cast<int>(spoil);
    }
  }
}

// Two doubling chains that are one level apart, so that a variable always meets a function term.
std::string staggered_twin(int n) {
  std::string text;
  for (int i = 1; i <= n; ++i) {
    text += fmt::format("x{0} = g(g(x{1}, x{1}), g(x{1}, x{1})), ", i, i - 1);
    text += fmt::format("y{0} = g(g(y{1}, y{1}), g(y{1}, y{1})), ", i, i - 1);
  }
  return text + fmt::format("x{0} = g(y{0}, y{0})", n);
}

// n equations that each lead, through bindings, to the same two terms of n symbols.
std::string repeated_meeting(int n) {
  std::string large = "g(a";
  for (int i = 0; i < n; ++i) large += ", a";
  std::string text = fmt::format("x = f({0})), y = {0})", large);
  for (int i = 0; i < n; ++i) text += ", x = f(y)";
  return text;
}

// n variables that are joined in pairs, then in fours, and so on: the worst for a weighted union.
std::string tournament(int n) {
  std::string text = "x0 = x0";
  for (int width = 1; width < n; width *= 2) {
    for (int i = 0; i + width < n; i += 2 * width) text += fmt::format(", x{} = x{}", i, i + width);
  }
  return text;
}

const double fifteen_for_ten = std::log10(15.0);

class NearlyLinear : public ::testing::TestWithParam<std::string> {};

TEST_P(NearlyLinear, TakesUnderFifteenTimesTheStepsForTenTimesTheInput) {
  expect_at_most(GetParam(), fifteen_for_ten);
}

TEST_P(NearlyLinear, StaysSoOnPairsAimedAtItsWeakSpots) {
  for (const auto make : {staggered_twin, repeated_meeting, tournament}) {
    EXPECT_LT(exponent(GetParam(), make(200), make(2000)), fifteen_for_ten) << make(2);
  }
}

INSTANTIATE_TEST_SUITE_P(Growth, NearlyLinear,
                         ::testing::Values("mm", "eg", "eg-hash", "huet", "pw", "fast"),
                         as_test_name);

TEST(Growth, PatersonWegmanIsLinear) {
  expect_at_most("pw", 1.03);
  EXPECT_NEAR(exponent("pw", tournament(200), tournament(20'000)), 1, 0.01);
}

TEST(Growth, CopyingTreesIsExponentialInTimeAndSpace) {
  for (const char* algorithm : {"rob", "rules", "mm2"}) {
    for (const char* family : {"std6", "std7", "std8"}) {
      SCOPED_TRACE(fmt::format("{} on {}", algorithm, family));
      EXPECT_NEAR(base_on(algorithm, family), 2, 0.15);
      Runner runner(algorithm, {.max_bytes = 1U << 20U});
      EXPECT_EQ(runner.unify(family_problem(family, 8)), Outcome::unified);
      EXPECT_THROW(runner.unify(family_problem(family, 18)), OutOfMemory);
    }
  }
}

TEST(Growth, DescentWithoutUnionIsExponentialInLinearSpace) {
  for (const char* algorithm : {"rda", "henckel"}) {
    EXPECT_NEAR(base_on(algorithm, "twin"), 2, 0.05) << algorithm;
    EXPECT_EQ(Runner(algorithm, {.max_bytes = 8192}).unify(family_problem("twin", 18)),
              Outcome::unified);
  }
}

TEST(Growth, AnAssociationListIsQuadratic) { EXPECT_NEAR(exponent_on("eg-list", "std1"), 2, 0.05); }

class Quadratic : public ::testing::TestWithParam<std::string> {};

TEST_P(Quadratic, IsSoOnTwinAndNeverWorse) {
  EXPECT_NEAR(exponent_on(GetParam(), "twin"), 2, 0.1);
  EXPECT_NEAR(exponent_on(GetParam(), "chain"), 2, 0.1);
  expect_at_most(GetParam(), 2.05);
  EXPECT_LT(exponent(GetParam(), staggered_twin(50), staggered_twin(500)), 2.05);
}

INSTANTIATE_TEST_SUITE_P(Growth, Quadratic, ::testing::Values("rda-union", "cb", "prob"),
                         as_test_name);

TEST(Growth, HenckelKeepsChainsShort) {
  EXPECT_LT(exponent_on("henckel", "chain"), fifteen_for_ten);
}

}  // namespace
}  // namespace tenua::testing
