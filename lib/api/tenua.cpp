#include "tenua/tenua.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "check/checker.hpp"
#include "stream/lenient_reader.hpp"
#include "syntax/convention.hpp"
#include "syntax/informal/marks.hpp"
#include "syntax/text/writer.hpp"
#include "term/forms.hpp"
#include "unify/unifier.hpp"

namespace tenua {
namespace {

template <class Write>
std::string written(const Problem& problem, Write&& write) {
  TextWriter writer(settled_convention(problem));
  Text text;
  write(writer, text);
  return text.str();
}

RecordOptions record_options(const ReadOptions& options) {
  const Notation* notation = find_notation(options.syntax);
  if (notation == nullptr) {
    throw std::invalid_argument(fmt::format("unknown syntax '{}'", options.syntax));
  }
  RecordOptions record{.syntax = notation->syntax, .is_tuned = false};
  if (!options.variables.empty()) record.variables.add(options.variables);
  if (options.slash == "var/term") {
    record.slash = SlashOrder::variable_first;
  } else if (options.slash == "term/var") {
    record.slash = SlashOrder::term_first;
  } else if (!options.slash.empty()) {
    throw std::invalid_argument(fmt::format("unknown order of slashes '{}'", options.slash));
  }
  return record;
}

}  // namespace

Problem read_problem(std::string_view text, std::string_view syntax) {
  LenientReader reader(record_options({.syntax = std::string(syntax)}));
  Problem problem;
  if (reader.read_problem(text, problem).is_blank) {
    throw SyntaxError(0, "expected a problem, found nothing");
  }
  reader.was_strict() ? settle_convention(problem) : settle_or_mark(problem);
  return problem;
}

Answer read_answer(Problem& problem, std::string_view text) {
  const Syntax convention = settled_convention(problem);
  const bool is_alist =
      convention == Syntax::marked && (text.starts_with("((") || text == "nil" || text == "NIL");
  LenientReader reader({});
  reader.set_convention(is_alist ? Syntax::lisp : convention);
  Answer answer;
  reader.read_answer(text, problem, answer);
  return answer;
}

ParsedRecord read_record(std::string_view line, const ReadOptions& options) {
  Record record(record_options(options));
  if (!record.read(line)) throw SyntaxError(0, "expected a problem, found nothing");
  ParsedRecord parsed;
  if (record.problem().is_syntactic()) {
    record.read_answer(parsed.answer);
  } else {
    record.read_answer(parsed.set);
  }
  parsed.problem = std::move(record.problem());
  record.lenient_convention() ? settle_or_mark(parsed.problem) : settle_convention(parsed.problem);
  return parsed;
}

Answer unify(Problem& problem, std::string_view algorithm) {
  if (!problem.is_syntactic()) throw std::invalid_argument("the answer to this problem is a set");
  const Algorithm* chosen = algorithm.empty() ? &default_algorithm() : find_algorithm(algorithm);
  if (chosen == nullptr)
    throw std::invalid_argument(fmt::format("unknown algorithm '{}'", algorithm));
  Substitution unifier;
  Answer answer;
  answer.reset(chosen->make({})->unify(problem, unifier));
  if (answer.outcome == Outcome::unified) {
    unifier.extend(problem.variable_count());
    Former().shape(problem, unifier, Form::automatic, Extent::endless, answer);
  }
  return answer;
}

Verdict check(Problem& problem, const Answer& answer, CheckOptions options) {
  if (!problem.is_syntactic()) throw std::invalid_argument("the answer to this problem is a set");
  return Checker(options).judge(problem, answer);
}

std::string to_string(const Problem& problem) {
  return written(problem,
                 [&](TextWriter& writer, Text& text) { writer.write_problem(problem, text); });
}

std::string to_string(const Problem& problem, Term term) {
  return written(problem,
                 [&](TextWriter& writer, Text& text) { writer.write_term(problem, term, text); });
}

std::string to_string(const Problem& problem, const Answer& answer) {
  return written(
      problem, [&](TextWriter& writer, Text& text) { writer.write_answer(problem, answer, text); });
}

}  // namespace tenua
