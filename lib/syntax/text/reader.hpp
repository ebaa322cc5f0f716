// The general reader of the tenua and prolog notations, which differ only in their variables.
#pragma once

#include "syntax/notation.hpp"
#include "syntax/text/declarations.hpp"
#include "syntax/text/lexer.hpp"
#include "syntax/text/parser.hpp"

namespace tenua {

class TextReader final : public Reader {
 public:
  // `syntax` is automatic, tenua or prolog.
  explicit TextReader(Syntax syntax)
      : syntax_(syntax), convention_(syntax == Syntax::prolog ? syntax : Syntax::tenua) {}

  Reading read_problem(std::string_view line, Problem& problem) override;
  Reading read_term(std::string_view line, Terms& terms) override;
  void read_answer(std::string_view text, Terms& terms, Answer& answer) override;
  void read_set(std::string_view text, Problem& problem, AnswerSet& set) override;

  // The convention that answers are read in.
  [[nodiscard]] Syntax convention() const { return convention_; }
  void set_convention(Syntax convention) { convention_ = convention; }

 private:
  Reading begin(std::string_view line, Terms& terms);
  void read_side(Parser::Context context, Reading& reading);
  void finish(Terms& terms, Reading& reading);
  [[noreturn]] void refuse_missing_sign() const;
  bool read_sign(std::optional<bool> was_matching);
  void read_binding();
  void parse_answer(Terms& terms, Answer& answer);
  void end_answer();
  void build_answer(Terms& terms, Answer& answer);

  Syntax syntax_;
  Syntax convention_;
  Lexer lexer_;
  Parser parser_{lexer_};
  DeclarationReader declarations_;
  std::vector<std::size_t> binding_offsets_;
};

}  // namespace tenua
