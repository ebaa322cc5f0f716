// The report's Lisp notation.
//
//   a term                   (F A (G Y))
//   a problem                ((F A X) (F Y B)); several equations are several pairs on one line
//   an explicit answer       ((X . B) (Y F Z)) or NIL
//   a triangular answer      (TRIANGULAR (X G Y) (Y . A))
//   laws, and matching       :THEORY ((C K) (ACU + 0)) :MATCH ((+ X Y) A); each is optional
//   a set                    ((X . A)) ((X . B)), and then :MORE if it is incomplete
#pragma once

#include <utility>

#include "syntax/informal/options.hpp"
#include "syntax/notation.hpp"
#include "syntax/prefix_builder.hpp"
#include "syntax/prefix_writer.hpp"
#include "syntax/sexp/scanner.hpp"
#include "term/theory.hpp"

namespace tenua {

// Whether the scanner is at the start of a problem with laws, or a matching problem.
bool is_at_problem_keyword(const sexp::Scanner& scanner);

class SexpReader final : public Reader {
 public:
  explicit SexpReader(VariableList variables = {}) : variables_(std::move(variables)) {}

  Reading read_problem(std::string_view line, Problem& problem) override;
  Reading read_term(std::string_view line, Terms& terms) override;
  void read_answer(std::string_view text, Terms& terms, Answer& answer) override;
  void read_set(std::string_view text, Problem& problem, AnswerSet& set) override;

 private:
  struct Atom {
    Name name;
    bool is_variable;
  };

  Atom atom();
  [[nodiscard]] bool is_variable(const sexp::Token& token) const;
  Reading begin(std::string_view line, Terms& terms);
  void skip_surplus(Reading& reading);
  void finish(Reading& reading);
  void read_head();
  void read_one();
  void read_rest();
  void read_binding(const Terms& terms, Answer& answer);
  void read_one_answer(Terms& terms, Answer& answer);
  std::string read_declared_name();
  Theory read_theory();

  VariableList variables_;
  sexp::Scanner scanner_;
  PrefixBuilder builder_;
  TokenMemo<Atom> atoms_;
};

class SexpWriter final : public Writer {
 public:
  void name_variables(Terms& terms) override;
  void write_term(const Terms& terms, Term term, Text& out) override;
  void write_problem(const Problem& problem, Text& out) override;
  void write_answer(const Terms& terms, const Answer& answer, Text& out) override;
  void write_member(const Problem& problem, const Answer& member, bool is_first,
                    Text& out) override;
  void end_set(bool is_complete, Text& out) override;

 private:
  void write(const Terms& terms, Term term, bool is_tail, Text& out);
  // Given a Problem, these write its sums flat.
  void write(const Problem& problem, Term term, bool is_tail, Text& out);
  template <class Arena>
  void write_bindings(const Arena& terms, const Answer& answer, Text& out);

  PrefixWriter prefix_{')', " "};
};

}  // namespace tenua
