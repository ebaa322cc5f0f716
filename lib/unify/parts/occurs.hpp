// An occurs check through bindings that enters each bound variable once, for henckel and prob.
#pragma once

#include <utility>

#include "unify/probe.hpp"

namespace tenua {

template <class Probe>
class OccursCheck {
 public:
  explicit OccursCheck(Probe& probe) : probe_(probe) {}

  void load(const Problem& problem) {
    terms_ = &problem;
    if (marks_.size() < problem.own_variables()) marks_.resize(problem.own_variables());
  }

  // Whether the free variable occurs in the term. `value_of` gives a variable's binding or no_term.
  template <class ValueOf>
  bool operator()(Variable variable, Term term, ValueOf&& value_of) {
    const Terms& terms = *terms_;
    ++mark_;
    unvisited_.clear();
    for (;;) {
      probe_.poll();
      for (Term cell = term, end = terms.next(term); cell < end; ++cell) {
        probe_.step();
        if (!terms.is_variable(cell)) continue;
        const Variable other = terms.variable(cell);
        if (other == variable) return true;
        const Term value = value_of(other);
        if (value != no_term && std::exchange(marks_[other], mark_) != mark_) {
          unvisited_.push_back(value);
        }
      }
      if (unvisited_.empty()) return false;
      term = unvisited_.back();
      unvisited_.pop_back();
    }
  }

 private:
  Probe& probe_;
  const Terms* terms_ = nullptr;
  // Each check takes a new mark, so that none has to be cleared, not even between problems.
  Vector<std::uint64_t> marks_{probe_.memory()};
  std::uint64_t mark_ = 0;
  Vector<Term> unvisited_{probe_.memory()};
};

}  // namespace tenua
