// The JSON notation. A string is a variable, and an array is a symbol with its arguments.
//
//   a term        ["f","x",["a"]]
//   a problem     [LEFT,RIGHT] or {"equations":[[LEFT,RIGHT],...]}
//   an answer     {"mgu":{"x":["b"]}}, {"bindings":{...}} (triangular),
//   {"fail":"clash"|"cycle"|true},
//                 {"no_answer":"timeout"|"limit"|"crash"|"garbled"}, or null (not asked)
//
// A symbol is always written as a string, since 1 and 1.0 are the same number to most programs
// that read JSON. ["1"] is the number, ["'1'"] the atom, and ["\"1\""] the string.
#pragma once

#include "syntax/json/scanner.hpp"
#include "syntax/notation.hpp"
#include "syntax/prefix_builder.hpp"

namespace tenua {

class JsonReader final : public Reader {
 public:
  Reading read_problem(std::string_view line, Problem& problem) override;
  Reading read_term(std::string_view line, Terms& terms) override;
  // Takes CLASH, ? and the other words too. Keys that it does not know are passed over.
  void read_answer(std::string_view text, Terms& terms, Answer& answer) override;

  // The "ns" of the last answer, rounded, if it had one.
  [[nodiscard]] std::optional<std::uint64_t> ns() const { return ns_; }

 private:
  Reading begin(std::string_view line, Terms& terms);
  void finish(Reading& reading);
  std::string read_symbol();
  void read_one();
  void read_pair();
  std::uint32_t read_equations();
  std::optional<Outcome> read_member(const std::string& key, const Terms& terms, Answer& answer);
  void read_ns();

  json::Scanner scanner_;
  PrefixBuilder builder_;
  std::optional<std::uint64_t> ns_;
};

class JsonWriter final : public Writer {
 public:
  void name_variables(Terms& /*terms*/) override {}  // any name will do
  void write_term(const Terms& terms, Term term, Text& out) override;
  void write_problem(const Problem& problem, Text& out) override;
  void write_answer(const Terms& terms, const Answer& answer, Text& out) override;

 private:
  std::vector<Term> ends_;
};

}  // namespace tenua
