// The general writer of the tenua and prolog notations, and of the equations and answers around the
// terms of ml, haskell and lisp.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "syntax/notation.hpp"
#include "syntax/operators.hpp"
#include "syntax/prefix_writer.hpp"

namespace tenua {

class TermWriter;

class TextWriter final : public Writer {
 public:
  // `convention` is any but automatic, sexp and json.
  explicit TextWriter(Syntax convention = Syntax::tenua) { set_convention(convention); }
  void set_convention(Syntax convention) {
    if (convention != convention_) change_convention(convention);
  }

  void name_variables(Terms& terms) override;
  // Terms and problems quote every symbol that could make `auto` hesitate. Answers are read in
  // their problem's convention, so they need fewer quotes.
  void write_term(const Terms& terms, Term term, Text& out) override;
  void write_problem(const Problem& problem, Text& out) override;
  void write_answer(const Terms& terms, const Answer& answer, Text& out) override;

  // Writes the same as Former and write_answer() would, but straight from the unifier of a
  // syntactic problem. Writes nothing, and returns false, unless the explicit form is small.
  bool write_small_explicit(const Problem& problem, const Substitution& unifier,
                            std::uint64_t max_bytes, Text& out);

  // For messages and traces: these end in "..." once they have about `most_bytes`. A tuple of
  // sides is shown as <s1, s2>.
  std::string show(const Terms& terms, Term term, std::size_t most_bytes);
  std::string show(const Terms& terms, const Answer& answer, std::size_t most_bytes);

  // Given a problem in place of a bare arena, the same write its associative symbols flat.
  void write_term(const Problem& problem, Term term, Text& out);
  void write_answer(const Problem& problem, const Answer& answer, Text& out);
  void write_member(const Problem& problem, const Answer& member, bool is_first,
                    Text& out) override;
  std::string show(const Problem& problem, Term term, std::size_t most_bytes);
  std::string show(const Problem& problem, const Answer& answer, std::size_t most_bytes);
  std::string show(const Problem& problem, const AnswerSet& set, std::size_t most_bytes);

  [[nodiscard]] Syntax convention() const { return convention_; }

 private:
  // The rest of a term whose next argument is being written.
  struct Frame {
    enum class Kind : std::uint8_t { arguments, infix, list, closer } kind;
    char closer;  // NUL for none
    Term term;
    Term argument;
    bool is_sum = false;  // arguments with the same symbol give their own arguments in its place
  };
  // A place for a term: the highest priority that needs no parentheses there.
  struct Slot {
    Term term;
    int priority;
  };

  // What a symbol's spelling says about how it is written.
  struct Facts {
    const Operators* operators = &no_operators;
    enum class Role : std::uint8_t { other, cons, nil, curly, comma, bar } role = Role::other;
    bool is_plain =
        false;  // no operator or bracket, and never in quotes but by the marked convention
  };

  Facts facts(const Terms& terms, Name name);
  Term value_of(const Terms& terms, Term term);
  bool starts_with_number(const Terms& terms, Term term, int priority);
  void change_convention(Syntax convention);
  void write(const Terms& terms, Slot slot, Text& out);
  void write_own_terms(const Terms& terms, Term term, Text& out);
  Slot begin(const Terms& terms, Slot slot, Text& out);
  Slot begin_operator(const Terms& terms, Slot slot, Operator op, Text& out);
  Slot resume(const Terms& terms, Text& out);
  [[nodiscard]] bool is_sum(const Terms& terms, Term term) const;
  [[nodiscard]] bool needs_quotes(const Terms& terms, std::string_view spelling,
                                  bool is_leaf) const;
  void write_symbol(const Terms& terms, std::string_view spelling, bool is_leaf, Text& out) const;

  Syntax convention_ = Syntax::tenua;
  std::shared_ptr<TermWriter> own_terms_;  // for ml, haskell and lisp
  const Problem* declared_ = nullptr;      // during a call that was given one
  bool in_answer_ = false;
  std::size_t stop_at_ = std::string::npos;  // the size of output at which to give up
  std::vector<Frame> frames_;
  const Substitution* through_ = nullptr;  // applied to what is written
  std::uint64_t links_ = 0;                // how many more of its bindings may be followed
  NameMemo<Facts> facts_;
  PrefixWriter plain_{')', ", "};
};

}  // namespace tenua
