#include <gmock/gmock.h>

#include "stats/tally/ratio.hpp"
#include "unit/stats/noise.hpp"

namespace tenua::stats {
namespace {

// The share of experiments whose interval holds the true ratio, which is 2.
double coverage(int pairs, double spread, bool has_totals) {
  constexpr int experiments = 600;
  Noise noise;
  int covered = 0;
  for (int experiment = 0; experiment < experiments; ++experiment) {
    Comparison comparison{{}, has_totals};
    for (int pair = 0; pair < pairs; ++pair) {
      const double difficulty = 10'000 * noise.factor(spread);
      comparison.sums.add(noise.time(2 * difficulty, 0.3), noise.time(difficulty, 0.3));
    }
    const Ratio ratio = estimate_ratio(comparison);
    covered += ratio.low > 2 || ratio.high < 2 ? 0 : 1;
  }
  return 1.0 * covered / experiments;
}

TEST(Ratio, IntervalsHoldTheTruthNineteenTimesInTwenty) {
  EXPECT_NEAR(coverage(200, 0.5, false), 0.95, 0.025);
  EXPECT_NEAR(coverage(8, 0.5, false), 0.96, 0.035);
  EXPECT_GE(coverage(50, 2, false), 0.92) << "a few pairs make up the totals";
  EXPECT_GE(coverage(50, 0.5, true), 0.95) << "unpaired";
}

TEST(Ratio, CopesWithZeros) {
  Comparison comparison;
  comparison.sums.add(5, 0);
  EXPECT_TRUE(std::isnan(estimate_ratio(comparison).value));
  comparison.sums.add(0, 10);
  EXPECT_EQ(estimate_ratio(comparison).value, 0.5);
  EXPECT_TRUE(std::isnan(estimate_ratio(comparison).low));
}

}  // namespace
}  // namespace tenua::stats
