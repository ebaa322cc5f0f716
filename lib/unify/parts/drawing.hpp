// Helps the algorithms that keep their pointers by variable to draw them.
#pragma once

#include <string_view>
#include <vector>

#include "term/pointer.hpp"

namespace tenua {

// Adds a pointer from each of the problem's variables to `target(variable)`, if that is a term.
template <class Target>
void draw_variables(const Problem& problem, std::string_view label, std::vector<Pointer>& pointers,
                    Target&& target) {
  std::vector<bool> is_drawn(problem.own_variables());
  for (Term cell = 0; cell < problem.own_cells(); ++cell) {
    if (!problem.is_variable(cell) || is_drawn[problem.variable(cell)]) continue;
    is_drawn[problem.variable(cell)] = true;
    const Term to = target(problem.variable(cell));
    if (to != no_term) pointers.push_back({cell, to, std::string(label)});
  }
}

}  // namespace tenua
