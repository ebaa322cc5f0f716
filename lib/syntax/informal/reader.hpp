// Reads problems and answers as people write them: the lenient forms, and the notations that have
// only those (ml, haskell, lisp). It knows nothing of the strict reader, which is tried first.
#pragma once

#include <array>
#include <memory>

#include "syntax/informal/bindings.hpp"
#include "syntax/informal/equations.hpp"
#include "syntax/informal/term_reader.hpp"

namespace tenua::informal {

// Time and memory are linear in the line.
class InformalReader final : public Reader {
 public:
  // Any syntax but sexp and json.
  explicit InformalReader(Syntax syntax, VariableList variables = {});

  // Reading::copyable_as is the line's convention if nothing in it is unfit for a column. Whether
  // `auto` would read it the same is for the caller to find out.
  Reading read_problem(std::string_view line, Problem& problem) override;
  Reading read_term(std::string_view line, Terms& terms) override;
  void read_answer(std::string_view text, Terms& terms, Answer& answer) override;
  // After an error the arena is as it was. Sums are not nested.
  void read_members(std::string_view text, Terms& terms, SlashOrder order, AnswerSet& set);

  // The convention that answers are read in.
  [[nodiscard]] Syntax convention() const { return convention_; }
  void set_convention(Syntax convention);
  // Whether the last answer, or its error, depended on the order of slashes.
  [[nodiscard]] bool has_slashes() const { return bindings_.has_slashes; }
  // Whether the last answer was as a Prolog top level gives it.
  [[nodiscard]] bool is_top_level() const { return bindings_.is_top_level; }

 private:
  // The problem is null for a lone term.
  Reading read_line(std::string_view line, Terms& terms, Problem* problem);
  Reading read_from(std::string_view line, std::size_t start, Terms& terms, Problem* problem);
  Reading read_in(Syntax syntax, std::string_view line, std::size_t start, Terms& terms,
                  Problem* problem);
  void read_equations(std::string_view line, Span span, TermReader& reader, Problem& problem);
  [[nodiscard]] bool ends_in_sign() const;
  void refuse_continued_column(std::string_view line) const;
  void collect_members(const Terms& terms, Term first, AnswerSet& set) const;
  TermReader& reader_for(Syntax convention);

  Syntax syntax_;
  VariableList variables_;
  Syntax convention_;
  bool has_stop_ = false;
  Outline outline_;
  Equations equations_;
  Bindings bindings_;
  std::array<std::unique_ptr<TermReader>, 3> readers_;  // of text, types and lisp
};

}  // namespace tenua::informal
