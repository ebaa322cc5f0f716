#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>
#include <random>

#include "stats/plots/plot.hpp"
#include "stats/tables/report.hpp"
#include "stats/tally/counter.hpp"
#include "stats/tally/state.hpp"

namespace tenua::stats {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

// The standard distributions differ between libraries; the engine does not.
class Noise {
 public:
  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }
  double factor(double deviation) { return std::exp(deviation * normal()); }
  std::uint64_t time(double median, double deviation) {
    return static_cast<std::uint64_t>(median * factor(deviation));
  }

 private:
  double uniform() { return (static_cast<double>(engine_() >> 11U) + 0.5) * 0x1p-53; }
  std::mt19937_64 engine_{1};
};

Tally tally_of(const Names& lines, std::optional<std::string> baseline = {}) {
  Tally tally;
  tally.baseline = std::move(baseline);
  Counter counter(tally, true);
  for (const std::string& line : lines) counter.count(line);
  counter.finish();
  return tally;
}

TEST(Sketch, IsExactForSmallSamples) {
  Sketch sketch;
  for (std::uint64_t value = 1000; value > 0; --value) sketch.add(value * 1'000'003);
  EXPECT_EQ(sketch.quantile(0.5), 500.5 * 1'000'003);
  EXPECT_NEAR(sketch.quantile(0.99), 990.01 * 1'000'003, 1e-3);
}

TEST(Sketch, KeepsItsStatedErrorAndMergesExactly) {
  Noise noise;
  for (const std::size_t count : {999, 1000, 1001, 30'001}) {
    Sketch whole;
    std::array<Sketch, 3> parts;
    std::vector<std::uint64_t> values;
    for (std::size_t index = 0; index < count; ++index) {
      values.push_back(noise.time(3000, 3));
      whole.add(values.back());
      parts[index % 3].add(values.back());
    }
    std::sort(values.begin(), values.end());
    for (std::size_t rank = 0; rank < count; rank += count / 97) {
      const auto exact = static_cast<double>(values[rank]);
      const double share = static_cast<double>(rank) / static_cast<double>(count - 1);
      EXPECT_NEAR(whole.quantile(share), exact, exact / 256 + 1e-3);
    }
    parts[2].merge(parts[0]);
    parts[2].merge(parts[1]);
    EXPECT_EQ(parts[2].histogram(), whole.histogram());
  }
}

TEST(Moments, SurviveTheLargestValues) {
  Moments moments;
  for (const std::uint64_t value : {~0ULL, ~0ULL, 0ULL, 0ULL}) moments.add(value);
  EXPECT_DOUBLE_EQ(moments.mean(), 0x1p63);
  EXPECT_DOUBLE_EQ(moments.deviation(), 0x1p63 * std::sqrt(4.0 / 3));
}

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

Names numbered(std::uint64_t first, std::uint64_t stride, std::uint64_t end,
               const char* algo = "a") {
  Names lines;
  for (std::uint64_t i = first; i < end; i += stride) {
    lines.push_back(fmt::format("f(c{0}) = x\t{{}}\tgen=g seed=0 i={0} algo={1} ns={0}", i, algo));
  }
  return lines;
}

ShardFindings findings_of(const std::vector<Names>& shards) {
  Tally tally;
  for (const Names& lines : shards) tally.merge(read_state(write_state(tally_of(lines)), "s"));
  return check_shards(tally.parts);
}

TEST(Shards, AreCheckedByTheNumbersOfTheirPairs) {
  const Names first = numbered(0, 3, 20);
  const Names second = numbered(1, 3, 20);
  const Names last = numbered(2, 3, 20);
  const ShardFindings whole = findings_of({last, first, second});
  EXPECT_THAT(joined(joined(whole.doubled, whole.missing), whole.doubts), IsEmpty());
  EXPECT_THAT(findings_of({first, second}).missing, ElementsAre(HasSubstr("shard 2 of 3")));
  EXPECT_THAT(findings_of({second, last}).missing, ElementsAre(HasSubstr("shard 0 of 3")));
  EXPECT_THAT(findings_of({first, numbered(1, 3, 9), last}).missing,
              ElementsAre(HasSubstr("cut short")));
  EXPECT_THAT(findings_of({first, second, last, numbered(0, 2, 20)}).doubled,
              ElementsAre(HasSubstr("i=0")));
  EXPECT_THAT(findings_of({numbered(0, 1, 900), numbered(800, 1, 1000)}).doubled,
              ElementsAre(HasSubstr("1100 pairs")));
  EXPECT_THAT(findings_of({first, second, last, numbered(0, 1, 20, "b")}).doubled, IsEmpty());
  EXPECT_THAT(findings_of({joined(first, second), last}).doubts,
              ElementsAre(HasSubstr("cannot tell")));
}

TEST(State, ReadsBackAndRefusesEveryTruncation) {
  const Names lines = joined(numbered(0, 1, 3), {"x = a\tTIMEOUT\tgen=%20%0A n=3 algo= skipped=1"});
  const std::string text = write_state(tally_of(lines, "a"));
  EXPECT_EQ(write_state(read_state(text, "s")), text);
  for (std::size_t size = 0; size + 1 < text.size(); ++size) {
    EXPECT_THROW(read_state(text.substr(0, size), "s"), StatsError) << size;
  }
}

TEST(State, RefusesCountsThatDisagree) {
  std::string text = write_state(tally_of(numbered(0, 1, 3)));
  text.replace(text.find("part 3"), 6, "part 4");
  EXPECT_THAT([&] { read_state(text, "s"); },
              ::testing::ThrowsMessage<StatsError>(HasSubstr("as many records")));
}

TEST(Figures, ChooseTheirUnitsAfterRounding) {
  EXPECT_EQ(show_time(0), "0 ns");
  EXPECT_EQ(show_time(41.26), "41.3 ns");
  EXPECT_EQ(show_time(999.7), "1.00 µs");
  EXPECT_EQ(show_time(999'700), "1.00 ms");
  EXPECT_EQ(show_time(7.2e12), "7200 s");
  EXPECT_EQ(show_share(1, 1e6), "<0.1%");
  EXPECT_EQ(show_share(999'999, 1e6), ">99.9%");
}

TEST(Plot, StringsAreInert) {
  EXPECT_EQ(gnuplot_string("`a` @b \"c\" \\\n"), R"("\140a\140 \100b \"c\" \134\134x0a")");
}

}  // namespace
}  // namespace tenua::stats
