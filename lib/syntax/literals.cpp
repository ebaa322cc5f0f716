#include "syntax/literals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua {
namespace {

char at(std::string_view text, std::size_t offset) {
  return offset < text.size() ? text[offset] : '\0';
}

bool is_digit_in(int base, char byte) {
  const int small = byte | 0x20;
  if (is_digit(byte)) return byte - '0' < base;
  return small >= 'a' && small <= 'z' && small - 'a' + 10 < base;
}

// Digits, perhaps grouped as in 1_000.
std::string read_digits(std::string_view text, std::size_t& offset, int base) {
  std::string digits;
  while (is_digit_in(base, at(text, offset))) {
    digits += text[offset++];
    if (at(text, offset) == '_' && is_digit_in(base, at(text, offset + 1))) ++offset;
  }
  return digits;
}

std::string read_in_base(std::string_view text, std::size_t& offset, int base) {
  const std::size_t start = offset;
  const std::string digits = read_digits(text, offset, base);
  std::uint64_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value, base).ec !=
      std::errc()) {
    throw SyntaxError(start, "expected a number below 2^64 in this base; write it in decimal");
  }
  return std::to_string(value);
}

char32_t read_code(std::string_view text, std::size_t& offset, int base, std::size_t exactly) {
  const std::size_t start = offset;
  const char* first = text.data() + offset;
  const std::size_t room = text.size() - offset;
  std::uint32_t code = 0;
  const auto [end, error] =
      std::from_chars(first, first + (exactly != 0 ? std::min(exactly, room) : room), code, base);
  offset += static_cast<std::size_t>(end - first);
  const bool is_character = code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
  if (error != std::errc() || !is_character || (exactly != 0 && offset - start != exactly)) {
    throw SyntaxError(start, "expected the code of a character after the backslash");
  }
  if (exactly == 0 && at(text, offset) == '\\') ++offset;
  return code;
}

// The offset is at the backslash.
char32_t read_escape(std::string_view text, std::size_t& offset) {
  constexpr std::string_view letters = "abefnrstv\\'\"`";
  constexpr std::string_view meanings = "\a\b\x1b\f\n\r \t\v\\'\"`";
  const char letter = at(text, ++offset);
  if (is_digit_in(8, letter)) return read_code(text, offset, 8, 0);
  ++offset;
  if (letter == 'x') return read_code(text, offset, 16, 0);
  if (letter == 'u' || letter == 'U') return read_code(text, offset, 16, letter == 'u' ? 4 : 8);
  const std::size_t known = letters.find(letter);
  if (known == std::string_view::npos) {
    throw SyntaxError(offset - 2, "expected an escape such as \\n; write \\\\ for a backslash");
  }
  return static_cast<char32_t>(meanings[known]);
}

char32_t read_character(std::string_view text, std::size_t& offset) {
  if (text[offset] == '\\') return read_escape(text, offset);
  const Character character = decode(text, offset);
  if (character.length == 0) refuse_character(text, offset);
  offset += character.length;
  return character.code;
}

// The offset is just after 0'.
std::string read_character_code(std::string_view text, std::size_t& offset) {
  if (offset == text.size() || text[offset] == '\t' || text[offset] == '\n') {
    throw SyntaxError(offset, "expected a character after 0'");
  }
  if (text[offset] == '\'' && at(text, offset + 1) == '\'') ++offset;
  return std::to_string(static_cast<std::uint32_t>(read_character(text, offset)));
}

// Moves past a fraction and an exponent, and tells whether there was either.
bool skip_float_tail(std::string_view text, std::size_t& offset) {
  const std::size_t start = offset;
  const auto skip_digits_at = [&](std::size_t first) {
    while (is_digit(at(text, first))) offset = ++first;
  };
  if (at(text, offset) == '.') skip_digits_at(offset + 1);
  if ((at(text, offset) | 0x20) == 'e') {
    const char sign = at(text, offset + 1);
    skip_digits_at(offset + (sign == '+' || sign == '-' ? 2 : 1));
  }
  return offset != start;
}

std::string read_any_number(std::string_view text, std::size_t& offset) {
  const std::size_t start = offset;
  std::string digits = read_digits(text, offset, 10);
  const char mark = at(text, offset);
  if (digits == "0" && mark == '\'') return read_character_code(text, ++offset);
  int base = 0;
  if (digits == "0" && mark == 'x') base = 16;
  if (digits == "0" && mark == 'o') base = 8;
  if (digits == "0" && mark == 'b') base = 2;
  if (digits.size() <= 2 && mark == '\'') base = std::stoi(digits);
  if (base >= 2 && base <= 36 && is_digit_in(base, at(text, offset + 1))) {
    return read_in_base(text, ++offset, base);
  }
  const std::size_t tail = offset;
  if (!skip_float_tail(text, offset)) {
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  }
  digits += text.substr(tail, offset - tail);
  double value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
    throw SyntaxError(start, "expected a number that a 64-bit float can hold");
  }
  return float_spelling(value);
}

}  // namespace

std::string float_spelling(double value) {
  std::string spelling = fmt::format("{}", value);
  if (spelling.find('.') == std::string::npos) {
    spelling.insert(std::min(spelling.find('e'), spelling.size()), ".0");
  }
  return spelling;
}

std::string read_number(std::string_view text, std::size_t& offset) {
  const std::size_t start = offset;
  std::string spelling = read_any_number(text, offset);
  if (offset < text.size() && is_name_character(decode(text, offset).code)) {
    throw SyntaxError(start,
                      "expected a number or a name, but this starts as one and goes on as the "
                      "other; quote a name that starts with a digit, as in '2nd'");
  }
  return spelling;
}

std::string read_quoted(std::string_view text, std::size_t& offset) {
  const std::size_t start = offset;
  const char quote = text[offset++];
  std::string characters;
  for (;;) {
    if (offset == text.size() || text[offset] == '\t' || text[offset] == '\n') {
      throw SyntaxError(start,
                        fmt::format("expected a closing {} for this one{}", quote,
                                    at(text, offset) == '\t' ? " (write a tab as \\t)" : ""));
    }
    if (text[offset] == quote && at(text, ++offset) != quote) return characters;
    encode(read_character(text, offset), characters);
  }
}

void refuse_character(std::string_view text, std::size_t offset) {
  const auto [code, length] = decode(text, offset);
  const auto number = static_cast<std::uint32_t>(code);
  if (length == 0) {
    throw SyntaxError(offset, fmt::format("expected UTF-8, found the byte 0x{:02X}; if the file is "
                                          "in a legacy code page, convert it, as with: iconv -f "
                                          "WINDOWS-1252 -t UTF-8",
                                          number));
  }
  if (code == 0) {
    throw SyntaxError(offset, "expected text, found a NUL byte; is this binary data?");
  }
  if (is_control(code)) {
    throw SyntaxError(offset, fmt::format("expected text, found the control character U+{:04X}; "
                                          "remove it",
                                          number));
  }
  const bool is_curly_quote = code >= 0x2018 && code <= 0x201F;
  const bool is_dash = (code >= 0x2010 && code <= 0x2015) || code == 0x2212;
  const char* cure = "put a name with such characters in 'quotes'";
  if (is_curly_quote) cure = "use straight quotes, ' or \"";
  if (is_dash) cure = "use the plain minus sign, -";
  throw SyntaxError(offset, fmt::format("expected a name or punctuation, found {} (U+{:04X}); {}",
                                        text.substr(offset, length), number, cure));
}

}  // namespace tenua
