// The limits on checking one set. Running out is thrown, so that no search can take it for "no".
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

namespace tenua::verify {

enum class Resource : std::uint8_t {
  time,
  memory,
  counting,  // a sum has more summands than can be counted
};

struct Exhausted {
  Resource resource;
};

class Budget {
 public:
  // 0 is no limit. The seconds are this thread's processor time, so a busy machine changes nothing.
  void start(double seconds, std::uint64_t bytes);

  // A unit of work is some nanoseconds.
  void spend(std::size_t work = 1) {
    work_ += work;
    if (work_ >= work_between_readings) read_clock();
  }
  // Each of the structures that can grow says how large it is, and may have a half of the limit.
  void hold(std::size_t bytes) const {
    if (bytes_ != 0 && bytes > bytes_ / 2) throw Exhausted{Resource::memory};
  }

 private:
  static constexpr std::size_t work_between_readings = 1U << 14U;
  void read_clock();

  double seconds_ = 0;
  std::uint64_t bytes_ = 0;
  std::size_t work_ = 0;
  std::optional<double> deadline_;  // set at the first reading, which a small problem never has
};

// Counts of summands. A triangular member can double one with each binding.
inline constexpr std::uint64_t largest_count = std::uint64_t{1} << 59U;

inline std::uint64_t count_sum(std::uint64_t one, std::uint64_t other) {
  if (one + other > largest_count) throw Exhausted{Resource::counting};
  return one + other;
}

inline std::uint64_t count_product(std::uint64_t one, std::uint64_t other) {
  if (one > 1 && other > largest_count / one) throw Exhausted{Resource::counting};
  return one * other;
}

}  // namespace tenua::verify
