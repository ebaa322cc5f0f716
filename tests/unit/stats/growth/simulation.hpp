// Timings of made-up unifiers whose growth is known, as busy machines would measure them.
#pragma once

#include <array>
#include <cmath>
#include <vector>

#include "stats/growth/fit.hpp"
#include "unit/stats/noise.hpp"

namespace tenua::stats {

enum class Machine : std::uint8_t { calm, spiky, preempted, bursty, erratic, skewed, cached };
inline constexpr std::array all_machines{Machine::calm,   Machine::spiky,   Machine::preempted,
                                         Machine::bursty, Machine::erratic, Machine::skewed,
                                         Machine::cached};

// The values of n: from `first` to `last`, each `factor` times the one before and `step` more.
struct Sweep {
  double first, last, factor, step;
};

// The costs without noise, in ns, on a family with 8 n + 4 symbols. The fixed cost is that of 1 to
// 1,000 symbols. A steeper term takes over from the linear one below a tenth of the largest size.
inline std::vector<Point> true_costs(Growth growth, Sweep sweep, Noise& noise) {
  const double per_symbol = noise.between(20, 2000);
  const double fixed = per_symbol * noise.between(1, 1000);
  const double top = 8 * sweep.last + 4;
  const double crossing = noise.between(1, top / 10);
  const double rate = std::log(noise.between(1.7, 2.5)) / 8;
  std::vector<Point> points;
  for (double n = sweep.first; n <= sweep.last; n = n * sweep.factor + sweep.step) {
    const double size = 8 * n + 4;
    double work = size;
    if (growth == Growth::n_log_n) work *= std::log2(size) / 4;
    if (growth == Growth::quadratic) work *= 1 + size / crossing;
    if (growth == Growth::cubic) work *= 1 + std::pow(size / crossing, 2);
    if (growth == Growth::exponential) work += 8 * std::exp(rate * size);
    points.push_back({n, size, fixed + per_symbol * work});
  }
  return points;
}

// The same under a fixed cost of a thirtieth to ten times the largest cost.
inline std::vector<Point> hidden(std::vector<Point> points, Noise& noise) {
  const double fixed = points.back().cost * noise.between(0.03, 10);
  for (Point& point : points) point.cost += fixed;
  return points;
}

inline std::vector<Point> measured(std::vector<Point> points, Machine machine, Noise& noise) {
  const double deviation = noise.between(0.03, 0.3);
  const double cache_size = noise.between(points.front().size, points.back().size);
  const double miss_factor = noise.between(1.5, 5);
  double slowdown = 1;
  for (Point& point : points) {
    point.cost *= noise.factor(deviation);
    const double chance = noise.uniform();
    if (machine == Machine::spiky && chance < 0.15) point.cost *= 2 * noise.heavy(1);
    if (machine == Machine::preempted && chance < 0.15) point.cost += 1e6 * noise.heavy(1.5);
    if (machine == Machine::bursty && chance < 0.15) {
      slowdown = slowdown > 1 ? 1 : noise.between(1.5, 5);
    }
    if (machine == Machine::skewed) point.cost *= noise.heavy(2.5);
    // Student's t with two degrees of freedom, which has no variance.
    if (machine == Machine::erratic) {
      point.cost *= std::exp(0.15 * (2 * chance - 1) / std::sqrt(2 * chance * (1 - chance)));
    }
    if (machine == Machine::cached && point.size > cache_size) {
      slowdown = miss_factor - (miss_factor - 1) * cache_size / point.size;
    }
    point.cost *= slowdown;
  }
  if (machine != Machine::calm) points.front().cost *= noise.between(1, 10);  // a cold start
  return points;
}

}  // namespace tenua::stats
