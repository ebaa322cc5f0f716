// Seeded noise for made-up timings.
#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace tenua::stats {

// The standard distributions differ between libraries; the engine does not.
class Noise {
 public:
  explicit Noise(std::uint64_t seed = 1) : engine_(seed) {}

  double uniform() { return (static_cast<double>(engine_() >> 11U) + 0.5) * 0x1p-53; }
  // Evenly on a log axis.
  double between(double least, double most) { return least * std::pow(most / least, uniform()); }
  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }
  // Pareto's distribution, from 1. With an index of 1 it has no mean.
  double heavy(double index) { return std::pow(uniform(), -1 / index); }
  double factor(double deviation) { return std::exp(deviation * normal()); }
  std::uint64_t time(double median, double deviation) {
    return static_cast<std::uint64_t>(median * factor(deviation));
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace tenua::stats
