// What timings prove about growth.
//
// Curves of every degree compete, each with a fixed cost and a lower term, and each is scored by
// its likelihood (likelihood.hpp). A limit is exceeded if a steeper curve is hundreds of times as
// likely as any that keeps to it, and rises by more than caches can explain. It is kept if a curve
// within it is twenty times as likely as any of the next degree, and the growth has left the fixed
// cost behind. The thresholds are set by the simulation in the tests.
#pragma once

#include <cmath>
#include <optional>
#include <span>

#include "stats/growth/fit.hpp"

namespace tenua::stats {

struct Evidence {
  std::optional<GrowthLimit> exceeds;   // the highest limit that is shown to be exceeded
  std::optional<GrowthLimit> keeps_to;  // the lowest that is shown to be kept
  // Of the likeliest curve between those limits:
  double degree = NAN;     // infinite for an exponential
  double rate = NAN;       // of an exponential: the logarithm of its factor for each symbol
  bool is_hidden = false;  // its fixed cost is much of its largest
  bool is_noisy = false;
};

// The ratio of the largest size to the smallest that timings need to show that a limit is kept.
inline constexpr double least_timed_span = 15;

// Takes fewest_points to about fifty points, of rising sizes.
Evidence weigh_timings(std::span<const Point> points);

}  // namespace tenua::stats
