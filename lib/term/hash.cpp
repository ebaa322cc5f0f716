#include "term/hash.hpp"

#include <random>

namespace tenua {

std::uint64_t Hash::secret_point() {
  static const std::uint64_t point = [] {
    std::random_device device;
    return (std::uint64_t{device()} << 32U | device()) % (prime - 2) + 2;
  }();
  return point;
}

void Hash::add(std::string_view text) {
  // Seven bytes a word, behind a leading 1 that tells how many there are.
  std::uint64_t word = 1;
  for (const char byte : text) {
    if (word >> 56U != 0) {
      add(word);
      word = 1;
    }
    word = word << 8U | static_cast<unsigned char>(byte);
  }
  add(word);
}

}  // namespace tenua
