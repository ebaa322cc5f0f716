// How names are stored. Each constant has one spelling, which is also a token that reads back as
// it: `'abc'` and `abc` are both `abc`, `0x10` is `16`, and `'1'`, `1` and `"1"` stay apart. A
// symbol that looks like a variable (`x`, `John`) is stored bare, and quoted by the writer.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tenua {

inline constexpr std::string_view cons_spelling = "'[|]'";
inline constexpr std::string_view nil_spelling = "[]";
inline constexpr std::string_view curly_spelling = "{}";
inline constexpr std::string_view comma_spelling = "','";
inline constexpr std::string_view bar_spelling = "'|'";

// The spelling of the atom, or of the string, whose characters are these. They must be UTF-8.
std::string atom_spelling(std::string_view characters);
std::string string_spelling(std::string_view characters);

// Letters, digits and underscores, starting with a letter or an underscore.
bool is_word(std::string_view spelling);
bool is_number(std::string_view spelling);

// What a word's looks say about it.
enum class Look : std::uint8_t {
  symbol,      // `f`, `abc`: a variable in no convention
  underscore,  // `_1`: a variable in both
  small_uz,    // `x`, `y_2`: a variable in tenua's
  capital_uz,  // `X`, `Y2`: a variable in both
  capital,     // `John`: a variable in Prolog's
};
Look look_of(std::string_view spelling);

constexpr bool is_tenua_variable(Look look) {
  return look != Look::symbol && look != Look::capital;
}
constexpr bool is_prolog_variable(Look look) {
  return look != Look::symbol && look != Look::small_uz;
}

}  // namespace tenua
