// A walk over a term that shows its sums flat: f(a, f(b, c)) as f(a, b, c), for an associative f.
#pragma once

#include <vector>

#include "term/theory.hpp"

namespace tenua {

// As walk_prefix(), but an argument with its parent's associative symbol is not entered or left, so
// its own arguments take its place. `open` is work space.
template <class Enter, class Leave>
void walk_flat(const Problem& problem, Term term, std::vector<Term>& open, Enter enter,
               Leave leave) {
  open.clear();
  for (Term cell = term; cell != problem.next(term); ++cell) {
    if (!open.empty() && problem.arity(cell) == 2 &&
        problem.label(open.back()) == problem.label(cell)) {
      const Declaration* declared = find_declaration(problem, problem.name(cell));
      if (declared != nullptr && is_associative(declared->laws)) continue;
    }
    enter(cell);
    if (problem.size(cell) > 1) open.push_back(cell);
    for (; !open.empty() && problem.next(open.back()) == cell + 1; open.pop_back()) leave();
  }
}

}  // namespace tenua
