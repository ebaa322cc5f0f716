// The notations, behind one interface. A new one is a file and a line in notation.cpp.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/buffer.hpp"
#include "tenua/error.hpp"
#include "tenua/substitution.hpp"

namespace tenua {

enum class Syntax : std::uint8_t {
  automatic,
  tenua,
  prolog,
  sexp,
  json,
  ml,
  haskell,
  lisp,
  // Two more conventions for tenua's terms. A line chooses them, and no option does.
  textbook,  // tenua's variables beside capitalised symbols, as in Knows(John, x)
  marked,    // the variables are those with a ?, and those of --vars
};

// Whether only the terms are the notation's own, and equations and answers are as in tenua.
constexpr bool has_own_terms(Syntax syntax) {
  return syntax == Syntax::ml || syntax == Syntax::haskell || syntax == Syntax::lisp;
}

// What a reader has to say about the first column of a line.
struct Reading {
  std::size_t end = 0;  // the offset of the tab after the column, or the line's length
  // Set if the column may be copied as typed: to the convention in which `auto`
  // will read it back as the same terms.
  std::optional<Syntax> copyable_as;
  bool is_blank = false;  // nothing but comments; no terms were read
  std::vector<SyntaxError> warnings;
};

// All of these throw SyntaxError, and none recurses.
class Reader {
 public:
  virtual ~Reader() = default;
  // Clears the problem, then reads it from the start of the line.
  virtual Reading read_problem(std::string_view line, Problem& problem) = 0;
  // Clears the arena, then reads one term from the start of the line. It is term 0.
  virtual Reading read_term(std::string_view line, Terms& terms) = 0;
  // Reads all of the text, and adds its terms and any new variables to the arena. Under `auto`
  // the variables are those of the convention that the last problem or term was in.
  virtual void read_answer(std::string_view text, Terms& terms, Answer& answer) = 0;
  // The same for a problem that is not syntactic: members with bars between them, or a word. Flat
  // sums are nested, and every failure is Outcome::fail. Unless overridden, it reads one member.
  virtual void read_set(std::string_view text, Problem& problem, AnswerSet& set);
};

// All of these append to `out`, and none recurses.
class Writer {
 public:
  virtual ~Writer() = default;
  // Renames those variables that would not read back as variables. Call it before writing terms
  // that came from another notation.
  virtual void name_variables(Terms& terms) = 0;
  virtual void write_term(const Terms& terms, Term term, Text& out) = 0;
  virtual void write_problem(const Problem& problem, Text& out) = 0;
  virtual void write_answer(const Terms& terms, const Answer& answer, Text& out) = 0;

  // A set, one member at a time; there must be one before end_set(). Unless overridden, they write
  // `{...} | {...} | ...`.
  virtual void write_member(const Problem& problem, const Answer& member, bool is_first, Text& out);
  virtual void end_set(bool is_complete, Text& out);
  // A whole set, or its word. For a syntactic problem that is the same as write_answer().
  void write_set(const Problem& problem, const AnswerSet& set, Text& out);
};

struct Notation {
  std::string_view name;
  Syntax syntax;
  std::unique_ptr<Reader> (*make_reader)();
  std::unique_ptr<Writer> (*make_writer)();  // null for `auto`
};

std::span<const Notation> notations();
const Notation& notation(Syntax syntax);
// Null if there is none of that name.
const Notation* find_notation(std::string_view name);

// Makes the set hold that one answer: as its only member, or as its outcome.
void assign_answer(AnswerSet& set, const Answer& answer);
// The reverse. Throws SyntaxError if the set has several members, or is incomplete.
void take_only_member(AnswerSet& set, Answer& answer);
// Whether a variable that the answer binds stands in one of its terms.
bool uses_bound_variable(const Terms& terms, const Answer& answer);

// CLASH, TIMEOUT, ? and so on. Outcome::unified has no word.
std::string_view outcome_word(Outcome outcome);
std::optional<Outcome> outcome_of_word(std::string_view word);

}  // namespace tenua
