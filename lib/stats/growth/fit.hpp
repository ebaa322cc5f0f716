// Names how a cost grows with the size of the problem.
//
// The slope of a line on log axes misleads: a constant overhead flattens it, and so does a linear
// term under a quadratic one. So whole curves compete, each with its lower terms: a line, n log n,
// a quadratic, a cubic, a free power and an exponential. A class is named only if the exponent is
// near that class's, known closely enough to rule out its neighbours, and borne out by the largest
// sizes. Everything else is unclear. Times are noisy, so their class is what evidence.hpp proves,
// and the competition only gives their figures.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stats/growth/curve.hpp"

namespace tenua::stats {

enum class Growth : std::uint8_t { linear, n_log_n, quadratic, cubic, exponential, unclear };
std::string_view growth_name(Growth growth);

// The limit linear admits n log n.
enum class GrowthLimit : std::uint8_t { linear, quadratic, polynomial };
std::string_view limit_name(GrowthLimit limit);

inline constexpr std::size_t fewest_points = 4;

// A field is NaN where it does not apply.
struct GrowthFit {
  Growth growth = Growth::unclear;
  std::size_t points = 0;  // different sizes
  double exponent = NAN;   // of the size
  double low = NAN;        // the exponents that the points allow
  double high = NAN;
  double base = NAN;                // if exponential: the factor for each further symbol,
  double base_per_n = NAN;          // and for each further n
  bool is_power = false;            // some power fits, and no exponential does
  std::string reason;               // why it is unclear
  bool needs_larger_sizes = false;  // what would make it clear
  bool needs_less_noise = false;
  // These can be known where the class is not.
  std::optional<GrowthLimit> exceeds;   // the highest limit that is shown to be exceeded
  std::optional<GrowthLimit> keeps_to;  // the lowest that is shown to be kept
};

// Sizes may repeat. Counts are taken more strictly than times, which noise and caches bend.
GrowthFit fit_growth(std::vector<Point> points, bool are_counts);

}  // namespace tenua::stats
