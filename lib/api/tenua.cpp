#include "tenua/tenua.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "check/checker.hpp"
#include "syntax/convention.hpp"
#include "syntax/text/reader.hpp"
#include "syntax/text/writer.hpp"
#include "term/forms.hpp"
#include "unify/unifier.hpp"

namespace tenua {
namespace {

template <class Write>
std::string written(const Problem& problem, Write&& write) {
  TextWriter writer(convention_of(problem, problem.own_variables()));
  Text text;
  write(writer, text);
  return text.str();
}

}  // namespace

Problem read_problem(std::string_view text, std::string_view syntax) {
  const Notation* notation = find_notation(syntax);
  if (notation == nullptr) throw std::invalid_argument(fmt::format("unknown syntax '{}'", syntax));
  Problem problem;
  const Reading reading = notation->make_reader()->read_problem(text, problem);
  if (reading.is_blank) throw SyntaxError(0, "expected a problem, found nothing");
  settle_convention(problem);
  return problem;
}

Answer read_answer(Problem& problem, std::string_view text) {
  Answer answer;
  TextReader(convention_of(problem, problem.own_variables())).read_answer(text, problem, answer);
  return answer;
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
