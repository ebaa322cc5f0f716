#include "syntax/tuned/word_cache.hpp"

#include <algorithm>

#include "syntax/convention.hpp"
#include "syntax/operators.hpp"
#include "syntax/unicode.hpp"
#include "term/storage.hpp"

namespace tenua {
namespace {

// The top bit keeps it apart from the bytes of a short token, and the lowest from a vacant slot.
std::uint64_t long_key_of(std::string_view token) {
  constexpr std::size_t piece = WordCache::short_token;
  std::uint64_t key = WordCache::key_of(&token[token.size() - piece], piece);
  for (std::size_t offset = 0; offset + piece < token.size(); offset += piece) {
    key = (key ^ key >> 29U) * 0xbf58476d1ce4e5b9ULL + WordCache::key_of(&token[offset], piece);
  }
  return key << 1U | std::uint64_t{1} << 63U;
}

}  // namespace

bool is_plain_word(std::string_view word, bool is_functor) {
  if (!is_digit(word[0])) return word != "_" && !is_operator(word);
  return !is_functor && (word[0] != '0' || word.size() == 1) &&
         std::all_of(word.begin(), word.end(), [](char byte) { return is_digit(byte); });
}

void WordCache::follow(const Terms& terms) {
  const std::uint64_t generation = detail::Storage::names(terms).generation();
  if (generation != generation_) words_.fill(vacant);
  generation_ = generation;
}

const WordCache::Word* WordCache::find(std::string_view token, unsigned variable_looks,
                                       Terms& terms) {
  const bool is_functor = token.back() == '(';
  const std::string_view spelling = token.substr(0, token.size() - (is_functor ? 1 : 0));
  const bool is_short = token.size() <= short_token;
  const std::uint64_t key = is_short ? key_of(token.data(), token.size()) : long_key_of(token);
  const auto matches = [&](const Word& word) {
    return word.key == key && (is_short || (terms.spelling(word.name) == spelling &&
                                            (word.looks >> functor_shift != 0) == is_functor));
  };
  // A word that is pushed out waits in the next slot, so two that collide do not evict each other.
  Word& word = words_[slot_of(key)];
  Word& spare = words_[slot_of(key) ^ 1U];
  if (matches(word)) return &word;
  if (matches(spare)) return &spare;
  if (!is_plain_word(spelling, is_functor)) return nullptr;
  const Name name = terms.intern(spelling);
  const std::uint32_t looks = Looks::bit(look_of(spelling)) << (is_functor ? functor_shift : 0);
  if (name >= detail::narrow_names && (looks & variable_looks) == 0)
    return nullptr;  // no narrow label
  if (word.key != vacant.key) spare = word;
  word = {key, name, looks};
  return &word;
}

}  // namespace tenua
