#include "check/judge.hpp"

#include <algorithm>

#include "check/equational/set_checker.hpp"
#include "term/forms.hpp"

namespace tenua {

std::string why_unjudgeable(const Problem& problem, const CheckOptions& options) {
  if (problem.is_matching()) return {};
  for (const Declaration& one : problem.declarations()) {
    if (one.laws != Laws::a) continue;
    return "expected '<=?' under a(" + std::string(problem.spelling(one.symbol)) +
           "): with associativity alone, a complete set of unifiers can be infinite";
  }
  if (options.rational && !problem.is_syntactic()) {
    return "expected no declarations with --rational: the laws are known for finite terms only";
  }
  return {};
}

Judge::Judge(CheckOptions options) : options_(options), checker_(options) {}
Judge::~Judge() = default;

verify::SetChecker& Judge::set_checker() {
  if (!set_checker_) set_checker_ = std::make_unique<verify::SetChecker>(options_);
  return *set_checker_;
}

void Judge::solve_syntactic(Problem& problem, Answer& answer) {
  answer.reset(checker_.solve(problem));
  if (answer.outcome != Outcome::unified) return;
  Substitution unifier;
  checker_.closure().unifier(unifier);
  unifier.extend(problem.variable_count());
  Former().shape(problem, unifier, Form::automatic, Extent::endless, answer);
}

Verdict Judge::judge(Problem& problem, const AnswerSet& set) {
  if (!problem.is_syntactic() || set.members.size() > 1 || !set.is_complete) {
    return set_checker().judge(problem, set, finding_);
  }
  if (!set.members.empty()) return checker_.judge(problem, set.members.front());
  Answer word;
  word.reset(set.outcome == Outcome::unified ? Outcome::fail : set.outcome);
  const Verdict verdict = checker_.judge(problem, word);
  if (verdict == Verdict::missed) solve_syntactic(problem, finding_.witness);
  return verdict;
}

void Judge::solve(Problem& problem, AnswerSet& set, std::size_t most) {
  if (!problem.is_syntactic())
    return set_checker().solve(problem, std::max<std::size_t>(most, 1), set);
  Answer answer;
  solve_syntactic(problem, answer);
  set.reset(answer.outcome);
  if (answer.outcome == Outcome::unified) set.members.push_back(answer);
}

}  // namespace tenua
