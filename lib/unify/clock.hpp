// The clock that all timings use.
#pragma once

#include <chrono>
#include <cstdint>

namespace tenua {

inline std::int64_t now_ns() {
  return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// What two readings differ by when nothing lies between them.
std::int64_t measure_clock_cost();

}  // namespace tenua
