// Splits the tenua and prolog notations into tokens, one at a time.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "syntax/spelling.hpp"

namespace tenua {

// Whether a word is a variable.
using VariableRule = std::function<bool(std::string_view)>;

enum class TokenKind : std::uint8_t {
  word,         // a name without quotes, which may be a variable
  sign,         // a run of characters such as + or =..
  quoted,       // a name in quotes
  literal,      // a number or a string
  punctuation,  // one of ( ) [ ] { } , |
  stop,         // a full stop that ends a clause
  end,
};

struct Token {
  TokenKind kind = TokenKind::end;
  Look look = Look::symbol;   // of a word
  std::string_view spelling;  // valid until the lexer moves on
  std::size_t offset = 0;
  std::size_t tab = std::string_view::npos;  // of the first tab between this token and the last

  [[nodiscard]] bool is(char punctuation) const {
    return kind == TokenKind::punctuation && spelling[0] == punctuation;
  }
  [[nodiscard]] bool is_sign(std::string_view sign) const {
    return kind == TokenKind::sign && spelling == sign;
  }
  [[nodiscard]] bool follows_tab() const { return tab != std::string_view::npos; }
};

class Lexer {
 public:
  void start(std::string_view text, std::size_t offset = 0);
  // Under a rule, a word may start with ? and end in primes, and looks like `_1` or else like `f`.
  void set_variable_rule(const VariableRule* rule) { rule_ = rule; }
  [[nodiscard]] const Token& token() const { return token_; }
  // Throws SyntaxError. With `may_end_column`, text behind a tab is left unread, as an `end`
  // token, unless it can only be the rest of a term.
  void advance(bool may_end_column = false);
  // Goes on from another offset.
  void jump(std::size_t offset);
  // Moves past white space and comments, and returns the offset of what follows.
  std::size_t skip_layout();

  [[nodiscard]] std::string_view text() const { return text_; }
  // The byte just after the token, or NUL.
  [[nodiscard]] char following() const { return next_ < text_.size() ? text_[next_] : '\0'; }
  // Whether the text so far has anything that cannot be copied into a column as it stands.
  [[nodiscard]] bool is_copyable() const { return copyable_; }
  void forbid_copying() { copyable_ = false; }

  // Throws "expected WHAT, found" the token, and then the advice if there is some.
  [[noreturn]] void expected(std::string_view what, std::string_view advice = {}) const;

 private:
  void read_word();
  void read_word_by_rule();
  void read_sign();
  void read_quotes();
  void skip_comment();
  [[nodiscard]] bool continues_term() const;
  void take(TokenKind kind);
  void take(TokenKind kind, std::string spelling);

  const VariableRule* rule_ = nullptr;
  std::string_view text_;
  std::size_t next_ = 0;
  std::size_t tab_ = std::string_view::npos;
  bool copyable_ = true;
  bool is_cut_off_ = false;  // by a comment that a tab has ended
  Token token_;
  std::string respelled_;
};

}  // namespace tenua
