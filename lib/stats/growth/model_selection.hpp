// Chooses among the curves of the growth classes, as fit.hpp describes.
#pragma once

#include <span>
#include <vector>

#include "stats/growth/fit.hpp"

namespace tenua::stats {

// The ratio of the largest size to the smallest that it takes to tell one power from another.
inline constexpr double least_span = 4;

// Takes fewest_points or more, of rising sizes, and fills in the fit's class, figures and reason.
// Returns whether they are counts that all lie on one curve.
bool judge_points(std::vector<Point> points, bool are_counts, GrowthFit& fit);

// Fills in the bases of an exponential, from the one for each symbol.
void set_base(std::span<const Point> points, double base, GrowthFit& fit);

}  // namespace tenua::stats
