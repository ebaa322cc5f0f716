// The values of n at which a family is wanted.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace tenua {

class Sizes {
 public:
  Sizes() = default;
  explicit Sizes(std::uint64_t n) : first_(n) {}
  // 7, 1..10, 10..100:10 (a step) or 10..1000000:x10 (a factor, which may have a fraction).
  // Throws std::invalid_argument.
  static Sizes parse(std::string_view text);

  [[nodiscard]] std::uint64_t count() const { return count_; }
  // They rise strictly.
  std::uint64_t operator[](std::uint64_t index) const {
    return multiples_.empty() ? first_ + index * step_ : multiples_[index];
  }

 private:
  std::uint64_t first_ = 1;
  std::uint64_t step_ = 1;
  std::uint64_t count_ = 1;
  std::vector<std::uint64_t> multiples_;  // with a factor: all of them
};

}  // namespace tenua
