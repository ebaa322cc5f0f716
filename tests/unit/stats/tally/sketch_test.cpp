#include <gmock/gmock.h>

#include <algorithm>
#include <array>

#include "stats/tally/sketch.hpp"
#include "unit/stats/noise.hpp"

namespace tenua::stats {
namespace {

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

}  // namespace
}  // namespace tenua::stats
