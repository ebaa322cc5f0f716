#include "diagnose/trial.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>

#include "check/judge.hpp"
#include "shrink/records/domain.hpp"

namespace tenua::diagnose {
namespace {

bool speaks_of_stack(const Trial& trial) {
  static const RE2 words(
      "(?i)recursion|stack.?(overflow|size|level|limit|exhaust|exceed)|overflowed its stack");
  return RE2::PartialMatch(trial.last_words, words);
}

Symptoms symptom_of_silence(const Trial& trial, Outcome outcome) {
  if (outcome == Outcome::timeout) return symptom::timeout;
  if (outcome == Outcome::limit) return symptom::limit;
  return speaks_of_stack(trial) ? symptom::overflow : symptom::crash;
}

// For bindings that do not unify a problem that has a unifier.
Symptoms symptom_of_bindings(Problem& problem, const AnswerSet& set, CheckOptions check) {
  if (!problem.is_syntactic()) return symptom::wrong;
  Answer answer = set.members.front();
  answer.triangular = true;
  const Verdict verdict = Checker(check).judge(problem, answer);
  if (verdict == Verdict::cyclic) return symptom::circular;
  const bool unifies = verdict == Verdict::ok || verdict == Verdict::not_general;
  return unifies ? symptom::unresolved : symptom::wrong;
}

Symptoms symptom_of(const Trial& trial, Problem& problem, const AnswerSet& set,
                    CheckOptions check) {
  switch (trial.verdict) {
    case Verdict::no_answer:
      return symptom_of_silence(trial, set.outcome);
    case Verdict::missed:
      return symptom::missed;
    case Verdict::incomplete:
      return symptom::incomplete;
    case Verdict::not_general:
      return symptom::too_special;
    case Verdict::wrong_reason:
      return symptom::wrong_reason;
    case Verdict::redundant:
      return symptom::redundant;
    case Verdict::unknown:
      return symptom::unknown;
    default:
      if (set.outcome != Outcome::unified) return symptom::garbled;
      if (trial.verdict == Verdict::cyclic && trial.right == Outcome::unified)
        return symptom::circular;
      return is_failure(trial.right) ? symptom::accepted : symptom_of_bindings(problem, set, check);
  }
}

}  // namespace

// The answer is read from its text, so that it is judged just as tenua-check would judge it.
void judge(Trial& trial, CheckOptions check, Record& record) {
  const std::string line = fmt::format("{}\t{}", trial.problem, trial.answer);
  record.read(line);
  Problem& problem = record.problem();
  trial.size = problem.symbol_count();
  AnswerSet set;
  try {
    record.read_answer(set);
  } catch (const SyntaxError&) {
    set.reset(Outcome::garbled);
  }
  Judge checker(check);
  trial.verdict = checker.judge(problem, set);
  if (trial.verdict == Verdict::ok) return;
  if (trial.verdict == Verdict::incomplete) {
    Text witness;
    record.writer().write_answer(problem, checker.witness(), witness);
    trial.witness = witness.str();
  }
  trial.right = right_outcome(problem, check);
  trial.symptom = symptom_of(trial, problem, set, check);
}

std::string telling_line(std::string_view errors) {
  // Python names the error last, below indented lines of source; most others name it first.
  static const RE2 naming(R"((?i)^(\S.*)?(error|exception|panic|fatal|overflow|assert))");
  std::string_view last;
  std::string_view named;
  while (!errors.empty()) {
    const std::string_view line = errors.substr(0, errors.find('\n'));
    errors.remove_prefix(std::min(errors.size(), line.size() + 1));
    if (line.find_first_not_of(" \t\r") == std::string_view::npos) continue;
    last = line;
    if (RE2::PartialMatch({line.data(), line.size()}, naming)) named = line;
  }
  const std::string_view line = named.empty() ? last : named;
  return std::string(line.substr(std::min(line.size(), line.find_first_not_of(" \t"))));
}

}  // namespace tenua::diagnose
