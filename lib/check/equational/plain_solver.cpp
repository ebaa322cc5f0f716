#include "check/equational/plain_solver.hpp"

#include <algorithm>

namespace tenua::verify {

void PlainSolver::start(Branch root) {
  choices_.clear();
  choices_.push_back({forms_.mark(), {std::move(root)}, nullptr, 0});
}

// Returns false if there is no commutative equation.
bool PlainSolver::split_commutative(const Branch& branch, std::vector<Branch>& branches) const {
  const auto found = std::ranges::find_if(branch.equations, [&](const Equation& equation) {
    return common_laws(forms_, equation) == Laws::c;
  });
  if (found == branch.equations.end()) return false;
  for (const auto& [first, second] : pairings(forms_, *found)) {
    Branch& child = branches.emplace_back(branch);
    child.equations[static_cast<std::size_t>(found - branch.equations.begin())] = first;
    child.equations.push_back(second);
  }
  return true;
}

void PlainSolver::split(const Branch& branch) {
  const std::size_t bytes = sizeof(Choice) + 2 * branch.equations.size() * sizeof(Equation);
  Choice choice{forms_.mark(), {}, nullptr, bytes + (choices_.empty() ? 0 : choices_.back().bytes)};
  forms_.budget().hold(choice.bytes);
  if (!split_commutative(branch, choice.branches)) {
    choice.system = std::make_unique<SumSystem>(forms_, branch);
    if (const std::optional<Equation> question = choice.system->undecided()) {
      choice.system.reset();
      choice.branches.assign(2, branch);
      choice.branches[0].equations.push_back(*question);
      choice.branches[1].disequations.push_back(*question);
    }
  }
  choices_.push_back(std::move(choice));
}

bool PlainSolver::take_next(Branch& branch) {
  while (!choices_.empty()) {
    Choice& choice = choices_.back();
    forms_.forget_since(choice.mark);
    if (choice.system && choice.system->next(instantiator_, branch)) return true;
    const bool has_one = !choice.branches.empty();
    if (has_one) {
      branch = std::move(choice.branches.back());
      choice.branches.pop_back();
    }
    if (choice.branches.empty()) choices_.pop_back();
    if (has_one) return true;
  }
  return false;
}

Node PlainSolver::next() {
  Branch branch;
  while (take_next(branch)) {
    if (!branch.simplify(forms_, instantiator_)) continue;
    if (branch.equations.empty()) return branch.values;
    split(branch);
  }
  return no_node;
}

}  // namespace tenua::verify
