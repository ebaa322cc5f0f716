#include "syntax/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/operators.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

std::string in_quotes(std::string_view characters, char quote) {
  std::string result(1, quote);
  for (std::size_t offset = 0; offset < characters.size();) {
    const auto [code, length] = decode(characters, offset);
    if (code == '\\' || code == static_cast<char32_t>(quote)) {
      result += {'\\', static_cast<char>(code)};
    } else if (code == '\n' || code == '\t') {
      result += code == '\n' ? "\\n" : "\\t";
    } else if (length == 0 || is_control(code)) {
      result += fmt::format("\\x{:x}\\", static_cast<std::uint32_t>(code));
    } else {
      result += characters.substr(offset, length);
    }
    offset += std::max<std::size_t>(1, length);
  }
  return result + quote;
}

}  // namespace

bool is_word(std::string_view spelling) {
  if (std::all_of(spelling.begin(), spelling.end(), is_ascii_name_character))
    return !spelling.empty() && !is_digit(spelling[0]);
  char32_t previous = 0;
  for (std::size_t offset = 0; offset < spelling.size();) {
    const auto [code, length] = decode(spelling, offset);
    if (length == 0 || !continues_name(previous, code)) return false;
    if (offset == 0 && !is_letter(code) && code != '_') return false;
    previous = code;
    offset += length;
  }
  return !spelling.empty();
}

bool is_number(std::string_view spelling) {
  if (spelling.starts_with('-')) spelling.remove_prefix(1);
  return !spelling.empty() && is_digit(spelling[0]);
}

std::string atom_spelling(std::string_view characters) {
  std::string composed = normalized(characters);
  const bool is_bare = (is_word(composed) && composed[0] != '_') || composed == "!" ||
                       composed == curly_spelling || (is_operator(composed) && composed[0] != '\'');
  return is_bare ? composed : in_quotes(composed, '\'');
}

std::string string_spelling(std::string_view characters) {
  return in_quotes(normalized(characters), '"');
}

Look look_of(std::string_view spelling) {
  if (spelling.empty()) return Look::symbol;
  if (spelling[0] == '_') return Look::underscore;
  const char32_t first = decode(spelling, 0).code;
  const bool capital = is_capital(first);
  if ((first | 0x20U) >= 'u' && (first | 0x20U) <= 'z') {
    const bool has_bar = spelling.size() > 2 && spelling[1] == '_';
    const std::string_view index = spelling.substr(has_bar ? 2 : 1);
    if (std::all_of(index.begin(), index.end(), [](char byte) { return is_digit(byte); })) {
      return capital ? Look::capital_uz : Look::small_uz;
    }
  }
  return capital ? Look::capital : Look::symbol;
}

}  // namespace tenua
