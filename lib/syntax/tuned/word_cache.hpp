// Takes the tuned reader from a word's bytes to its name and look, with one multiplication and one
// comparison. It is only a cache in front of the arena's table of names, so words that are chosen
// to collide cost a look-up there, and nothing worse.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "tenua/term.hpp"

namespace tenua {

// Whether the ASCII word is its own spelling, and is written the same wherever it stands.
bool is_plain_word(std::string_view word, bool is_functor);

// A token is a word, together with the '(' after it if it is a functor.
class WordCache {
 public:
  static constexpr unsigned functor_shift = 8;
  static constexpr std::size_t short_token = sizeof(std::uint64_t);

  struct Word {
    std::uint64_t key = 0;
    Name name = 0;
    std::uint32_t looks = 0;  // the bit of Looks, shifted by functor_shift for a functor
  };

  // Call this after each clear() of the arena, which is the same one every time.
  void follow(const Terms& terms);

  // The key of a short token is its bytes. Eight must be readable.
  static std::uint64_t key_of(const char* token, std::size_t length) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, token, sizeof bytes);
    return bytes & masks[length];
  }
  // The word is there if it has this key.
  [[nodiscard]] const Word& guess(std::uint64_t key) const { return words_[slot_of(key)]; }

  // For any token. Null for one that only the general reader handles.
  const Word* find(std::string_view token, unsigned variable_looks, Terms& terms);

 private:
  static constexpr unsigned slot_bits = 12;
  static std::size_t slot_of(std::uint64_t key) {
    return key * 0x9e3779b97f4a7c15ULL >> (64 - slot_bits);
  }
  // A longer token gets the key 0, which no slot ever has.
  static constexpr auto masks = [] {
    std::array<std::uint64_t, 65> table{};
    for (std::size_t length = 1; length <= short_token; ++length)
      table.at(length) = table.at(length - 1) << 8U | 0xFFU;
    return table;
  }();
  static constexpr Word vacant{~std::uint64_t{0}, 0, 0};

  std::array<Word, std::size_t{1} << slot_bits> words_;
  std::uint64_t generation_ = 0;
};

}  // namespace tenua
