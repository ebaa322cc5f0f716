// Judges an answer, in almost linear time, without expanding it.
//
// A substitution is a unifier if both sides unfold to the same tree. That is decided on the dags,
// by assuming pairs of nodes equal while their arguments are compared (Hopcroft and Karp 1971).
// Any unifier is the most general one followed by some substitution of the variables that it
// leaves free. So it is most general itself exactly if it sends the free classes of the Closure to
// variables, and different classes to different ones.
#pragma once

#include <vector>

#include "check/closure.hpp"
#include "check/partition.hpp"
#include "tenua/substitution.hpp"
#include "tenua/verdict.hpp"

namespace tenua {

// The evidence for the last verdict.
struct Finding {
  // malformed: the variable that is bound twice. cyclic: one that never resolves. not-general:
  // one that should be free but has the value `left`, or should differ from `other_variable`.
  Variable variable = no_term;
  Variable other_variable = no_term;
  // not-unifier: what the sides have at the first place where they differ.
  Term left = no_term;
  Term right = no_term;
};

class Checker {
 public:
  explicit Checker(CheckOptions options = {}) : options_(options) {}

  // The answer's terms are in the problem's arena. Copies of them may be added to it.
  Verdict judge(Problem& problem, const Answer& answer);

  [[nodiscard]] const Finding& finding() const { return finding_; }
  // After not-unifier: the way down to the place, as function terms with an argument number from 1.
  [[nodiscard]] std::vector<std::pair<Term, std::uint32_t>> path() const;
  // After a substitution that resolves: what stands at the term once it is applied, at the root.
  [[nodiscard]] Term value(Term term) const;

  // The right outcome: unified, clash or cycle. After `unified`, closure().unifier() has the rest.
  Outcome solve(const Problem& problem);
  Closure& closure() { return closure_; }

 private:
  struct Frame {
    Term parent;
    Term left;  // the next arguments to compare
    Term right;
    std::uint32_t compared;
  };

  Verdict judge_failure(Outcome claimed);
  bool load(Problem& problem, const Answer& answer);
  bool resolves();
  bool resolves(Variable start);
  bool makes_sides_equal();
  bool is_most_general();

  CheckOptions options_;
  const Problem* problem_ = nullptr;
  bool is_triangular_ = false;
  Substitution given_;
  Closure closure_;
  Partition assumed_equal_;
  Finding finding_;
  std::vector<Frame> frames_;
  std::vector<std::uint8_t> colours_;
  std::vector<std::pair<Variable, Term>> scans_;
  std::vector<Variable> claimed_by_;
};

}  // namespace tenua
