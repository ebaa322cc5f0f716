// The random numbers of one pair.
//
// Philox (Salmon et al. 2011) turns a key and a counter into random bits, with no state between
// calls. The key is the seed and the counter is the pair's number, so no pair depends on another.
// Within a pair, SplitMix64 (Steele et al. 2014) counts on from those bits: it costs two
// multiplications a draw, where a buffer of Philox blocks cost a mispredicted branch at each
// refill. All of it is integer arithmetic, which is the same on every machine.
#pragma once

#include <concepts>
#include <cstdint>
#include <iterator>
#include <utility>

namespace tenua {

// 64 random bits that depend on the three numbers alone.
std::uint64_t random_bits(std::uint64_t seed, std::uint64_t index, std::uint64_t round);

// A probability, as the number of 32-bit values that count as yes. 0 and 100 percent are exact.
struct Chance {
  constexpr explicit Chance(std::uint64_t percent) : yes((percent << 32U) / 100) {}
  std::uint64_t yes;
};

// C++ leaves open the order in which a call's arguments are evaluated, so never draw in two of
// them.
class Random {
 public:
  void start(std::uint64_t seed, std::uint64_t index) {
    counter_ = random_bits(seed, index, 0);
    roll();
  }

  bool happens(Chance chance) { return roll() < chance.yes; }
  bool flip() { return roll() >> 31U != 0; }
  // From 0 to bound - 1, each within 2^-32 of its due probability.
  std::uint32_t below(std::uint32_t bound) {
    return static_cast<std::uint32_t>(roll() * bound >> 32U);
  }
  // Fisher and Yates. std::shuffle differs between libraries.
  template <class Row>
  void shuffle(Row& row) {
    for (auto left = static_cast<std::uint32_t>(std::size(row)); left > 1; --left) {
      std::ranges::swap(row[left - 1], row[below(left)]);
    }
  }

 private:
  // 32 bits, made one draw ahead, so that a branch on them is settled without waiting for the
  // multiplications. SplitMix64's last shift barely touches these bits, and is left out.
  std::uint64_t roll() {
    std::uint64_t bits = counter_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    return std::exchange(next_, (bits ^ bits >> 27U) * 0x94D049BB133111EBU >> 32U);
  }

  std::uint64_t counter_ = 0;
  std::uint64_t next_ = 0;
};

}  // namespace tenua
