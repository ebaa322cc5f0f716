#include "shrink/records/domain.hpp"

#include "check/judge.hpp"
#include "stream/record.hpp"
#include "syntax/convention.hpp"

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
  return Judge(check).judge(problem, answer);
}

Outcome right_outcome(Problem& problem, CheckOptions check) {
  if (problem.is_syntactic()) return Checker(check).solve(problem);
  const Verdict verdict = verdict_of(problem, {Outcome::fail, true, {}}, check);
  if (verdict == Verdict::unknown) return Outcome::unasked;
  return verdict == Verdict::ok ? Outcome::fail : Outcome::unified;
}

std::string right_answer(std::string_view problem, CheckOptions check) {
  Record record;
  record.read(problem);
  AnswerSet right;
  Judge(check).solve(record.problem(), right);
  Text written;
  record.writer().write_set(record.problem(), right, written);
  return written.str();
}

}  // namespace tenua
