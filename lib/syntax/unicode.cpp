#include "syntax/unicode.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>

namespace tenua {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

utf8proc_category_t category(char32_t code) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code));
}

bool shows_as_itself(Character character) {
  return character.length != 0 && (character.code == '\t' || !is_control(character.code));
}

std::size_t step(std::string_view text, std::size_t offset) {
  return std::max<std::size_t>(1, decode(text, offset).length);
}

}  // namespace

Character decode_beyond_ascii(std::string_view text, std::size_t offset) {
  const auto first = static_cast<unsigned char>(text[offset]);
  utf8proc_int32_t code = 0;
  const auto length = utf8proc_iterate(bytes_of(text) + offset,
                                       static_cast<utf8proc_ssize_t>(text.size() - offset), &code);
  if (length < 0) return {first, 0};
  return {static_cast<char32_t>(code), static_cast<std::size_t>(length)};
}

void encode(char32_t code, std::string& out) {
  if (code < 0x80) return out.push_back(static_cast<char>(code));
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  out.append(bytes.begin(), bytes.begin() + length);
}

bool is_letter(char32_t code) {
  if (code < 0x80) return (code | 0x20U) >= 'a' && (code | 0x20U) <= 'z';
  const auto kind = category(code);
  return (kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_LO) ||
         kind == UTF8PROC_CATEGORY_NL;
}

bool is_capital(char32_t code) {
  if (code < 0x80) return code >= 'A' && code <= 'Z';
  return category(code) == UTF8PROC_CATEGORY_LU || category(code) == UTF8PROC_CATEGORY_LT;
}

bool is_name_character(char32_t code) {
  if (is_letter(code) || is_digit(code) || code == '_') return true;
  if (code < 0x80) return false;
  const auto kind = category(code);
  const bool is_joiner = code == 0x200C || code == 0x200D;  // part of Persian and Indic spelling
  return kind == UTF8PROC_CATEGORY_MN || kind == UTF8PROC_CATEGORY_MC ||
         kind == UTF8PROC_CATEGORY_ND || is_joiner;
}

bool continues_name(char32_t previous, char32_t code) {
  const bool is_invisible =
      code >= 0x80 && utf8proc_get_property(static_cast<utf8proc_int32_t>(code))->ignorable != 0;
  return is_name_character(code) && !(is_invisible && previous < 0x80);
}

bool is_blank(char32_t code) {
  if (code < 0x80) return code == ' ' || code == '\r' || code == '\f' || code == '\v';
  return category(code) == UTF8PROC_CATEGORY_ZS || code == 0x200B || code == 0xFEFF;
}

bool is_control(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

std::string normalized(std::string_view utf8) {
  // Ordering a run of combining marks takes quadratic time. No real name is this long.
  constexpr std::size_t longest = 1024;
  const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
  if (utf8.size() > longest || std::all_of(utf8.begin(), utf8.end(), is_ascii)) {
    return std::string(utf8);
  }
  utf8proc_uint8_t* result = nullptr;
  const auto length = utf8proc_map(bytes_of(utf8), static_cast<utf8proc_ssize_t>(utf8.size()),
                                   &result, UTF8PROC_COMPOSE);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, &std::free);
  if (length == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  return length < 0 ? std::string(utf8) : std::string(result, result + length);
}

std::string word_spelling(std::string_view word) {
  std::string plain;
  for (std::size_t offset = 0; offset < word.size(); offset += step(word, offset)) {
    const char32_t code = decode(word, offset).code;
    if (is_subscript_digit(code)) {
      encode(code - U'₀' + U'0', plain);
    } else {
      plain += word.substr(offset, step(word, offset));
    }
  }
  return normalized(plain);
}

bool is_printable(std::string_view text) {
  // A loop without an early exit becomes vector code.
  unsigned char unusual = 0;
  for (const char byte : text)
    unusual |= static_cast<unsigned char>(byte - ' ') > '~' - ' ' ? 1 : 0;
  if (unusual == 0) return true;
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = decode(text, offset);
    if (!shows_as_itself(character)) return false;
    offset += character.length;
  }
  return true;
}

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t offset = 0; offset < text.size(); offset += step(text, offset)) {
    const Character character = decode(text, offset);
    const auto code = static_cast<std::uint32_t>(character.code);
    if (shows_as_itself(character)) {
      result += text.substr(offset, character.length);
    } else if (character.length <= 1) {
      result += fmt::format("\\x{:02x}", code);
    } else {
      result += fmt::format("\\u{:04x}", code);
    }
  }
  return result;
}

std::string excerpt(std::string_view text, std::size_t characters) {
  std::size_t end = 0;
  for (; end < text.size() && characters > 0; --characters) end += step(text, end);
  return printable(text.substr(0, end)) + (end < text.size() ? "..." : "");
}

std::size_t character_count(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t offset = 0; offset < text.size(); offset += step(text, offset)) ++count;
  return count;
}

}  // namespace tenua
