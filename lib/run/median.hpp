// The time that is reported for repeated runs.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace tenua {

// Reorders the times. One that went below 0 when the clock's cost was taken off counts as 0.
template <class Time>
std::uint64_t median(std::vector<Time>& times) {
  const auto middle = times.begin() + static_cast<std::ptrdiff_t>(times.size() / 2);
  std::nth_element(times.begin(), middle, times.end());
  return static_cast<std::uint64_t>(std::max<Time>(*middle, 0));
}

}  // namespace tenua
