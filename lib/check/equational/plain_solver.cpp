#include "check/equational/plain_solver.hpp"

#include <array>

namespace tenua::verify {
namespace {

using Pairing = std::array<Equation, 2>;

// The ways to pair the arguments of two commutative terms that are worth trying. If the four are
// not all different, one way has all the other's unifiers.
std::vector<Pairing> pairings(const NormalForms& forms, const Equation& equation) {
  const Node s = forms.parts(equation.left)[0].node;
  const Node t = forms.parts(equation.left)[1].node;
  const Node u = forms.parts(equation.right)[0].node;
  const Node v = forms.parts(equation.right)[1].node;
  const Pairing straight{{{s, u}, {t, v}}};
  const Pairing swapped{{{s, v}, {t, u}}};
  if (s == t || u == v || s == u || t == v) return {straight};
  if (s == v || t == u) return {swapped};
  std::vector<Pairing> ways;
  if (may_unify(forms, s, v) && may_unify(forms, t, u)) ways.push_back(swapped);
  if (may_unify(forms, s, u) && may_unify(forms, t, v)) ways.push_back(straight);
  return ways;
}

}  // namespace

void PlainSolver::start(Branch root) {
  choices_.clear();
  choices_.push_back({forms_.mark(), {std::move(root)}, nullptr, 0});
}

// Splits the commutative equation with the fewest pairings. Returns false if there is none.
bool PlainSolver::split_commutative(const Branch& branch, std::vector<Branch>& branches) const {
  std::optional<std::size_t> best;
  std::vector<Pairing> best_ways;
  for (std::size_t index = 0; index < branch.equations.size(); ++index) {
    const auto [left, right] = branch.equations[index];
    const Symbol* symbol = forms_.symbol(left);
    if (symbol == nullptr || symbol->laws != Laws::c || forms_.symbol(right) != symbol) continue;
    std::vector<Pairing> ways = pairings(forms_, branch.equations[index]);
    if (best && ways.size() >= best_ways.size()) continue;
    best = index;
    best_ways = std::move(ways);
    if (best_ways.size() < 2) break;
  }
  if (!best) return false;
  for (const auto& [first, second] : best_ways) {
    Branch& child = branches.emplace_back(branch);
    child.equations[*best] = first;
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
