// The choices of the search, and its rules for free and commutative symbols and for units.
#include "unify/equational/search.hpp"

#include <algorithm>

namespace tenua::modulo {

void Search::start(const Problem& problem, Node left, Node right) {
  foresight_.reset();
  has_failed_ = has_met_cycle_ = false;
  deepest_ = static_cast<std::uint32_t>(
      std::min<std::uint64_t>(2 * std::uint64_t{problem.own_cells()} + 2, none - 1));
  serials_ = culprit_ = found_ = 0;
  agenda_ = {};
  links_.clear();
  choices_.clear();
  simple_.clear();
  simple_.push_back({left, right, 0});
}

void Search::push(std::uint32_t& list, const Equation& equation) {
  links_.push_back({equation, list});
  if (equation.serial == 0) links_.back().equation.serial = ++serials_;
  list = size_of(links_) - 1;
}

void Search::choose(Choice::Of of, const Equation& equation) {
  choices_.push_back(
      {of, equation, 0, agenda_, size_of(links_), work_.bindings.mark(), serials_, found_});
}

bool Search::next() {
  for (;;) {
    if (std::exchange(has_failed_, true) && !backtrack()) return false;
    if (!advance()) continue;
    ++found_;
    return true;
  }
}

// True at a unifier. Otherwise the branch has failed, or has made a choice whose first alternative
// is yet to be taken.
bool Search::advance() {
  while (settle() && are_kept_intact()) {
    const std::uint64_t culprit = std::exchange(culprit_, 0);
    if (culprit != 0 && !move_to_front(agenda_.forks, culprit) &&
        move_to_front(agenda_.sums, culprit) && branch_on_sums(agenda_.forks == none)) {
      return false;
    }
    if (agenda_.forks != none) {
      if (branch_on_fork()) return false;
    } else if (agenda_.sums != none) {
      branch_on_sums(true);
      return false;
    } else {
      return true;
    }
  }
  return false;
}

bool Search::move_to_front(std::uint32_t& list, std::uint64_t serial) {
  others_.clear();
  for (std::uint32_t link = list; link != none && others_.size() < most_seen;) {
    const auto [equation, next] = links_[link];
    work_.probe.step();
    link = next;
    if (equation.serial != serial) {
      others_.push_back(equation);
      continue;
    }
    if (others_.empty()) return true;
    list = next;
    for (; !others_.empty(); others_.pop_back()) push(list, others_.back());
    push(list, equation);
    return true;
  }
  return false;
}

// An equation for which nothing worked is taken up first on the next branch (Lecoutre and others
// 2009). If it fails by itself, the search then leaves at once all the choices that came before it.
bool Search::backtrack() {
  for (; !choices_.empty(); choices_.pop_back()) {
    Choice& choice = choices_.back();
    if (take_alternative(choice)) return true;
    if (prunes_ && choice.found == found_ && (culprit_ == 0 || culprit_ > choice.serials)) {
      culprit_ = choice.equation.serial;
    }
  }
  return false;
}

bool Search::take_alternative(Choice& choice) {
  for (;;) {
    work_.probe.poll();
    work_.probe.step();
    work_.bindings.undo(choice.mark);
    agenda_ = choice.agenda;
    links_.resize(choice.links);
    simple_.clear();
    if (choice.of == Choice::Of::order) {
      if (choice.tried == 2) return false;
      const bool is_swapped = choice.tried++ == 1;
      work_.tell("{} = {}, {}", work_.shown(choice.equation.left),
                 work_.shown(choice.equation.right), is_swapped ? "swapped" : "in order");
      decompose(choice.equation, is_swapped);
      return true;
    }
    if (choice.of != Choice::Of::subset) return take_survivor(choice);
    bool is_acyclic = false;
    if (!next_subset(agenda_.levels - 1, is_acyclic, simple_)) return false;
    if (is_acyclic) return true;
  }
}

// Alternative 0 keeps an alien as it is. In alternative i, argument i survives and the others are
// the unit. In the last, which is needed only if none can survive, all are the unit.
bool Search::take_survivor(Choice& choice) {
  const Graph& graph = work_.graph;
  const auto [sum, target, depth, serial] = choice.equation;
  const bool is_alien = choice.of == Choice::Of::alien;
  if (choice.tried == 0) {
    choice.tried = 1;
    if (is_alien) {
      work_.tell("{} does not collapse", work_.shown(sum));
      push(agenda_.kept, {sum, none, depth, serial});
      return true;
    }
  }
  const std::span<const Part> parts = graph.parts(sum);
  const bool has_rigid =
      std::ranges::any_of(parts, [&](Part part) { return graph.is_rigid(part.node); });
  const auto may_survive = [&](Part part) {
    return part.count == 1 && (!has_rigid || graph.is_rigid(part.node));
  };
  std::size_t index = choice.tried - 1;
  while (index < parts.size() && !may_survive(parts[index])) ++index;
  const bool may_vanish = is_alien && std::ranges::none_of(parts, may_survive);
  if (index > parts.size() || (index == parts.size() && !may_vanish)) return false;
  choice.tried = static_cast<std::uint32_t>(index + 2);
  const Node unit = graph.head(sum).unit;
  const Node survivor = index < parts.size() ? parts[index].node : unit;
  work_.tell("{} collapses to {}", work_.shown(sum), work_.shown(survivor));
  if (!is_alien) simple_.push_back({survivor, target, depth});
  for (const Part& part : parts) {
    if (part.node != survivor) simple_.push_back({part.node, unit, depth});
  }
  return true;
}

// Does all that leaves no choice.
bool Search::settle() {
  for (;;) {
    unchecked_.clear();
    while (!simple_.empty()) {
      const Equation equation = simple_.back();
      simple_.pop_back();
      if (!solve_simple(equation)) return false;
    }
    if (!unchecked_.empty() && work_.bindings.reach_a_cycle(unchecked_)) {
      work_.tell("the bindings have a cycle");
      return false;
    }
    const Result result = agenda_.sums == none ? Result::same : tidy_sums();
    if (result != Result::changed) return result == Result::same;
  }
}

bool Search::solve_simple(Equation equation) {
  const Graph& graph = work_.graph;
  auto& [left, right, depth, serial] = equation;
  work_.probe.poll();
  work_.probe.step();
  left = work_.bindings.resolve(left);
  right = work_.bindings.resolve(right);
  if (work_.bindings.are_joined(left, right)) return true;
  if (depth > deepest_) return false;
  if (!graph.is_variable(left) && graph.is_variable(right)) std::swap(left, right);
  if (graph.is_variable(left)) return solve_variable(equation);
  if (graph.is_rigid(left) && !graph.is_rigid(right)) std::swap(left, right);
  const Head head = graph.head(left);
  const bool is_same_head = head == graph.head(right);
  if ((graph.is_rigid(left) && !is_same_head) || graph.are_apart(left, right)) {
    work_.tell("{} = {} is a clash", work_.shown(left), work_.shown(right));
    has_met_cycle_ = false;
    return false;
  }
  if (head.kind == Kind::c) return solve_commutative(equation);
  if (head.kind == Kind::free) {
    decompose(equation, false);
  } else if (right == head.unit) {
    for (const Part& part : graph.parts(left)) simple_.push_back({part.node, right, depth});
  } else {
    push(is_same_head || !graph.is_rigid(right) ? agenda_.sums : agenda_.forks, equation);
  }
  return true;
}

bool Search::solve_variable(const Equation& equation) {
  const auto [variable, term, depth, serial] = equation;
  Bindings& bindings = work_.bindings;
  if (work_.graph.is_variable(term)) {
    bindings.join(variable, term);
    const Node root = bindings.resolve(term);
    work_.tell("  {} <- {}", work_.shown(root == term ? variable : term), work_.shown(root));
    return true;
  }
  // With no units every cycle is fatal, so one search after many bindings will do.
  const bool checks_later = prunes_ && !work_.graph.has_units();
  if (checks_later && bindings.may_occur(variable, term)) unchecked_.push_back(variable);
  if (checks_later || !bindings.occurs(variable, term)) {
    work_.tell("  {} <- {}", work_.shown(variable), work_.shown(term));
    bindings.bind(variable, term);
    return true;
  }
  // The term may collapse to the variable, as x + y does.
  if (!work_.graph.is_rigid(term)) {
    push(agenda_.sums, equation);
    return true;
  }
  work_.tell("{} = {} is a cycle", work_.shown(variable), work_.shown(term));
  has_met_cycle_ = true;
  return false;
}

// Joining the two terms first means that no pair is taken apart twice, however much is shared.
void Search::decompose(const Equation& equation, bool is_swapped) {
  const std::span<const Part> lefts = work_.graph.parts(equation.left);
  const std::span<const Part> rights = work_.graph.parts(equation.right);
  work_.bindings.join(equation.left, equation.right);
  for (std::size_t index = lefts.size(); index-- > 0;) {
    simple_.push_back(
        {lefts[index].node, rights[is_swapped ? 1 - index : index].node, equation.depth + 1});
  }
}

bool Search::may_be_ordered(const Equation& equation, bool is_swapped) {
  if (!prunes_) return true;
  const std::span<const Part> lefts = work_.graph.parts(equation.left);
  const std::span<const Part> rights = work_.graph.parts(equation.right);
  const std::uint32_t mark = foresight_.mark();
  const bool result = foresight_.suppose(lefts[0].node, rights[is_swapped ? 1 : 0].node) &&
                      foresight_.suppose(lefts[1].node, rights[is_swapped ? 0 : 1].node);
  foresight_.undo(mark);
  return result;
}

// Takes the equation apart if one order of the arguments is enough, and else leaves it for later.
bool Search::solve_commutative(const Equation& equation) {
  const auto argument = [&](Node side, std::size_t index) {
    return work_.bindings.resolve(work_.graph.parts(side)[index].node);
  };
  const Node first = argument(equation.left, 0);
  const Node second = argument(equation.left, 1);
  const Node third = argument(equation.right, 0);
  const Node fourth = argument(equation.right, 1);
  // If two of the four are the same, every unifier of one order also unifies the other.
  const bool must_swap = first == fourth || second == third;
  const bool must_stay = first == second || third == fourth || first == third || second == fourth;
  if (must_swap || must_stay) {
    decompose(equation, must_swap);
  } else if (!may_be_ordered(equation, false)) {
    decompose(equation, true);
  } else if (!may_be_ordered(equation, true)) {
    decompose(equation, false);
  } else {
    push(agenda_.forks, equation);
  }
  return true;
}

// If bindings have changed the equation, its normal form is put among the simple ones.
bool Search::is_stale(const Equation& equation) {
  const Node left = work_.bindings.apply(equation.left);
  const Node right = work_.bindings.apply(equation.right);
  if (left == equation.left && right == equation.right) return false;
  simple_.push_back({left, right, equation.depth, equation.serial});
  return true;
}

// Returns whether it has made a choice.
bool Search::branch_on_fork() {
  const Equation equation = links_[agenda_.forks].equation;
  agenda_.forks = links_[agenda_.forks].next;
  if (work_.bindings.are_joined(equation.left, equation.right) || is_stale(equation)) return false;
  const bool is_commutative = work_.graph.head(equation.left).kind == Kind::c;
  choose(is_commutative ? Choice::Of::order : Choice::Of::survivor, equation);
  return true;
}

}  // namespace tenua::modulo
