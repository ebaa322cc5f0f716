// A sum of 192 bits: room for the squares of 2^64 numbers of 64 bits. Whole numbers add up to the
// same total in any order, which is why merged shards equal one run to the last digit.
#pragma once

#include <cstdint>

namespace tenua::stats {

__extension__ using Wide = unsigned __int128;

struct Sum {
  Wide low = 0;
  std::uint64_t high = 0;

  void add(Wide value) {
    low += value;
    high += low < value ? 1 : 0;
  }
  void add_product(std::uint64_t first, std::uint64_t second) { add(Wide{first} * second); }
  void merge(const Sum& other) {
    high += other.high;
    add(other.low);
  }
  [[nodiscard]] long double value() const {
    return static_cast<long double>(high) * 0x1p128L + static_cast<long double>(low);
  }
};

}  // namespace tenua::stats
