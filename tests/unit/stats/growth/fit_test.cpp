#include <gmock/gmock.h>

#include "stats/growth/ruling.hpp"
#include "unit/stats/noise.hpp"

namespace tenua::stats {
namespace {

using ::testing::HasSubstr;

struct Law {
  Growth growth;
  double (*cost)(double size);
};

constexpr Law laws[] = {{Growth::linear, [](double size) { return 20 * size; }},
                        {Growth::n_log_n, [](double size) { return 5 * size * std::log(size); }},
                        {Growth::quadratic, [](double size) { return size * size; }},
                        {Growth::quadratic, [](double size) { return size * size + 50 * size; }},
                        {Growth::cubic, [](double size) { return size * size * size / 10; }},
                        {Growth::exponential, [](double size) { return 10 * std::pow(1.5, size); }},
                        {Growth::unclear, [](double size) { return 5 * std::pow(size, 1.5); }}};

std::vector<Point> points_of(const Law& law, double overhead, double deviation, Noise& noise) {
  std::vector<Point> points;
  for (int index = 0; index < 14; ++index) {
    const double size = law.growth == Growth::exponential ? 4 + 3 * index : 10 * std::pow(2, index);
    points.push_back({size, size, (overhead + law.cost(size)) * noise.factor(deviation)});
  }
  return points;
}

TEST(GrowthFit, NamesNoisySeriesWithOverheads) {
  Noise noise;
  for (const Law& law : laws) {
    for (const double overhead : {0, 2000}) {
      for (const double deviation : {0.0, 0.03, 0.1}) {
        for (const bool are_counts : {false, true}) {
          const GrowthFit fit = fit_growth(points_of(law, overhead, deviation, noise), are_counts);
          EXPECT_EQ(growth_name(fit.growth), growth_name(law.growth))
              << overhead << ' ' << deviation << ' ' << are_counts << ' ' << fit.reason;
        }
      }
    }
  }
}

TEST(GrowthFit, GivesTheExponentOrBase) {
  Noise noise;
  EXPECT_NEAR(fit_growth(points_of(laws[2], 2000, 0.05, noise), false).exponent, 2, 0.05);
  EXPECT_NEAR(fit_growth(points_of(laws[5], 2000, 0.05, noise), false).base, 1.5, 0.02);
  EXPECT_NEAR(fit_growth(points_of(laws[6], 2000, 0.05, noise), false).exponent, 1.5, 0.05);
}

TEST(GrowthFit, HeavyNoiseNeverPassesFasterGrowthAsLinear) {
  Noise noise;
  for (int trial = 0; trial < 10; ++trial) {
    for (const Law& law : std::span(laws).subspan(2)) {
      Series series;
      series.fit = fit_growth(points_of(law, 2000, 0.5, noise), false);
      EXPECT_NE(rule(series, GrowthLimit::linear, 1e10).kind, Ruling::within);
    }
  }
}

TEST(GrowthFit, OneInterruptedTimingChangesNothing) {
  Noise noise;
  std::vector<Point> points = points_of(laws[0], 100, 0.03, noise);
  points[8].cost *= 30;
  EXPECT_EQ(fit_growth(points, false).growth, Growth::linear);
}

TEST(GrowthFit, AStepInTheCostOfMemoryIsNotQuadratic) {
  Noise noise;
  std::vector<Point> points = points_of(laws[0], 100, 0.05, noise);
  points[11].cost *= 3;
  points[12].cost *= 7;
  points[13].cost *= 9;
  Series series;
  series.fit = fit_growth(points, false);
  EXPECT_EQ(rule(series, GrowthLimit::linear, 1e10).kind, Ruling::undecided);
}

TEST(GrowthFit, IsUnclearWithoutEvidence) {
  const auto fit = [](std::vector<Point> points) { return fit_growth(std::move(points), false); };
  EXPECT_THAT(fit({{1, 10, 10}, {2, 100, 100}, {3, 1000, 1000}, {4, 1000, 1000}}).reason,
              HasSubstr("too few points"));
  EXPECT_THAT(fit({{1, 100, 100}, {2, 101, 101}, {3, 102, 102}, {4, 103, 103}}).reason,
              HasSubstr("largest size"));
  EXPECT_THAT(fit({{1, 5, 9001}, {2, 10, 9004}, {3, 20, 9016}, {4, 40, 9064}}).reason,
              HasSubstr("overhead"));
}

TEST(GrowthFit, SeesAQuadraticTermSettingInUnderExactCounts) {
  Series series;
  for (double size = 10; size < 3000; size *= 2) {
    series.points.push_back({size, size, 100 * size + size * size / 100});
  }
  series.fit = fit_growth(series.points, true);
  EXPECT_THAT(series.fit.reason, HasSubstr("quadratic term"));
  EXPECT_EQ(rule(series, GrowthLimit::linear, 1e10).kind, Ruling::undecided);
}

TEST(GrowthFit, FollowsAnAlgorithmThatChangesItsMethod) {
  for (const double exponent : {1, 2}) {
    std::vector<Point> points;
    for (double size = 4; size <= 200; size += 2) {
      points.push_back({size, size, size < 40 ? size * size * size : 3 * std::pow(size, exponent)});
    }
    EXPECT_EQ(fit_growth(points, true).growth, exponent == 1 ? Growth::linear : Growth::quadratic);
  }
}

}  // namespace
}  // namespace tenua::stats
