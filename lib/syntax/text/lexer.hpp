// Splits the tenua and prolog notations into tokens, one at a time.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "syntax/memo.hpp"
#include "syntax/operators.hpp"
#include "syntax/spelling.hpp"
#include "syntax/text/eight_bytes.hpp"
#include "syntax/unicode.hpp"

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

// What a token is, wherever it stands.
struct Meaning {
  const Operators* operators = &no_operators;  // of a word or sign
  Name name = 0;                               // 0 until Lexer::name() has been asked
  TokenKind kind = TokenKind::end;
  Look look = Look::symbol;  // of a word
  char mark = '\0';          // of punctuation
};

struct Token : Meaning {
  std::string_view spelling;  // valid until the lexer moves on
  std::size_t offset = 0;
  std::size_t tab = std::string_view::npos;  // of the first tab between this token and the last

  [[nodiscard]] bool is(char punctuation) const { return mark == punctuation; }
  [[nodiscard]] bool is_sign(std::string_view sign) const {
    return kind == TokenKind::sign && spelling == sign;
  }
  [[nodiscard]] bool follows_tab() const { return tab != std::string_view::npos; }
};

class Lexer {
 public:
  void start(std::string_view text, std::size_t offset = 0);
  // Under a rule, a word may start with ? and end in primes, and looks like `_1` or else like `f`.
  void set_variable_rule(const VariableRule* rule) {
    rule_ = rule;
    may_recall_ = false;
  }
  [[nodiscard]] const Token& token() const { return token_; }
  // Throws SyntaxError. With `may_end_column`, text behind a tab is left unread, as an `end`
  // token, unless it can only be the rest of a term.
  [[gnu::always_inline]] void advance(bool may_end_column = false) {
    if (!recall()) read_token(may_end_column);
  }
  // Goes on from another offset.
  void jump(std::size_t offset);
  // Moves past white space and comments, and returns the offset of what follows.
  std::size_t skip_layout();

  // Says where name() interns. Returns whether the names that it gave before are void.
  bool use_names_of(Terms& terms);
  // The token as a symbol or variable.
  Name name() { return token_.name != 0 ? token_.name : intern(); }

  [[nodiscard]] std::string_view text() const { return text_; }
  // The byte just after the token, or NUL.
  [[nodiscard]] char following() const { return next_ < text_.size() ? text_[next_] : '\0'; }
  // Whether the text so far has anything that cannot be copied into a column as it stands.
  [[nodiscard]] bool is_copyable() const { return copyable_; }
  void forbid_copying() { copyable_ = false; }

  // Throws "expected WHAT, found" the token, and then the advice if there is some.
  [[noreturn]] void expected(std::string_view what, std::string_view advice = {}) const;

 private:
  // The bytes that may be a token, and their key. It holds the byte after them too, if that could
  // change how they are read.
  struct Guess {
    std::size_t length;
    std::uint64_t key;
  };

  static Guess guess(std::uint64_t bytes);
  bool recall();
  void remember();
  Name intern();
  void read_token(bool may_end_column);
  void read_visible_token();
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
  Terms* terms_ = nullptr;
  EightBytes bytes_;
  TokenMemo<Meaning> memo_;
  bool may_recall_ = false;
};

namespace lexing {

inline constexpr auto is_punctuation = [] {
  std::array<bool, 256> table{};
  for (const char byte : std::string_view("()[]{},|")) table[byte] = true;
  return table;
}();

// 0 for a byte that, behind a word, number or sign, only ends it. Any other is not 0, and tells
// which it is if it is ASCII.
inline constexpr auto telling = [] {
  std::array<std::uint8_t, 256> table{};
  for (std::size_t byte = 0; byte < table.size(); ++byte) {
    if (byte != ' ' && !is_punctuation[byte] &&
        !is_ascii_name_character(static_cast<char32_t>(byte)))
      table[byte] = static_cast<std::uint8_t>(std::min<std::size_t>(byte + 1, 255));
  }
  return table;
}();

}  // namespace lexing

[[gnu::always_inline]] inline Lexer::Guess Lexer::guess(std::uint64_t bytes) {
  // The top byte is left out, since a space may have used it up. A word that is cut short there is
  // never remembered.
  const std::size_t length =
      std::max<std::size_t>(EightBytes::word_length(EightBytes::first(7, bytes)), 1);
  const std::uint64_t after = bytes >> 8 * length & 0xFFU;
  return {length, EightBytes::first(length, bytes) | std::uint64_t{lexing::telling[after]} << 56U};
}

// Takes punctuation, or a token that was met before, behind at most one space.
[[gnu::always_inline]] inline bool Lexer::recall() {
  if (!may_recall_) return false;
  std::size_t start = next_;
  std::uint64_t bytes = bytes_.at(start);
  if ((bytes & 0xFFU) == ' ') {
    bytes >>= 8U;
    ++start;
  }
  std::size_t length = 1;
  if (lexing::is_punctuation[bytes & 0xFFU]) {
    static_cast<Meaning&>(token_) = {.kind = TokenKind::punctuation,
                                     .mark = static_cast<char>(bytes & 0xFFU)};
  } else {
    const Guess guessed = guess(bytes);
    const Meaning* meaning = memo_.find(guessed.key);
    if (meaning == nullptr) return false;
    length = guessed.length;
    static_cast<Meaning&>(token_) = *meaning;
  }
  token_.spelling = {text_.data() + start, length};
  token_.offset = start;
  token_.tab = std::string_view::npos;
  next_ = start + length;
  return true;
}

}  // namespace tenua
