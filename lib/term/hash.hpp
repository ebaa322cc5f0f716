// A hash that input cannot be chosen against: the words are the coefficients of a polynomial
// modulo 2^61 - 1, which is evaluated at a point drawn when the process starts. Two sequences of
// n words agree at no more than n points. Hash values must never show in output or step counts.
#pragma once

#include <cstdint>
#include <string_view>

namespace tenua {

class Hash {
 public:
  Hash() : point_(secret_point()) {}

  // The word must be below 2^60.
  void add(std::uint64_t word) {
    __extension__ using Wide = unsigned __int128;
    const Wide product = static_cast<Wide>(value_ + word) * point_;
    value_ =
        (static_cast<std::uint64_t>(product) & prime) + static_cast<std::uint64_t>(product >> 61U);
    value_ = (value_ & prime) + (value_ >> 61U);
  }
  void add(std::string_view text);

  // Scrambled, since linear probing suffers from the even spacing of similar keys.
  [[nodiscard]] std::uint64_t value() const {
    const std::uint64_t mixed = (value_ ^ value_ >> 32U) * 0x9e3779b97f4a7c15ULL;
    return mixed ^ mixed >> 32U;
  }

 private:
  static constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
  static std::uint64_t secret_point();

  std::uint64_t point_;
  std::uint64_t value_ = 1;
};

}  // namespace tenua
