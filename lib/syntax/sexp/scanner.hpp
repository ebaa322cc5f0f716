// Splits Lisp text into tokens. Lists come out as Lisp would print them: `(A . (B))` as `(A B)`,
// and `(A . NIL)` as `(A)`, so a dot is left only before an atom.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tenua::sexp {

enum class Kind : std::uint8_t { open, close, dot, name, literal, end };

struct Token {
  Kind kind = Kind::end;
  std::string text;  // Lisp's name for an atom, or our spelling of a number or string
  std::size_t offset = 0;
};

// All of these throw SyntaxError. Outside all lists, a tab after the first token ends the text.
class Scanner {
 public:
  void start(std::string_view text);
  [[nodiscard]] const Token& token() const { return token_; }
  [[nodiscard]] bool at(Kind kind) const { return token_.kind == kind; }
  [[nodiscard]] bool at_name(std::string_view name) const {
    return at(Kind::name) && token_.text == name;
  }
  void advance();
  [[noreturn]] void expected(std::string_view what, std::string_view advice = {}) const;

 private:
  void skip_layout();
  void scan();
  void scan_atom();
  void scan_enclosed();
  void take_character(bool folds);

  std::string_view text_;
  std::size_t next_ = 0;
  bool has_begun_ = false;
  Token token_;
  // For each open list, how many more parentheses its end has for the tails that were spliced in.
  std::vector<std::uint32_t> splices_;
};

}  // namespace tenua::sexp
