#include "unify/clock.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace tenua {

// The mean of the quickest nine tenths. A median would be up to a whole tick off where the clock
// ticks only every 10 ns or so, and the slowest tenth holds the interrupts.
std::int64_t measure_clock_cost() {
  constexpr std::int64_t samples = 2000;
  constexpr std::int64_t kept = samples * 9 / 10;
  std::array<std::int64_t, samples> costs{};
  for (std::int64_t& cost : costs) {
    const std::int64_t start = now_ns();
    cost = now_ns() - start;
  }
  std::nth_element(costs.begin(), costs.begin() + kept, costs.end());
  return std::accumulate(costs.begin(), costs.begin() + kept, kept / 2) / kept;
}

}  // namespace tenua
