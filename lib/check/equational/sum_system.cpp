#include "check/equational/sum_system.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "check/partition.hpp"

namespace tenua::verify {
namespace {

const Symbol& symbol_of_equation(const NormalForms& forms, const Equation& equation) {
  const bool takes_right = !forms.can_collapse(equation.left) && forms.can_collapse(equation.right);
  return *forms.symbol(takes_right ? equation.right : equation.left);
}

// For each equation, whether a chain of shared variables leads from it to the first.
std::vector<bool> tied_to_first(NormalForms& forms, const std::vector<Equation>& equations) {
  if (equations.size() == 1) return {true};
  std::vector<Node> sides;
  for (const auto& [left, right] : equations) sides.insert(sides.end(), {left, right});
  const std::vector<Node> subterms = forms.subterms(sides);
  Partition groups;
  groups.reset(static_cast<std::uint32_t>(subterms.size()));
  const auto group_of = [&](Node node) { return groups.find(place_in(subterms, node)); };
  const auto tie = [&](Node one, Node other) {
    if (forms.is_ground(one) || forms.is_ground(other) || group_of(one) == group_of(other)) return;
    groups.join(group_of(one), group_of(other));
  };
  for (const Node node : subterms) {
    for (const Part& part : forms.parts(node)) tie(node, part.node);
  }
  for (const auto& [left, right] : equations) tie(left, right);
  const auto group = [&](const Equation& one) {
    return group_of(forms.is_ground(one.left) ? one.right : one.left);
  };
  std::vector<bool> is_tied;
  is_tied.reserve(equations.size());
  for (const Equation& equation : equations)
    is_tied.push_back(group(equation) == group(equations[0]));
  return is_tied;
}

}  // namespace

SumSystem::SumSystem(NormalForms& forms, const Branch& branch)
    : forms_(forms), sum_(symbol_of_equation(forms, branch.equations.front())), rest_(branch) {
  rest_.equations.clear();
  std::map<Node, Coefficients> columns;
  const std::vector<bool> is_tied = tied_to_first(forms, branch.equations);
  for (std::size_t index = 0; index < branch.equations.size(); ++index) {
    const Equation& equation = branch.equations[index];
    if (!is_tied[index] || &symbol_of_equation(forms, equation) != &sum_) {
      rest_.equations.push_back(equation);
      continue;
    }
    std::map<Node, std::int64_t> row;
    for (const auto& [node, times] : forms.summands(equation.left, sum_)) {
      row[node] += static_cast<std::int64_t>(times);
    }
    for (const auto& [node, times] : forms.summands(equation.right, sum_)) {
      row[node] -= static_cast<std::int64_t>(times);
    }
    for (const auto& [node, coefficient] : row) {
      if (coefficient != 0) columns[node].emplace_back(rows_, coefficient);
    }
    ++rows_;
  }
  for (auto& [node, column] : columns) {
    unknowns_.push_back(node);
    coefficients_.push_back(std::move(column));
  }
}

std::optional<Equation> SumSystem::undecided() const {
  std::set<Node> pending(unknowns_.begin(), unknowns_.end());
  while (!pending.empty()) {
    const Node alien = pending.extract(std::prev(pending.end())).value();
    if (!forms_.can_collapse(alien)) continue;
    const Node unit = forms_.symbol(alien)->unit;
    for (const Part& part : forms_.parts(alien)) {
      if (forms_.is_variable(part.node) && !rest_.excludes(part.node, unit)) {
        return Equation{part.node, unit};
      }
      pending.insert(part.node);
    }
  }
  return std::nullopt;
}

// Under a unit, one subset can stand for all that differ in which fresh variables vanish. But if
// another associative symbol is still to be solved, they could vanish later, and pass a variable
// back and forth between the two for ever. So then the variables that live on are settled here,
// as if there were no unit, and the argument of Fages (1984) that the search ends holds again.
// The result has the highest node first.
std::vector<Node> SumSystem::constrained_variables() {
  std::vector<Node> roots;
  for (const auto& [left, right] : rest_.equations) roots.insert(roots.end(), {left, right});
  for (const Node node : unknowns_) {
    if (!forms_.is_variable(node)) roots.push_back(node);
  }
  std::vector<Node> living = forms_.subterms(roots);
  const bool is_mixed = std::ranges::any_of(living, [&](Node node) {
    const Symbol* symbol = forms_.symbol(node);
    return symbol != nullptr && symbol != &sum_ && symbol->laws != Laws::c &&
           !forms_.is_ground(node);
  });
  if (!is_mixed) living.clear();
  return living;
}

void SumSystem::find_subsets() {
  const bool has_unit = sum_.unit != no_node;
  const std::vector<Node> constrained = has_unit ? constrained_variables() : std::vector<Node>();
  std::vector<Subsets::Unknown> kinds;
  for (const Node node : unknowns_) {
    const bool is_alien = !forms_.is_variable(node);
    kinds.push_back({is_alien, is_alien || !has_unit || rest_.excludes(node, sum_.unit),
                     !is_alien && has_unit &&
                         !std::ranges::binary_search(constrained, node, std::greater<>())});
  }
  std::set<std::pair<Node, Node>> occurrences;  // a variable, and an alien that has it
  for (const Node alien : unknowns_) {
    if (forms_.is_variable(alien) || forms_.is_ground(alien)) continue;
    for (const Node node : forms_.subterms(alien)) {
      if (forms_.is_variable(node) && std::ranges::binary_search(unknowns_, node)) {
        occurrences.emplace(node, alien);
      }
    }
    forms_.budget().hold(48 * occurrences.size());
  }
  // A solution's aliens are all the same summand. Each has it once, and no variable in it has it.
  const auto may_add = [&](const Solution& vector, std::uint32_t added) {
    return std::ranges::all_of(vector, [&](const auto& entry) {
      const auto [older, newer] = std::minmax(unknowns_[added], unknowns_[entry.first]);
      if (!kinds[added].is_alien || !kinds[entry.first].is_alien) {
        return !occurrences.contains({older, newer});
      }
      return older != newer && forms_.label(older) == forms_.label(newer) &&
             may_unify(forms_, older, newer);
    });
  };
  std::vector<Solution> basis = minimal_solutions(coefficients_, rows_, may_add, forms_.budget());
  subsets_.emplace(std::move(basis), std::move(kinds), forms_.budget());
}

bool SumSystem::apply_subset(Instantiator& instantiator, Branch& child) {
  child = rest_;
  std::vector<Parts> sums(unknowns_.size());
  for (const std::uint32_t place : subsets_->chosen()) {
    const Solution& solution = subsets_->solution(place);
    Node summand = no_node;
    for (const auto& [unknown, value] : solution) {
      const Node node = unknowns_[unknown];
      if (forms_.is_variable(node)) continue;
      if (summand != no_node) child.equations.push_back({summand, node});
      summand = node;
    }
    if (summand == no_node) {
      summand = forms_.variable(child.first_unused++);
      if (sum_.unit != no_node && !subsets_->is_always_chosen(place)) {
        child.disequations.push_back({summand, sum_.unit});
      }
    }
    for (const auto& [unknown, value] : solution) sums[unknown].push_back({summand, value});
  }
  instantiator.start(true);
  for (std::size_t unknown = 0; unknown < unknowns_.size(); ++unknown) {
    if (!forms_.is_variable(unknowns_[unknown])) continue;
    instantiator.bind(unknowns_[unknown], forms_.make(sum_.label, sums[unknown]));
  }
  // A cycle passes through an alien, which does not collapse, so it has no solution.
  for (const Node node : unknowns_) instantiator.apply(node);
  return instantiator.dropped().empty() && child.instantiate(forms_, instantiator);
}

bool SumSystem::next(Instantiator& instantiator, Branch& child) {
  if (!subsets_) find_subsets();
  const Node mark = forms_.mark();
  while (subsets_->next()) {
    if (apply_subset(instantiator, child)) return true;
    forms_.forget_since(mark);
  }
  return false;
}

}  // namespace tenua::verify
