// Substitutions, and the answers that carry them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "tenua/term.hpp"

namespace tenua {

// Binds variables to terms of one arena. A unifier's result is read as triangular: a bound
// variable inside a term stands for its own binding, which makes the whole a dag.
class Substitution {
 public:
  Substitution() = default;
  explicit Substitution(std::uint32_t variables) { reset(variables); }

  // Leaves that many variables, all free.
  void reset(std::uint32_t variables) {
    // Filling a fixed number takes a few stores, where a varying one mispredicts the loop's end.
    constexpr std::uint32_t few = 16;
    if (variables <= few && values_.size() >= few) {
      std::fill_n(values_.data(), few, no_term);
    } else {
      values_.assign(std::max(variables, few), no_term);
    }
    count_ = variables;
  }
  // Makes room for variables that were added to the arena later.
  void extend(std::uint32_t variables) {
    values_.resize(variable_count());
    values_.resize(variables, no_term);
    count_ = variables;
  }
  // One that was moved from has none.
  [[nodiscard]] std::uint32_t variable_count() const { return values_.empty() ? 0 : count_; }

  // Binding to no_term frees the variable.
  void bind(Variable variable, Term term) { values_[variable] = term; }
  [[nodiscard]] bool is_bound(Variable variable) const { return values_[variable] != no_term; }
  // The variable's binding, or no_term.
  [[nodiscard]] Term operator[](Variable variable) const { return values_[variable]; }

  // Follows bindings from the term to a free variable or a function symbol.
  [[nodiscard]] Term resolve(const Terms& terms, Term term) const {
    while (terms.is_variable(term) && is_bound(terms.variable(term))) {
      term = values_[terms.variable(term)];
    }
    return term;
  }

 private:
  friend class detail::Storage;

  detail::RawVector<Term> values_;  // count_ of them, or more
  std::uint32_t count_ = 0;
};

// Adds a copy of the term in which every bound variable is replaced, once and simultaneously.
Term apply(Terms& terms, const Substitution& substitution, Term term);

// The substitution that has the effect of applying `first`, then `second`.
Substitution compose(Terms& terms, const Substitution& first, const Substitution& second);

enum class Outcome : std::uint8_t {
  unified,
  clash,
  cycle,
  fail,  // not unifiable, no reason given
  timeout,
  limit,
  crash,
  garbled,
  unasked,
};

// Whether the outcome says that the problem has no unifier.
constexpr bool is_failure(Outcome outcome) {
  return outcome == Outcome::clash || outcome == Outcome::cycle || outcome == Outcome::fail;
}

// Whether the outcome says anything about the problem.
constexpr bool is_answer(Outcome outcome) {
  return outcome == Outcome::unified || is_failure(outcome);
}

struct Binding {
  Variable variable;
  Term term;
};

// An answer as it is written. Nothing is promised about it: it may be wrong, or bind a variable
// twice.
struct Answer {
  Outcome outcome = Outcome::unasked;
  bool triangular = false;  // else explicit: applied once, simultaneously
  std::vector<Binding> bindings;

  void reset(Outcome new_outcome, bool is_triangular = false) {
    outcome = new_outcome;
    triangular = is_triangular;
    bindings.clear();
  }
};

// The answer to a problem with declarations, or to a matching problem. The members share one arena,
// and a variable that is not the problem's own is local to its member, even if another has it too.
struct AnswerSet {
  Outcome outcome = Outcome::unasked;  // unified if there are members
  bool is_complete = true;             // else it ends in `| ...`, and makes no such claim
  std::vector<Answer> members;

  void reset(Outcome new_outcome) {
    outcome = new_outcome;
    is_complete = true;
    members.clear();
  }
};

}  // namespace tenua
