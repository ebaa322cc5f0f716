// The tokens of the TPTP language.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tenua::tptp {

enum class Kind : std::uint8_t {
  end,
  word,      // f, $sum, $$system
  quoted,    // 'A name'
  variable,  // X
  number,    // -1, 2/3, 1.5E3
  object,    // "A distinct object"
  sign,      // != or any one character of punctuation
};

struct Token {
  Kind kind = Kind::end;
  std::string_view text;
  std::size_t offset = 0;

  [[nodiscard]] bool is(std::string_view sign) const { return kind == Kind::sign && text == sign; }
  [[nodiscard]] bool opens() const { return is("(") || is("["); }
  [[nodiscard]] bool closes() const { return is(")") || is("]"); }
  // The text without its quotes and escapes.
  [[nodiscard]] std::string characters() const;
};

// Everything here throws SyntaxError.
class Lexer {
 public:
  explicit Lexer(std::string_view text);

  [[nodiscard]] const Token& peek() const { return next_; }
  Token take();
  bool take_if(std::string_view sign);
  void expect(std::string_view sign);
  // "expected WHAT, found" the next token.
  [[noreturn]] void refuse(std::string_view what) const;

 private:
  [[nodiscard]] char at(std::size_t offset) const {
    return offset < text_.size() ? text_[offset] : '\0';
  }
  void skip_layout();
  Kind scan();
  void scan_number();
  void scan_quoted();

  std::string_view text_;
  std::size_t offset_ = 0;
  Token next_;
};

}  // namespace tenua::tptp
