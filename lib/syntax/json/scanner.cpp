#include "syntax/json/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "syntax/literals.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua::json {
namespace {

constexpr std::string_view escape_letters = "\"\\bfnrt/";
constexpr std::string_view escaped_bytes = "\"\\\b\f\n\r\t/";

constexpr char32_t first_high = 0xD800;
constexpr char32_t first_low = 0xDC00;
constexpr char32_t surrogates = 0x400;  // of each kind
constexpr char32_t first_pair = 0x10000;

bool is_ascii_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
bool is_in_word(char byte) { return is_ascii_letter(byte) || is_digit(byte) || byte == '_'; }

void write_escaped(std::string_view characters, Text& out) {
  const auto write_unit = [&](char32_t unit) {
    out << fmt::format("\\u{:04x}", static_cast<std::uint32_t>(unit));
  };
  out << '"';
  for (std::size_t offset = 0; offset < characters.size();) {
    const auto [code, length] = decode(characters, offset);
    const std::size_t known =
        code == '/' ? std::string_view::npos : escaped_bytes.find(characters[offset]);
    if (length == 0) {
      write_unit(U'\uFFFD');
    } else if (known != std::string_view::npos) {
      out << '\\' << escape_letters[known];
    } else if (!is_control(code)) {
      out << characters.substr(offset, length);
    } else if (code < first_pair) {
      write_unit(code);
    } else {
      write_unit(first_high + (code - first_pair) / surrogates);
      write_unit(first_low + (code - first_pair) % surrogates);
    }
    offset += std::max<std::size_t>(length, 1);
  }
  out << '"';
}

}  // namespace

void Scanner::expect(std::string_view token, std::string_view advice) {
  if (!take(token)) expected(fmt::format("'{}'", token), advice);
}

// The offset is at the backslash of \uXXXX.
char32_t Scanner::code_unit() {
  constexpr std::size_t length = 6;
  const std::string_view typed = text_.substr(next_, length);
  std::uint32_t code = 0;
  const char* end = typed.data() + typed.size();
  if (typed.size() != length || !typed.starts_with("\\u") ||
      std::from_chars(typed.data() + 2, end, code, 16).ptr != end) {
    throw SyntaxError(next_, "expected an escape such as \\n or \\u00e9");
  }
  next_ += length;
  return code;
}

char32_t Scanner::escape() {
  const std::size_t start = next_;
  const std::size_t known =
      start + 1 < text_.size() ? escape_letters.find(text_[start + 1]) : std::string_view::npos;
  if (known != std::string_view::npos) {
    next_ += 2;
    return static_cast<char32_t>(escaped_bytes[known]);
  }
  const char32_t high = code_unit() - first_high;
  if (high >= 2 * surrogates) return high + first_high;
  const char32_t low =
      text_.substr(next_).starts_with("\\u") ? code_unit() - first_low : surrogates;
  if (high >= surrogates || low >= surrogates) {
    throw SyntaxError(start, "expected a whole character, found half of a surrogate pair");
  }
  return first_pair + high * surrogates + low;
}

std::string_view Scanner::take_word() {
  if (peek() != '"') return {};
  const std::size_t start = next_ + 1;
  std::size_t end = start;
  while (end < text_.size() && is_in_word(text_[end])) ++end;
  if (end == text_.size() || text_[end] != '"' || !is_ascii_letter(text_[start])) return {};
  next_ = end + 1;
  return {text_.data() + start, end - start};
}

const std::string& Scanner::string(std::string_view what) {
  if (const std::string_view word = take_word(); !word.empty()) return characters_ = word;
  const std::size_t start = offset();
  if (!take("\"")) expected(what);
  characters_.clear();
  for (;;) {
    if (next_ == text_.size() || text_[next_] == '\t' || text_[next_] == '\n') {
      throw SyntaxError(start, "expected a closing \" for this one");
    }
    const auto [code, length] = decode(text_, next_);
    if (length == 0 || code < ' ') refuse_character(text_, next_);
    if (code == '\\') {
      encode(escape(), characters_);
      continue;
    }
    next_ += length;
    if (code == '"') return characters_;
    encode(code, characters_);
  }
}

std::string_view Scanner::number() {
  const std::size_t start = offset();
  const auto take_one_of = [&](std::string_view bytes) {  // one or two
    const bool is_there =
        next_ < text_.size() && (text_[next_] == bytes.front() || text_[next_] == bytes.back());
    next_ += is_there ? 1 : 0;
    return is_there;
  };
  const auto take_digits = [&] {
    if (next_ == text_.size() || !is_digit(text_[next_])) {
      throw SyntaxError(next_, "expected a digit");
    }
    while (next_ < text_.size() && is_digit(text_[next_])) ++next_;
  };
  take_one_of("-");
  if (!take_one_of("0")) take_digits();
  if (take_one_of(".")) take_digits();
  if (take_one_of("eE")) {
    take_one_of("+-");
    take_digits();
  }
  return text_.substr(start, next_ - start);
}

void Scanner::skip_scalar() {
  if (at_number()) {
    number();
  } else if (!take("true") && !take("false") && !take("null")) {
    string("a JSON value");
  }
}

std::string_view Scanner::skip_value() {
  const std::size_t start = offset();
  std::string closers;
  do {
    if (closers.ends_with('}')) {
      string("a key in double quotes");
      expect(":");
    }
    const bool is_array = take("[");
    if (!is_array && !take("{")) {
      skip_scalar();
    } else if (!take(is_array ? "]" : "}")) {
      closers += is_array ? ']' : '}';
      continue;
    }
    for (; !closers.empty() && !take(","); closers.pop_back()) {
      if (!take({&closers.back(), 1})) expected(fmt::format("',' or '{}'", closers.back()));
    }
  } while (!closers.empty());
  return text_.substr(start, next_ - start);
}

std::size_t Scanner::end_of_column() {
  next_ = std::min(text_.find_first_not_of(" \n\r", next_), text_.size());
  if (next_ < text_.size() && text_[next_] != '\t') {
    expected("the end of the column", "a tab separates columns");
  }
  return next_;
}

void Scanner::expected(std::string_view what, std::string_view advice) {
  constexpr std::size_t shown = 12;
  const std::string found =
      at_end() ? "the end of the line" : fmt::format("'{}'", excerpt(text_.substr(next_), shown));
  throw SyntaxError(next_, fmt::format("expected {}, found {}{}{}", what, found,
                                       advice.empty() ? "" : "; ", advice));
}

void write_string(std::string_view characters, Text& out) {
  char* next = out.spare(characters.size() + 2);
  *next++ = '"';
  for (const char byte : characters) {
    if (byte < ' ' || byte > '~' || byte == '"' || byte == '\\')
      return write_escaped(characters, out);
    *next++ = byte;
  }
  *next++ = '"';
  out.end_at(next);
}

}  // namespace tenua::json
