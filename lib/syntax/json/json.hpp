// The JSON notation. A string is a variable, and an array is a symbol with its arguments.
//
//   a term     ["f","x",["a"]]
//   a problem  [LEFT,RIGHT] or {"equations":[[LEFT,RIGHT],...]}; {"unify":[LEFT,RIGHT]},
//              {"match":[LEFT,RIGHT]} or {"matches":[...]}; an object may add "theory":[["c","k"]]
//   an answer  {"mgu":{"x":["b"]}}, {"bindings":{...}} (triangular), {"fail":"clash"|"cycle"|true},
//              {"no_answer":"timeout"|"limit"|"crash"|"garbled"}, or null (not asked)
//   a set      {"unifiers":[{"x":["b"]},{"bindings":{...}}]}, perhaps with "complete":false
//
// A symbol is always written as a string, since 1 and 1.0 are the same number to most programs
// that read JSON. ["1"] is the number, ["'1'"] the atom, and ["\"1\""] the string.
#pragma once

#include "syntax/json/scanner.hpp"
#include "syntax/notation.hpp"
#include "syntax/prefix_builder.hpp"
#include "syntax/prefix_writer.hpp"
#include "term/theory.hpp"

namespace tenua {

class JsonReader final : public Reader {
 public:
  Reading read_problem(std::string_view line, Problem& problem) override;
  Reading read_term(std::string_view line, Terms& terms) override;
  // Takes CLASH, ? and the other words too. Keys that it does not know are passed over.
  void read_answer(std::string_view text, Terms& terms, Answer& answer) override;
  void read_set(std::string_view text, Problem& problem, AnswerSet& set) override;

  // The "ns" of the last answer, rounded, if it had one.
  [[nodiscard]] std::optional<std::uint64_t> ns() const { return ns_; }

 private:
  Reading begin(std::string_view line, Terms& terms);
  void finish(Reading& reading);
  std::string read_symbol();
  void read_one();
  void read_pair();
  void read_binding(std::string_view name, std::size_t offset, const Terms& terms, Answer& answer);
  void read_answer_object(std::string_view text, Terms& terms, Answer& answer);
  std::optional<Outcome> read_member(std::string_view key, const Terms& terms, Answer& answer);
  Outcome read_word(std::string_view key);
  void read_ns();
  // In theories.cpp.
  std::uint32_t read_problem_object();
  void read_theory();
  Outcome read_unifiers(const Terms& terms);
  void read_set_member(const Terms& terms, Answer& member);

  json::Scanner scanner_;
  PrefixBuilder builder_;
  // Of the last problem or answer.
  Theory theory_;
  bool is_matching_ = false;
  std::optional<std::uint64_t> ns_;
  std::vector<Answer> members_;
  bool is_complete_ = true;
};

class JsonWriter final : public Writer {
 public:
  void name_variables(Terms& /*terms*/) override {}  // any name will do
  void write_term(const Terms& terms, Term term, Text& out) override;
  void write_problem(const Problem& problem, Text& out) override;
  void write_answer(const Terms& terms, const Answer& answer, Text& out) override;
  void write_member(const Problem& problem, const Answer& member, bool is_first,
                    Text& out) override;
  void end_set(bool is_complete, Text& out) override;

 private:
  static void write_symbol(std::string_view spelling, Text& out);
  // In theories.cpp.
  void write_problem_object(const Problem& problem, Text& out);
  void write_flat(const Problem& problem, Term term, Text& out);

  PrefixWriter prefix_{']', ","};
};

}  // namespace tenua
