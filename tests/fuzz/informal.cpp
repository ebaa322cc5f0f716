// The lenient forms, and the notations that have no others.
#include <optional>

#include "check/checker.hpp"
#include "stream/lenient_reader.hpp"
#include "syntax/text/reader.hpp"
#include "syntax/unicode.hpp"
#include "targets.hpp"

namespace tenua::fuzz {
namespace {

// Without the names of the variables.
std::string outline_of(const Problem& problem, const Answer& answer) {
  std::string text = problem.is_matching() ? "<=?" : "=";
  const auto add = [&](Term from, Term end) {
    for (Term cell = from; cell != end; ++cell) {
      text += problem.is_variable(cell) ? " ?" + std::to_string(problem.variable(cell))
                                        : " " + std::string(problem.spelling(problem.name(cell))) +
                                              "/" + std::to_string(problem.arity(cell));
    }
  };
  add(0, problem.own_cells());
  text.append(outcome_word(answer.outcome)).append(answer.triangular ? "[" : "{");
  for (const auto& [variable, term] : answer.bindings) {
    text += ";" + std::to_string(variable);
    add(term, problem.next(term));
  }
  return text;
}

// What the reader makes of column 1, and of that with column 2, as far as it gets.
std::vector<std::string> readings(Reader& reader, std::string_view line) {
  std::vector<std::string> found;
  Problem problem;
  Answer answer;
  try {
    const Reading reading = reader.read_problem(line, problem);
    if (reading.is_blank) return {"blank"};
    found.push_back(outline_of(problem, answer) + std::to_string(reading.end) +
                    (reading.copyable_as ? "copyable" : ""));
    if (reading.end == line.size()) return found;
    reader.read_answer(line.substr(reading.end + 1), problem, answer);
    found.push_back(outline_of(problem, answer));
  } catch (const SyntaxError& error) {
    require(error.offset() <= line.size(), "an error lies in the line", error.what());
  }
  return found;
}

void try_strict_reading(std::string_view line, Syntax syntax) {
  TextReader strict(syntax);
  LenientReader lenient({.syntax = syntax});
  const std::vector<std::string> wanted = readings(strict, line);
  std::vector<std::string> found = readings(lenient, line);
  found.resize(wanted.size());
  require(wanted == found, "what the strict reader takes keeps its meaning", line);
}

std::optional<Verdict> verdict_of_record(Record& record, Answer& answer) {
  if (!record.problem().is_syntactic()) return std::nullopt;
  try {
    record.read_answer(answer);
  } catch (const SyntaxError&) {
    answer.reset(Outcome::unasked);
    return std::nullopt;
  }
  return Checker().judge(record.problem(), answer);
}

// As tenua-check passes a record on: the next tool needs no option, and finds the same verdict.
void try_passing_on(std::string_view line, const RecordOptions& options) {
  Record record(options);
  try {
    if (!record.read(line)) return;
  } catch (const SyntaxError& error) {
    return require(error.offset() <= line.size(), "an error lies in the line", error.what());
  }
  Answer answer;
  const std::optional<Verdict> verdict = verdict_of_record(record, answer);
  Text written;
  written << record.problem_text() << '\t';
  if (verdict && record.is_answer_copyable()) {
    written << record.answer_text();
  } else {
    record.writer().name_variables(record.problem());
    record.writer().write_answer(record.problem(), answer, written);
  }
  require(is_printable(written.view()), "output is printable", written.view());
  Record next;
  try {
    require(next.read(written.view()), "output is no comment", written.view());
  } catch (const SyntaxError& error) {
    require(false, error.what(), written.view());
  }
  require_same(outline_of(record.problem(), {}), outline_of(next.problem(), {}), written.view());
  require(!verdict || verdict == verdict_of_record(next, answer), "same verdict", written.view());
}

void try_own_writer(std::string_view line, Syntax syntax) {
  LenientReader reader({.syntax = syntax});
  Problem problem;
  try {
    if (reader.read_problem(line, problem).is_blank || reader.convention() != syntax) return;
  } catch (const SyntaxError&) {
    return;
  }
  TextWriter writer(syntax);
  writer.name_variables(problem);
  Text written;
  writer.write_problem(problem, written);
  Problem again;
  try {
    reader.read_problem(written.view(), again);
  } catch (const SyntaxError& error) {
    require(false, error.what(), written.view());
  }
  require_same(outline_of(problem, {}), outline_of(again, {}), written.view());
}

void try_notation(std::string_view input, Syntax syntax) {
  const std::string_view line = input.substr(0, input.find('\n'));
  RecordOptions options{.syntax = syntax};
  try_passing_on(line, options);
  options.slash = input.size() % 2 == 0 ? SlashOrder::variable_first : SlashOrder::term_first;
  static const VariableList variables = [] {
    VariableList list;
    list.add("s,t[0-9]+,α");
    return list;
  }();
  options.variables = variables;
  try_passing_on(line, options);
  has_own_terms(syntax) ? try_own_writer(line, syntax) : try_strict_reading(line, syntax);
}

}  // namespace

void lenient_forms(std::string_view input) {
  for (const Syntax syntax : {Syntax::automatic, Syntax::tenua, Syntax::prolog}) {
    try_notation(input, syntax);
  }
}

void ml_types(std::string_view input) { try_notation(input, Syntax::ml); }
void haskell_types(std::string_view input) { try_notation(input, Syntax::haskell); }
void lisp_lists(std::string_view input) { try_notation(input, Syntax::lisp); }

}  // namespace tenua::fuzz
