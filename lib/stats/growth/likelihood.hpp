// How likely some timings are if their cost follows a curve.
//
// Errors are taken in log space. Most timings are off by a normal error of unknown width. Some are
// disturbed, nearly always upwards and by any amount, and a disturbance may last, as it does when
// the machine is busy for a while or the pairs outgrow a cache. So one wild timing costs a curve
// about the same however wild it is, and it takes several points to rule a curve out.
#pragma once

#include <array>
#include <cmath>
#include <span>
#include <vector>

#include "stats/growth/curve.hpp"

namespace tenua::stats {

// The values of a curve's terms at one size: the fixed cost, a lower term and the leading one.
using Terms = std::array<double, 3>;

struct Likelihood {
  double score = -INFINITY;  // its logarithm
  Terms factors{};           // none is negative
  double noise = NAN;        // the width of the normal error
  std::vector<double> errors;
};

// Finds the best factors for the terms, of which there is one set for each point. A term that is
// 0 throughout is left out. The points are in order of size.
Likelihood fit_timings(std::span<const Point> points, std::span<const Terms> terms);

}  // namespace tenua::stats
