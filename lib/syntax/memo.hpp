// Successive lines use the same few short names. So readers and writers work out in full what a
// name means only when they first meet it, and keep the result here.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "term/storage.hpp"

namespace tenua {

// A key for TokenMemo, or 0 if the token is empty or too long.
inline std::uint64_t short_key(std::string_view token) {
  if (token.size() >= sizeof(std::uint64_t)) return 0;
  std::uint64_t key = token.size();
  for (const char byte : token) key = key << 8U | static_cast<unsigned char>(byte);
  return key;
}

// From a short token's bytes to its meaning, which may hold a Name. Of two tokens that share a
// slot, the later one wins. The key 0 is for no token.
template <class Meaning>
class TokenMemo {
 public:
  // Comes first, and whenever the arena may have changed. Returns whether all was forgotten.
  bool follow(const Terms& terms) {
    const std::uint64_t generation = detail::Storage::names(terms).generation();
    if (generation == generation_) return false;
    generation_ = generation;
    slots_.assign(std::size_t{1} << slot_bits, {});
    return true;
  }
  [[nodiscard]] bool is_following() const { return generation_ != 0; }
  Meaning* find(std::uint64_t key) {
    Slot& slot = slots_[slot_of(key)];
    return slot.key == key && key != 0 ? &slot.meaning : nullptr;
  }
  Meaning& keep(std::uint64_t key, const Meaning& meaning) {
    return (slots_[slot_of(key)] = {key, meaning}).meaning;
  }

 private:
  static constexpr unsigned slot_bits = 9;
  struct Slot {
    std::uint64_t key = 0;
    Meaning meaning{};
  };
  static std::size_t slot_of(std::uint64_t key) {
    return key * 0x9e3779b97f4a7c15ULL >> (64 - slot_bits);
  }

  std::vector<Slot> slots_;
  std::uint64_t generation_ = 0;
};

// From a Name to facts about its spelling.
template <class Facts>
class NameMemo {
 public:
  // Comes first, and whenever the arena may have changed.
  void follow(const Terms& terms) {
    const std::uint64_t generation = detail::Storage::names(terms).generation();
    if (generation != generation_) slots_.clear();
    generation_ = generation;
  }
  // Valid until the next call. find_out() is asked if they are not known.
  template <class FindOut>
  const Facts& of(Name name, FindOut&& find_out) {
    const std::size_t place = name % most_slots;
    if (place < slots_.size() && slots_[place].name == name) [[likely]]
      return slots_[place].facts;
    return keep(name, find_out);
  }

 private:
  static constexpr std::size_t most_slots = 4096;
  struct Slot {
    Name name = ~Name{0};
    Facts facts{};
  };
  template <class FindOut>
  [[gnu::noinline]] const Facts& keep(Name name, FindOut& find_out) {
    const std::size_t place = name % most_slots;
    if (place >= slots_.size()) slots_.resize(place + 1);
    return (slots_[place] = {name, find_out()}).facts;
  }

  std::vector<Slot> slots_;
  std::uint64_t generation_ = 0;
};

}  // namespace tenua
