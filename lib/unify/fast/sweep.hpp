// The second of fast's three methods, for large problems: one sweep along both sides that binds
// variables as it meets them, and one search for cycles at the end. It reads memory in order, and
// keeps nothing for a cell, only five bytes for a variable.
//
// When two bound variables meet, one is bound to the other before their terms are compared, so
// that they are never compared again. Terms without a variable to stand for them have no such
// memory, and some inputs make use of that. Hence the budget, which is linear in the problem.
#pragma once

#include <cstring>
#include <optional>

#include "term/storage.hpp"
#include "unify/fast/trace_lines.hpp"

namespace tenua::fast {

template <class Probe>
class Sweep {
 public:
  explicit Sweep(Probe& probe) : probe_(probe) {}

  // None if the budget runs out.
  std::optional<Outcome> solve(const Problem& problem, Substitution& unifier, bool rational) {
    problem_ = &problem;
    cells_ = detail::Storage::cells(problem);
    values_ = detail::Storage::values(unifier);
    budget_ = 4 * std::int64_t{problem.own_cells()};
    colours_.assign(problem.own_variables(), unseen);
    probe_.step(problem.own_variables());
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
  enum Colour : std::uint8_t { unseen, unseen_start, on_path, done };

  void spend(std::uint32_t steps) {
    budget_ -= steps;
    probe_.step(steps);
  }

  [[nodiscard]] bool is_variable(Term term) const {
    return cells_[term].label >= detail::variable_bit;
  }
  [[nodiscard]] Variable variable(Term term) const {
    return cells_[term].label - detail::variable_bit;
  }
  [[nodiscard]] Term next(Term term) const { return term + cells_[term].size; }
  [[nodiscard]] bool is_bound(Term term) const {
    return is_variable(term) && values_[variable(term)] != no_term;
  }

  // The last variable in the chain of bindings that starts at this one. The chain is halved.
  Term last_variable(Term term) {
    for (;; spend(1)) {
      const Term link = values_[variable(term)];
      if (link == no_term || !is_variable(link)) return term;
      const Term after = values_[variable(link)];
      if (after == no_term || !is_variable(after)) return link;
      values_[variable(term)] = after;
      term = after;
    }
  }

  bool sweep(Pair pair) {
    Term one = pair.one;
    Term other = pair.other;
    std::uint32_t steps = 0;
    bool is_fine = true;
    for (const Term end = next(one); one != end;) {
      ++steps;
      if (cells_[one].label == cells_[other].label) {
        ++one;
        ++other;
        continue;
      }
      // A variable's size is known without a look, so the next cell's address waits for no load.
      Term first = one;
      Term second = other;
      if (is_variable(one)) {
        ++one;
        other = is_variable(other) ? other + 1 : next(other);
      } else {
        std::swap(first, second);
        one = next(one);
        ++other;
      }
      if (is_variable(first) && !is_bound(first) && !is_bound(second)) {
        bind(first, second);
        continue;
      }
      is_fine = meet(first, second);
      if (!is_fine || budget_ < 0) break;
    }
    spend(steps);
    return is_fine;
  }

  // Two terms with different labels. If either is a variable, the first is.
  bool meet(Term one, Term other) {
    if (!is_variable(one)) return clash(one, other);
    one = last_variable(one);
    const Term value = values_[variable(one)];
    Term other_value = other;
    if (is_variable(other)) {
      other = last_variable(other);
      if (variable(one) == variable(other)) return true;
      other_value = values_[variable(other)];
      if (value != no_term && other_value == no_term) return bind(other, one);
      bind(one, other);
    } else if (value == no_term) {
      bind(one, other);
    }
    if (value == no_term) return true;
    if (cells_[value].label != cells_[other_value].label) return clash(value, other_value);
    if (cells_[value].size > 1 && value != other_value) agenda_.push_back({value, other_value});
    return true;
  }

  bool bind(Term occurrence, Term term) {
    tell_binding(probe_, occurrence, term);
    const Variable bound = variable(occurrence);
    probe_.step();
    values_[bound] = term;
    if (cells_[term].size > 1) colours_[bound] = unseen_start;
    return true;
  }

  bool clash(Term one, Term other) {
    tell_clash(probe_, one, other);
    return false;
  }

  // Every cycle has a variable that is bound to a compound term, so the search starts from those.
  std::optional<Outcome> search_for_cycle() {
    const Colour* const colours = colours_.data();
    for (std::size_t start = 0; start < colours_.size(); ++start) {
      if (colours[start] != unseen_start) {
        const void* found = std::memchr(colours + start, unseen_start, colours_.size() - start);
        if (found == nullptr) break;
        start = static_cast<std::size_t>(static_cast<const Colour*>(found) - colours);
      }
      if (search_from(static_cast<Variable>(start))) continue;
      return budget_ < 0 ? std::nullopt : std::optional(Outcome::cycle);
    }
    return Outcome::unified;
  }

  // Depth-first, from variable to variable. A pair on the path is a variable and the next cell of
  // its binding to look at.
  bool search_from(Variable start) {
    Colour* const colours = colours_.data();
    colours[start] = on_path;
    for (Pair at{start, values_[start]};;) {
      const Term end = next(values_[at.one]);
      Term cell = at.other;
      while (cell != end && !(is_bound(cell) && colours[variable(cell)] != done)) ++cell;
      spend(cell - at.other + 1);
      if (budget_ < 0) return false;
      if (cell == end) {
        colours[at.one] = done;
        if (agenda_.empty()) return true;
        at = agenda_.back();
        agenda_.pop_back();
      } else if (colours[variable(cell)] == on_path) {
        tell_cycle(probe_, cell);
        return false;
      } else {
        colours[variable(cell)] = on_path;
        agenda_.push_back({at.one, cell + 1});
        at = {variable(cell), values_[variable(cell)]};
      }
    }
  }

  Probe& probe_;
  const Problem* problem_ = nullptr;
  const detail::Cell* cells_ = nullptr;
  Term* values_ = nullptr;
  std::int64_t budget_ = 0;
  Vector<Pair> agenda_{probe_.memory()};
  Vector<Colour> colours_{probe_.memory()};
};

}  // namespace tenua::fast
