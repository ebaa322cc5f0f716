// The second of fast's three methods, for large problems: one sweep along both sides that binds
// variables as it meets them, and one search for cycles at the end. It reads memory in order, and
// keeps nothing for a cell, only five bytes for a variable.
//
// When two bound variables meet, one is bound to the other before their terms are compared, so
// that they are never compared again. Terms without a variable to stand for them have no such
// memory, and some inputs make use of that. Hence the budget, which is linear in the problem.
#pragma once

#include <optional>

#include "unify/fast/story.hpp"

namespace tenua::fast {

template <class Probe>
class Sweep {
 public:
  explicit Sweep(Probe& probe) : probe_(probe) {}

  // None if the budget runs out.
  std::optional<Outcome> solve(const Problem& problem, Substitution& unifier, bool rational) {
    problem_ = &problem;
    unifier_ = &unifier;
    budget_ = 4 * std::int64_t{problem.own_cells()};
    agenda_.clear();
    for (Pair pair{problem.left(), problem.right()};; agenda_.pop_back()) {
      if (!sweep(pair)) return Outcome::clash;
      if (budget_ < 0) return std::nullopt;
      if (agenda_.empty()) break;
      pair = agenda_.back();
    }
    return rational ? Outcome::unified : search_for_cycle();
  }

 private:
  struct Pair {
    Term one;
    Term other;
  };
  enum Colour : std::uint8_t { unseen, on_path, done };

  void spend(std::uint32_t steps) {
    budget_ -= steps;
    probe_.step(steps);
  }

  // The last variable in the chain of bindings that starts at this one. The chain is halved.
  Term last_variable(Term term) {
    const Problem& problem = *problem_;
    for (;; spend(1)) {
      const Term next = (*unifier_)[problem.variable(term)];
      if (next == no_term || !problem.is_variable(next)) return term;
      const Term after = (*unifier_)[problem.variable(next)];
      if (after == no_term || !problem.is_variable(after)) return next;
      unifier_->bind(problem.variable(term), after);
      term = after;
    }
  }

  bool sweep(Pair pair) {
    const Problem& problem = *problem_;
    auto [one, other] = pair;
    std::uint32_t steps = 1;
    bool is_fine = true;
    for (const Term end = problem.next(one); one != end; ++steps) {
      if (problem.label(one) == problem.label(other)) {
        ++one;
        ++other;
        continue;
      }
      is_fine = problem.is_variable(one) ? meet(one, other) : meet(other, one);
      if (!is_fine || budget_ < 0) break;
      one = problem.next(one);
      other = problem.next(other);
    }
    spend(steps);
    return is_fine;
  }

  // Two terms with different labels. If either is a variable, the first is.
  bool meet(Term one, Term other) {
    const Problem& problem = *problem_;
    if (!problem.is_variable(one)) return clash(one, other);
    one = last_variable(one);
    const Term value = (*unifier_)[problem.variable(one)];
    Term other_value = other;
    if (problem.is_variable(other)) {
      other = last_variable(other);
      if (problem.label(one) == problem.label(other)) return true;
      other_value = (*unifier_)[problem.variable(other)];
      if (value != no_term && other_value == no_term) return bind(other, one);
      bind(one, other);
    } else if (value == no_term) {
      bind(one, other);
    }
    if (value == no_term) return true;
    if (problem.label(value) != problem.label(other_value)) return clash(value, other_value);
    if (problem.size(value) > 1 && value != other_value) agenda_.push_back({value, other_value});
    return true;
  }

  bool bind(Term variable, Term term) {
    tell_binding(probe_, variable, term);
    unifier_->bind(problem_->variable(variable), term);
    return true;
  }

  bool clash(Term one, Term other) {
    tell_clash(probe_, one, other);
    return false;
  }

  // Depth-first, from variable to variable. A pair on the path is a variable and the next cell of
  // its binding to look at.
  std::optional<Outcome> search_for_cycle() {
    const Problem& problem = *problem_;
    const Substitution& unifier = *unifier_;
    colours_.assign(problem.own_variables(), unseen);
    Colour* const colours = colours_.data();
    for (Variable start = 0; start < problem.own_variables(); ++start) {
      probe_.step();
      if (colours[start] == done || !unifier.is_bound(start)) continue;
      colours[start] = on_path;
      for (Pair at{start, unifier[start]};;) {
        const Term end = problem.next(unifier[at.one]);
        Term cell = at.other;
        while (cell != end &&
               !(problem.is_variable(cell) && colours[problem.variable(cell)] != done &&
                 unifier.is_bound(problem.variable(cell)))) {
          ++cell;
        }
        spend(cell - at.other);
        if (budget_ < 0) return std::nullopt;
        if (cell == end) {
          colours[at.one] = done;
          if (agenda_.empty()) break;
          at = agenda_.back();
          agenda_.pop_back();
          continue;
        }
        const Variable inner = problem.variable(cell);
        if (colours[inner] == on_path) {
          tell_cycle(probe_, cell);
          return Outcome::cycle;
        }
        probe_.step();
        colours[inner] = on_path;
        agenda_.push_back({at.one, cell + 1});
        at = {inner, unifier[inner]};
      }
    }
    return Outcome::unified;
  }

  Probe& probe_;
  const Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  std::int64_t budget_ = 0;
  Vector<Pair> agenda_{probe_.memory()};
  Vector<Colour> colours_{probe_.memory()};
};

}  // namespace tenua::fast
