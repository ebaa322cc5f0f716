// Judges the answer to a problem of any kind: syntactic, matching, or with declarations.
#pragma once

#include <memory>

#include "check/checker.hpp"
#include "check/set_finding.hpp"

namespace tenua {
namespace verify {
class SetChecker;
}

class Judge {
 public:
  explicit Judge(CheckOptions options = {});
  ~Judge();
  Judge(const Judge&) = delete;
  Judge& operator=(const Judge&) = delete;

  // A syntactic problem's unifier is a set of one. The evidence is added to the problem's arena.
  Verdict judge(Problem& problem, const AnswerSet& set);
  // After `incomplete` or `missed`: a unifier that the answer does not cover. A huge one is cut
  // short with the constant `...`, as are those of solve().
  [[nodiscard]] const Answer& witness() const { return finding_.witness; }
  // A right answer, ending in `...` if it has over `most` members. TIMEOUT or LIMIT if the checker
  // runs out before it has found any.
  void solve(Problem& problem, AnswerSet& set, std::size_t most = 16);

  // The rest of the evidence: for a set, and for a syntactic problem.
  [[nodiscard]] const SetFinding& finding() const { return finding_; }
  Checker& checker() { return checker_; }
  [[nodiscard]] const CheckOptions& options() const { return options_; }

 private:
  verify::SetChecker& set_checker();
  void solve_syntactic(Problem& problem, Answer& answer);

  CheckOptions options_;
  Checker checker_;
  std::unique_ptr<verify::SetChecker> set_checker_;
  SetFinding finding_;
};

}  // namespace tenua
