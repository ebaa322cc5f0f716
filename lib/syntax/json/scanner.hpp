// Reads JSON a piece at a time. A JSON library would not do here: its document would hold a term
// a second time, its events have no offsets for errors in the term, and it cannot stop at the tab
// that ends a column.
#pragma once

#include <cstring>
#include <string>
#include <string_view>

#include "syntax/buffer.hpp"

namespace tenua::json {

// Each function first moves past white space. All throw SyntaxError, and none recurses.
class Scanner {
 public:
  void start(std::string_view text, std::size_t offset = 0) {
    text_ = text;
    next_ = offset;
  }
  // The next byte, or NUL at the end.
  char peek() { return at_end() ? '\0' : text_[next_]; }
  // The offset of the next byte.
  std::size_t offset() {
    while (next_ < text_.size() && is_space(text_[next_])) ++next_;
    return next_;
  }
  [[nodiscard]] bool at_end() { return offset() == text_.size(); }
  [[nodiscard]] bool at_number() { return peek() == '-' || (peek() >= '0' && peek() <= '9'); }
  // Moves past the token if it is next.
  bool take(std::string_view token) {
    if (text_.size() - offset() < token.size() ||
        std::memcmp(text_.data() + next_, token.data(), token.size()) != 0) {
      return false;
    }
    next_ += token.size();
    return true;
  }
  void expect(std::string_view token, std::string_view advice = {});
  // The characters of a string, until the next call.
  const std::string& string(std::string_view what = "a string");
  // Moves past a string of ASCII letters, digits and underscores that starts with a letter, and
  // returns them. Most names are such, and need no decoding. Empty if none is next.
  std::string_view take_word();
  // A number as typed.
  std::string_view number();
  // Moves past any value, and returns its text.
  std::string_view skip_value();
  // The offset of the tab or the end that must come next; this alone stops at a tab.
  std::size_t end_of_column();

  // Reads an object: take_member(key, offset of the key) must read each value.
  template <class TakeMember>
  void object(TakeMember take_member) {
    expect("{");
    if (take("}")) return;
    do {
      const std::size_t start = offset();
      const std::string key = string("a key in double quotes");
      expect(":");
      take_member(key, start);
    } while (take(","));
    if (!take("}")) expected("',' or '}'");
  }

  [[noreturn]] void expected(std::string_view what, std::string_view advice = {});

 private:
  static bool is_space(char byte) {
    return byte <= ' ' && (byte == ' ' || byte == '\t' || byte == '\n' || byte == '\r');
  }
  char32_t escape();
  char32_t code_unit();
  void skip_scalar();

  std::string_view text_;
  std::size_t next_ = 0;
  std::string characters_;
};

// Control characters are escaped, and a byte that is not UTF-8 becomes U+FFFD.
void write_string(std::string_view characters, Text& out);

}  // namespace tenua::json
