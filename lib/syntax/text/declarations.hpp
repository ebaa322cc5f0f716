// Declarations as text: `ac(+), acu(*, 1)`, before a problem's `|-` or as the value of --theory.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/notation.hpp"
#include "syntax/text/lexer.hpp"
#include "term/theory.hpp"

namespace tenua {

// Throws SyntaxError.
Theory read_theory(std::string_view text);
// Reads back the same in either convention.
std::string theory_text(const Theory& theory);

// Whether `|-` or `⊢` stands outside all brackets, before the first equation's sign. No problem
// without declarations has that, though `[a|-b]` has the same two characters.
bool has_declarations(std::string_view line);

class DeclarationReader {
 public:
  // Reads from the lexer's token on, and leaves it on the first token of the problem.
  void read_to_turnstile(Lexer& lexer);
  void read_to_end(Lexer& lexer);
  // Throws SyntaxError if a name that was read is a variable in the convention.
  void refuse_variables(Syntax convention) const;

  [[nodiscard]] const Theory& theory() const { return theory_; }

 private:
  struct Word {
    std::string spelling;
    std::size_t offset;
  };

  void read_list(Lexer& lexer);
  void read_declaration(Lexer& lexer);
  std::string read_name(Lexer& lexer, bool is_unit);

  Theory theory_;
  std::vector<Word> doubtful_;  // the names that some convention takes for variables
};

}  // namespace tenua
