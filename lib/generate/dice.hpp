// The random numbers of one pair.
//
// Philox (Salmon et al. 2011) turns a key and a counter into random bits, with no state between
// calls. The key is the seed and the counter holds the pair's number, so no pair depends on
// another. Everything else is integer arithmetic, which is the same on every machine.
#pragma once

#include <array>
#include <cstdint>

namespace tenua {

// A probability, as the number of 16-bit values that count as yes. 0 and 100 percent are exact.
struct Chance {
  constexpr explicit Chance(std::uint64_t percent)
      : yes(static_cast<std::uint32_t>(((percent << 16U) + 50) / 100)) {}
  std::uint32_t yes;
};

class Dice {
 public:
  void start(std::uint64_t seed, std::uint64_t index) {
    seed_ = seed;
    index_ = index;
    block_ = 0;
    refill();
  }

  // 16 bits.
  std::uint32_t roll() {
    if (used_ == rolls_.size()) refill();
    return rolls_[used_++];
  }
  bool happens(Chance chance) { return roll() < chance.yes; }
  bool flip() { return (roll() & 1U) != 0; }
  // From 0 to bound - 1. Each value is within a thousandth of its due probability.
  std::uint32_t below(std::uint32_t bound) {
    if (bound <= few) return roll() * bound >> 16U;
    const std::uint64_t high = roll();
    const std::uint64_t wide = high << 16U | roll();
    return static_cast<std::uint32_t>((wide * bound + (std::uint64_t{roll()} * bound >> 16U)) >>
                                      32U);
  }

 private:
  static constexpr std::uint32_t few = 64;

  void refill();

  std::uint64_t seed_ = 0;
  std::uint64_t index_ = 0;
  std::uint64_t block_ = 0;
  std::size_t used_ = 0;
  std::array<std::uint16_t, 16> rolls_{};
};

// 64 random bits that depend on the three numbers alone.
std::uint64_t random_bits(std::uint64_t seed, std::uint64_t index, std::uint64_t round);

}  // namespace tenua
