// The first of fast's three methods: Robinson's, for a problem of at most 64 cells. A set of cells
// is then one word, and a term is a run of bits in it. Each free variable has the set of the cells
// that stand for a term containing it, so the occurs check is a single AND.
//
// On a small pair, mispredicted branches cost more than all the rest. So the loops here do some
// needless work where that saves a branch.
#pragma once

#include <array>
#include <optional>

#include "unify/fast/story.hpp"

namespace tenua::fast {

template <class Probe>
class Masks {
 public:
  static constexpr std::uint32_t most_cells = 64;

  explicit Masks(Probe& probe) : probe_(probe) {}

  // None if the budget runs out.
  std::optional<Outcome> solve(const Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    waiting_ = 0;
    if (!decompose(problem.left(), problem.right())) return Outcome::clash;
    index_variables();
    for (std::size_t next = 0; next < waiting_; ++next) {
      const Term one = value(equations_[next].one);
      const Term other = value(equations_[next].other);
      probe_.step(2);
      if (std::max(problem.label(one), problem.label(other)) < detail::variable_bit) {
        if (waiting_ > budget) return std::nullopt;
        if (!decompose(one, other)) return Outcome::clash;
      } else {
        const Term variable = problem.is_variable(one) ? one : other;
        if (!bind(variable, one ^ other ^ variable, unifier)) return Outcome::cycle;
      }
    }
    return Outcome::unified;
  }

 private:
  using Cells = std::uint64_t;
  static constexpr std::size_t budget = 96;            // equations
  static constexpr std::uint32_t nobody = most_cells;  // the slot that symbols use

  struct Equation {
    Term one;
    Term other;
  };

  // Walks two terms in step, and queues the places where they differ. A clash anywhere between
  // them is so found before anything is bound.
  bool decompose(Term one, Term other) {
    const Problem& problem = *problem_;
    std::size_t waiting = waiting_;
    for (const Term end = problem.next(one); one != end;) {
      probe_.step();
      const Label label = problem.label(one);
      const Label other_label = problem.label(other);
      const std::uint32_t differs = label != other_label ? ~0U : 0;
      if (((label | other_label | ~differs) & detail::variable_bit) == 0) {
        tell_clash(probe_, one, other);
        return false;
      }
      equations_[waiting] = {one, other};
      waiting += differs & 1U;
      one += 1 + ((problem.size(one) - 1) & differs);
      other += 1 + ((problem.size(other) - 1) & differs);
    }
    waiting_ = waiting;
    return true;
  }

  [[nodiscard]] std::uint32_t slot_of(Term term) const {
    return std::min(problem_->label(term) - detail::variable_bit, nobody);
  }

  void index_variables() {
    const Problem& problem = *problem_;
    for (Variable variable = 0; variable < problem.own_variables(); variable += 4) {
      std::fill_n(&containing_[variable], 4, 0);
      std::fill_n(&values_[variable], 4, no_term);
    }
    values_[nobody] = no_term;
    for (Term term = 0; term < problem.own_cells(); ++term)
      containing_[slot_of(term)] |= Cells{1} << term;
    probe_.step(problem.own_cells());
  }

  // No variable is bound to a bound variable, so one step is enough.
  [[nodiscard]] Term value(Term term) const {
    const Term binding = values_[slot_of(term)];
    return binding == no_term ? term : binding;
  }

  bool bind(Term occurrence, Term term, Substitution& unifier) {
    const Problem& problem = *problem_;
    const Variable variable = problem.variable(occurrence);
    const Cells own = containing_[variable];
    const Cells inside = ((Cells{1} << problem.size(term)) - 1) << term;
    if ((own & inside) != 0) {
      if (problem.is_variable(term)) return true;  // itself
      tell_cycle(probe_, occurrence);
      return false;
    }
    tell_binding(probe_, occurrence, term);
    unifier.bind(variable, term);
    for (Variable other = 0; other < problem.own_variables(); ++other) {
      containing_[other] |= own & (0 - Cells{(containing_[other] & inside) != 0});
      const Term old = values_[other];
      const bool was_alias = old != no_term && problem.label(old) == problem.label(occurrence);
      values_[other] = was_alias ? term : old;
    }
    values_[variable] = term;
    probe_.step(problem.own_variables());
    return true;
  }

  Probe& probe_;
  const Problem* problem_ = nullptr;
  std::size_t waiting_ = 0;
  std::array<Equation, budget + most_cells + 1> equations_{};
  std::array<Cells, most_cells + 1> containing_{};
  std::array<Term, most_cells + 1> values_{};
};

}  // namespace tenua::fast
