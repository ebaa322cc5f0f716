// UTF-8, and the classes of characters that names are made of.
#pragma once

#include <string>
#include <string_view>

namespace tenua {

struct Character {
  char32_t code;
  std::size_t length;  // in bytes; 0 if the bytes are not UTF-8
};

// The character at that offset, which must be inside the text.
Character decode_beyond_ascii(std::string_view text, std::size_t offset);
inline Character decode(std::string_view text, std::size_t offset) {
  const auto first = static_cast<unsigned char>(text[offset]);
  return first < 0x80 ? Character{first, 1} : decode_beyond_ascii(text, offset);
}
void encode(char32_t code, std::string& out);

constexpr bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
constexpr bool is_subscript_digit(char32_t code) { return code >= U'₀' && code <= U'₉'; }
constexpr bool is_ascii_name_character(char32_t code) {
  return (code | 0x20U) - 'a' < 26 || is_digit(code) || code == '_';
}
bool is_letter(char32_t code);
bool is_capital(char32_t code);
// A letter, digit, combining mark or underscore.
bool is_name_character(char32_t code);
// The same, but for an invisible one after an ASCII character: that spells nothing, and would turn
// the variable x into a constant that looks the same.
bool continues_name(char32_t previous, char32_t code);
// Any white space but tab and line feed; also the zero-width space and the byte-order mark.
bool is_blank(char32_t code);
// A character that a terminal would obey, or that would reorder the text around it.
bool is_control(char32_t code);

// The composed form (NFC), so that a name is the same however its accents were typed.
std::string normalized(std::string_view utf8);
// The same, with plain digits for subscripts.
std::string word_spelling(std::string_view word);

// Whether the text is UTF-8 with no control character but tab.
bool is_printable(std::string_view text);
// The text with each control character but tab, and each stray byte, as an escape such as \x1b.
std::string printable(std::string_view text);
// printable(), cut to that many characters and then ending in "...".
std::string excerpt(std::string_view text, std::size_t characters = 40);
// The number of characters; a stray byte counts as one.
std::size_t character_count(std::string_view text);

}  // namespace tenua
