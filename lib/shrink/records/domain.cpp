#include "shrink/records/domain.hpp"

#include "check/checker.hpp"
#include "stream/record.hpp"
#include "syntax/convention.hpp"
#include "term/forms.hpp"

namespace tenua {

shrink::Domain domain_of(const Restrictions& restrictions) {
  if (restrictions.is_empty()) return {};
  return {[&](const Problem& problem) { return breach_of(problem, restrictions) == Breach::none; },
          restrictions.signature.has_value()};
}

std::string column_of(Problem& problem) {
  Text text;
  TextWriter(settle_convention(problem)).write_problem(problem, text);
  return text.str();
}

Verdict verdict_of(Problem& problem, const AnswerSet& answer, CheckOptions check) {
  return Checker(check).judge(
      problem, answer.members.empty() ? Answer{answer.outcome, false, {}} : answer.members[0]);
}

Outcome right_outcome(Problem& problem, CheckOptions check) {
  return Checker(check).solve(problem);
}

std::string right_answer(std::string_view problem, CheckOptions check) {
  Record record;
  record.read(problem);
  Checker checker(check);
  Answer answer;
  answer.reset(checker.solve(record.problem()));
  if (answer.outcome == Outcome::unified) {
    Substitution unifier;
    checker.closure().unifier(unifier);
    Former().shape(record.problem(), unifier, Form::automatic, Extent::endless, answer);
  }
  Text written;
  record.writer().write_answer(record.problem(), answer, written);
  return written.str();
}

}  // namespace tenua
