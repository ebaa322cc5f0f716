// The problem's cells as the nodes of a dag with shared variables, and the numbers by which traces
// and drawings name them: from 1, level by level, first the left term and then the right, as in
// Kutsia's slides.
#pragma once

#include <string>
#include <vector>

#include "term/pointer.hpp"
#include "unify/parts/tracer.hpp"

namespace tenua {

// By cell. All occurrences of a variable have the same number.
std::vector<std::uint32_t> number_nodes(const Problem& problem);
// One line for each node, with its successors.
void tell_nodes(Problem& problem, const std::vector<std::uint32_t>& numbers, WatchedProbe& probe);

template <class Probe>
class Nodes {
 public:
  explicit Nodes(Probe& probe) : probe_(probe) {}

  void load(Problem& problem) {
    problem_ = &problem;
    first_occurrence_.resize(problem.own_variables());
    for (Term cell = problem.own_cells(); cell-- > 0;) {
      if (problem.is_variable(cell)) first_occurrence_[problem.variable(cell)] = cell;
    }
    probe_.step(problem.own_cells());
    if constexpr (std::is_same_v<Probe, WatchedProbe>) {
      if (probe_.tracing()) {
        numbers_ = number_nodes(problem);
        tell_nodes(problem, numbers_, probe_);
      }
    }
  }

  [[nodiscard]] Term of(Variable variable) const { return first_occurrence_[variable]; }
  [[nodiscard]] Term at(Term cell) const {
    return problem_->is_variable(cell) ? of(problem_->variable(cell)) : cell;
  }

  // A part of a trace line.
  [[nodiscard]] auto number(Term cell) const {
    return [this, cell] { return std::to_string(numbers_[cell]); };
  }

  void draw(std::vector<Pointer>& pointers) const {
    const std::vector<std::uint32_t> numbers = number_nodes(*problem_);
    for (Term cell = 0; cell < problem_->own_cells(); ++cell) {
      if (at(cell) == cell) pointers.push_back({cell, no_term, std::to_string(numbers[cell])});
    }
  }

 private:
  Probe& probe_;
  Problem* problem_ = nullptr;
  Vector<Term> first_occurrence_{probe_.memory()};
  std::vector<std::uint32_t> numbers_;
};

}  // namespace tenua
