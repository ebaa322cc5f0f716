#include "check/equational/branch.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace tenua::verify {
namespace {

enum class Heads : std::uint8_t { equal_terms, clash, same_free_symbol, undecided };

Heads compare_heads(const NormalForms& forms, Node left, Node right) {
  if (left == right) return Heads::equal_terms;
  if (forms.is_ground(left) && forms.is_ground(right)) return Heads::clash;
  for (const Node side : {left, right}) {
    if (forms.is_variable(side) || forms.can_collapse(side)) return Heads::undecided;
  }
  if (forms.label(left) != forms.label(right)) return Heads::clash;
  return forms.symbol(left) == nullptr ? Heads::same_free_symbol : Heads::undecided;
}

// Offers a binding for each equation that has a variable as a side. Returns how many were taken.
std::size_t bind_variables(const NormalForms& forms, const std::vector<Equation>& equations,
                           Instantiator& instantiator) {
  return static_cast<std::size_t>(std::ranges::count_if(equations, [&](const Equation& one) {
    return (forms.is_variable(one.left) && instantiator.bind(one.left, one.right)) ||
           (forms.is_variable(one.right) && instantiator.bind(one.right, one.left));
  }));
}

enum class Elimination : std::uint8_t { bound, none, cycle };

// The laws keep every variable, so a term whose head stays is larger than any variable in it.
Elimination bind_one_variable(NormalForms& forms, const std::vector<Equation>& equations,
                              Instantiator& instantiator) {
  for (auto [variable, term] : equations) {
    if (!forms.is_variable(variable)) std::swap(variable, term);
    if (!forms.is_variable(variable)) continue;
    const std::vector<Node> inside = forms.subterms(term);
    if (std::ranges::find(inside, variable) == inside.end()) {
      instantiator.bind(variable, term);
      return Elimination::bound;
    }
    if (!forms.can_collapse(term)) return Elimination::cycle;
  }
  return Elimination::none;
}

}  // namespace

bool may_unify(const NormalForms& forms, Node left, Node right) {
  std::array<Equation, 32> pairs{{{left, right}}};
  for (std::size_t done = 0, count = 1; done < count; ++done) {
    const auto [one, other] = pairs[done];
    const Heads heads = compare_heads(forms, one, other);
    if (heads == Heads::clash) return false;
    if (heads != Heads::same_free_symbol) continue;
    for (std::size_t index = 0; index < forms.parts(one).size() && count < pairs.size(); ++index) {
      pairs[count++] = {forms.parts(one)[index].node, forms.parts(other)[index].node};
    }
  }
  return true;
}

bool Branch::excludes(Node variable, Node unit) const {
  return std::ranges::find(disequations, Equation{variable, unit}) != disequations.end();
}

bool Branch::instantiate(const NormalForms& forms, Instantiator& instantiator) {
  for (auto& [variable, unit] : disequations) {
    variable = instantiator.apply(variable);
    if (variable == unit) return false;
  }
  std::erase_if(disequations, [&](const Equation& one) { return !forms.is_variable(one.left); });
  for (auto& [left, right] : equations) {
    left = instantiator.apply(left);
    right = instantiator.apply(right);
  }
  values = instantiator.apply(values);
  return true;
}

bool Branch::decompose(NormalForms& forms) {
  std::vector<Equation> pending(equations.rbegin(), equations.rend());
  equations.clear();
  std::set<std::pair<Node, Node>> seen;  // terms are dags, so a pair may be met very often
  while (!pending.empty()) {
    forms.budget().spend(4);
    const auto [left, right] = pending.back();
    pending.pop_back();
    const Heads heads = compare_heads(forms, left, right);
    if (heads == Heads::clash) return false;
    if (heads == Heads::equal_terms || !seen.insert(std::minmax(left, right)).second) continue;
    if (heads == Heads::undecided) {
      equations.push_back({left, right});
      continue;
    }
    for (std::size_t index = forms.parts(left).size(); index-- > 0;) {
      pending.push_back({forms.parts(left)[index].node, forms.parts(right)[index].node});
    }
  }
  return true;
}

bool Branch::simplify(NormalForms& forms, Instantiator& instantiator) {
  for (;;) {
    if (!decompose(forms)) return false;
    // Many variables go in one pass. A binding that is dropped for a cycle stays as an equation.
    instantiator.start(true);
    const std::size_t bound = bind_variables(forms, equations, instantiator);
    if (bound == 0) return true;
    if (!instantiate(forms, instantiator)) return false;
    if (instantiator.dropped().size() < bound) continue;

    instantiator.start(false);
    const Elimination elimination = bind_one_variable(forms, equations, instantiator);
    if (elimination != Elimination::bound) return elimination == Elimination::none;
    if (!instantiate(forms, instantiator)) return false;
  }
}

}  // namespace tenua::verify
