#include "term/arity.hpp"

#include <map>

namespace tenua {

std::optional<std::pair<Term, Term>> find_arity_conflict(const Problem& problem) {
  std::map<Name, Term> first_use;
  for (Term term = 0; term < problem.own_cells(); ++term) {
    if (problem.is_variable(term)) continue;
    // Prolog's operators have two arities by design, as in `-a - b`.
    const std::string_view spelling = problem.spelling(problem.name(term));
    if (spelling == "-" || spelling == "+" || spelling == "{}") continue;
    const Term first = first_use.try_emplace(problem.name(term), term).first->second;
    if (problem.label(first) != problem.label(term)) return std::pair{first, term};
  }
  return std::nullopt;
}

}  // namespace tenua
