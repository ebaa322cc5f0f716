#include "check/equational/branch.hpp"

#include <algorithm>
#include <map>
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

// False if the second sum can get no further summands, and has too few with some head.
bool has_enough_heads(const NormalForms& forms, const Parts& sum, const Parts& other) {
  const auto keeps_head = [&](const Part& part) {
    return !forms.is_variable(part.node) && !forms.can_collapse(part.node);
  };
  if (!std::ranges::all_of(other, keeps_head)) return true;
  std::map<Label, std::uint64_t> heads;
  for (const auto& [node, times] : other) {
    heads[forms.label(node)] = count_sum(heads[forms.label(node)], times);
  }
  return std::ranges::all_of(sum, [&](const Part& part) {
    if (!keeps_head(part)) return true;
    std::uint64_t& left = heads[forms.label(part.node)];
    return std::exchange(left, left - part.times) >= part.times;
  });
}

// Strikes out what two sums of one symbol have in common. Nothing if they plainly have no unifier.
std::optional<Equation> cancelled(NormalForms& forms, const Equation& sums) {
  const Symbol& sum = *forms.symbol(sums.left);
  Parts left = forms.summands(sums.left, sum);
  Parts right = forms.summands(sums.right, sum);
  for (Part& part : left) {
    const auto same = std::ranges::lower_bound(right, part.node, {}, &Part::node);
    if (same == right.end() || same->node != part.node) continue;
    const std::uint64_t common = std::min(part.times, same->times);
    part.times -= common;
    same->times -= common;
  }
  for (Parts* side : {&left, &right}) {
    std::erase_if(*side, [](const Part& part) { return part.times == 0; });
    if (side->empty() && sum.unit == no_node) return std::nullopt;
  }
  if (!has_enough_heads(forms, left, right) || !has_enough_heads(forms, right, left)) {
    return std::nullopt;
  }
  return Equation{forms.make(sum.label, left), forms.make(sum.label, right)};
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

std::optional<Laws> common_laws(const NormalForms& forms, const Equation& equation) {
  const Symbol* symbol = forms.symbol(equation.left);
  if (symbol == nullptr || forms.symbol(equation.right) != symbol) return std::nullopt;
  return symbol->laws;
}

// If the four arguments are not all different, one way has all the other's unifiers.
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

// Replaces an equation with laws by pending ones, if that needs no choice. Else keeps it.
bool Branch::reduce(NormalForms& forms, const Equation& equation, std::vector<Equation>& pending) {
  const std::optional<Laws> laws = common_laws(forms, equation);
  if (laws == Laws::c) {
    const std::vector<Pairing> ways = pairings(forms, equation);
    if (ways.size() == 1) pending.insert(pending.end(), ways[0].begin(), ways[0].end());
    if (ways.size() == 2) equations.push_back(equation);
    return !ways.empty();
  }
  const std::optional<Equation> rest = laws ? cancelled(forms, equation) : equation;
  if (rest) (*rest == equation ? equations : pending).push_back(*rest);
  return rest.has_value();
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
      if (!reduce(forms, {left, right}, pending)) return false;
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
