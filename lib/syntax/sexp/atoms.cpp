#include "syntax/sexp/atoms.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "syntax/literals.hpp"
#include "syntax/prefix_builder.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua::sexp {
namespace {

using Mapping = utf8proc_int32_t (*)(utf8proc_int32_t);

// Only letters that come back count as having two cases, as in Common Lisp: not ß, nor final ς.
char32_t other_case(char32_t code, Mapping there, Mapping back) {
  const auto self = static_cast<utf8proc_int32_t>(code);
  const utf8proc_int32_t other = there(self);
  return back(other) == self && code != U'ß' && code != U'ẞ' ? static_cast<char32_t>(other) : code;
}

char32_t small_of(char32_t code) {
  if (code < 0x80) return code >= 'A' && code <= 'Z' ? code + 0x20 : code;
  return other_case(code, utf8proc_tolower, utf8proc_toupper);
}

template <class Test>
bool has_character(std::string_view text, Test test) {
  for (std::size_t offset = 0; offset < text.size();) {
    const auto [code, length] = decode(text, offset);
    if (test(code)) return true;
    offset += std::max<std::size_t>(length, 1);
  }
  return false;
}

std::string mapped(std::string_view text, char32_t (*map)(char32_t)) {
  std::string result;
  has_character(text, [&](char32_t code) {
    encode(map(code), result);
    return false;
  });
  return result;
}

bool has_small_letter(std::string_view text) {
  return has_character(text, [](char32_t code) { return capital_of(code) != code; });
}

// Brackets are constituents to Common Lisp, but not to Scheme. # and % could start a comment.
bool has_special_character(std::string_view text) {
  return has_character(text, [](char32_t code) {
    return !is_constituent(code) ||
           std::u32string_view(U"[]{}#%").find(code) != std::u32string_view::npos;
  });
}

bool may_be_number(std::string_view name) {
  const std::size_t first = name.find_first_not_of("+-.");
  return first == std::string_view::npos ? name.starts_with('.') : is_digit(name[first]);
}

void write_name(std::string_view lisp_name, Text& out) {
  if (lisp_name.empty() || has_special_character(lisp_name) || has_small_letter(lisp_name) ||
      may_be_number(lisp_name) || lisp_name.find(':') != std::string_view::npos) {
    write_enclosed(lisp_name, '|', out);
  } else {
    out << lisp_name;
  }
}

std::size_t digits_at(std::string_view token, std::size_t offset) {
  return std::min(token.find_first_not_of("0123456789", offset), token.size()) - offset;
}

}  // namespace

bool is_constituent(char32_t code) {
  if (code >= 0x80) return !is_blank(code) && !is_control(code);
  return code > ' ' && code != 0x7F &&
         std::string_view("()'\"`,;|\\").find(static_cast<char>(code)) == std::string_view::npos;
}

char32_t capital_of(char32_t code) {
  if (code < 0x80) return code >= 'a' && code <= 'z' ? code - 0x20 : code;
  return other_case(code, utf8proc_toupper, utf8proc_tolower);
}

std::string lower_case(std::string_view text) { return mapped(text, small_of); }

bool names_variable(std::string_view lisp_name) {
  if (lisp_name.size() > 1 && lisp_name[0] == '?') return is_letter(decode(lisp_name, 1).code);
  return is_tenua_variable(look_of(lisp_name)) && is_word(lisp_name) &&
         (lisp_name[0] == '_' || !has_small_letter(lisp_name));
}

std::string swap_case(std::string_view name) {
  if (has_special_character(name)) return std::string(name);
  std::string small = lower_case(name);
  if (!has_small_letter(name)) return small;
  return small == name ? mapped(name, capital_of) : std::string(name);
}

std::string number_spelling(std::string_view token, std::size_t offset) {
  const bool is_negative = token.starts_with('-');
  if (is_negative || token.starts_with('+')) token.remove_prefix(1);
  const std::size_t whole = digits_at(token, 0);
  const bool has_point = token.substr(whole).starts_with('.');
  const std::size_t fraction = has_point ? digits_at(token, whole + 1) : 0;
  if (whole + fraction == 0) return {};
  std::string prolog =
      "0" + std::string(token.substr(0, fraction > 0 ? whole + 1 + fraction : whole));
  const std::string_view exponent = token.substr(has_point ? whole + 1 + fraction : whole);
  if (!exponent.empty()) {
    const std::size_t first =
        exponent.size() > 1 && (exponent[1] == '+' || exponent[1] == '-') ? 2 : 1;
    if (exponent.find_first_of("DEFLS") != 0 || first == exponent.size() ||
        first + digits_at(exponent, first) != exponent.size()) {
      return {};
    }
    prolog.append("e").append(exponent.substr(1));
  }
  try {
    std::size_t end = 0;
    const std::string spelling = read_number(prolog, end);
    return is_negative && spelling != "0" ? "-" + spelling : spelling;
  } catch (const SyntaxError& error) {
    throw SyntaxError(offset, error.what());
  }
}

void write_variable(std::string_view name, Text& out) { write_name(swap_case(name), out); }

void write_symbol(std::string_view spelling, Text& out) {
  if (is_number(spelling)) {
    out << spelling;
    return;
  }
  // Lisp has the escapes \" and \\ in a string, and no others.
  if (spelling.starts_with('"')) {
    std::size_t end = 0;
    const std::string characters = read_quoted(spelling, end);
    if (is_printable(characters) && characters.find('\t') == std::string::npos) {
      return write_enclosed(characters, '"', out);
    }
  }
  const std::string lisp_name = swap_case(name_of_spelling(spelling));
  if (!names_variable(lisp_name) && look_of(spelling) != Look::capital_uz) {
    return write_name(lisp_name, out);
  }
  write_name(spelling.starts_with('\'') ? std::string(spelling) : "'" + std::string(spelling) + "'",
             out);
}

}  // namespace tenua::sexp
