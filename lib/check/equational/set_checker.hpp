// Judges the answer to a matching problem, or to one with declarations.
//
// A member is right if it gives both sides one normal form. The set is complete if each unifier in
// the checker's own complete set is an instance of a member, on the problem's variables.
#pragma once

#include <optional>
#include <vector>

#include "check/equational/members.hpp"
#include "check/equational/plain_solver.hpp"
#include "check/set_finding.hpp"
#include "tenua/verdict.hpp"

namespace tenua::verify {

class SetChecker {
 public:
  explicit SetChecker(CheckOptions options) : options_(options) {}

  // The evidence is added to the problem's arena.
  Verdict judge(Problem& problem, const AnswerSet& set, SetFinding& finding);
  // Up to `most` members of a right answer, none an instance of another.
  void solve(Problem& problem, std::size_t most, AnswerSet& set);

 private:
  void start(Problem& problem);
  void start_search();
  Node next_found();

  Verdict load(const Answer& member, SetFinding& finding);
  bool solves_equations(SetFinding* finding);
  bool is_witness(Node values);
  Verdict judge_within_budget(const AnswerSet& set, SetFinding& finding);
  void drop_instances(AnswerSet& set);

  CheckOptions options_;
  Budget budget_;
  NormalForms forms_{budget_};
  Instantiator instantiator_{forms_};
  Members members_{forms_};
  PlainSolver solver_{forms_};
  PlainMatcher matcher_{forms_};

  Problem* problem_ = nullptr;
  std::vector<Equation> equations_;
  std::vector<Variable> variables_;  // the problem's, or for matching the pattern's
  Parts variable_nodes_;
  Node variable_tuple_ = no_node;
};

}  // namespace tenua::verify
