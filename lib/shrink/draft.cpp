#include "shrink/draft.hpp"

#include <algorithm>

namespace tenua::shrink {

std::vector<Term> arguments(const Draft& draft, Term place) {
  std::vector<Term> found;
  for (Term one = place + 1; one < next(draft, place); one = next(draft, one)) found.push_back(one);
  return found;
}

bool equal(const Draft& draft, Term first, Term second) {
  return std::equal(draft.begin() + first, draft.begin() + next(draft, first),
                    draft.begin() + second, draft.begin() + next(draft, second),
                    [](const Node& one, const Node& other) { return one.has_same_head(other); });
}

// Arguments are paired even below different symbols, since a faulty unifier may go there.
std::vector<Term> partners(const Draft& draft) {
  std::vector<Term> partner(draft.size(), no_term);
  partner[0] = next(draft, 0);
  for (Term left = 0; left < next(draft, 0); ++left) {
    const Term right = partner[left];
    if (right == no_term) continue;
    partner[right] = left;
    for (Term one = left + 1, other = right + 1;
         one < next(draft, left) && other < next(draft, right);
         one = next(draft, one), other = next(draft, other)) {
      partner[one] = other;
    }
  }
  return partner;
}

Draft draft_of(const Problem& problem) {
  Draft draft;
  draft.reserve(problem.own_cells());
  for (Term term = 0; term < problem.own_cells(); ++term) {
    draft.push_back(
        {problem.name(term), problem.is_variable(term), problem.arity(term), problem.size(term)});
  }
  return draft;
}

void realise(const Draft& draft, Problem& problem) {
  problem.truncate(0, 0);  // unlike clear(), this keeps the names
  std::vector<std::pair<Term, Term>> open;
  const auto add = [&](Term start) {
    for (Term place = start; place < next(draft, start); ++place) {
      const Node& node = draft[place];
      if (node.is_variable) {
        problem.add_variable(problem.variable_named(node.name));
      } else {
        open.emplace_back(problem.open(problem.symbol(node.name, node.arity)), next(draft, place));
      }
      for (; !open.empty() && open.back().second == place + 1; open.pop_back()) {
        problem.close(open.back().first);
      }
    }
  };
  const bool is_system = draft[0].is_tuple();
  Term left = is_system ? 1 : 0;
  Term right = next(draft, 0) + left;
  for (; left < next(draft, 0); left = next(draft, left), right = next(draft, right)) {
    add(left);
    add(right);
  }
  const std::vector<Declaration> declarations = problem.declarations();
  const bool is_matching = problem.is_matching();
  problem.finish(is_system ? draft[0].arity : 1);
  for (const Declaration& declaration : declarations) problem.declare(declaration);
  problem.set_matching(is_matching);
}

// A symbol's role is odd, and its unit's the next.
std::uint32_t role_of(const Node& node, const Problem& problem) {
  if (node.is_variable) return 0;
  std::uint32_t role = 1;
  for (const Declaration& declaration : problem.declarations()) {
    if (node.name == declaration.symbol) return role;
    if (declaration.laws == Laws::acu && node.name == declaration.unit) return role + 1;
    role += 2;
  }
  return 0;
}

bool fits_declarations(const Draft& draft, const Problem& problem) {
  return std::all_of(draft.begin(), draft.end(), [&](const Node& node) {
    const std::uint32_t role = role_of(node, problem);
    return role == 0 || node.arity == (role % 2 == 1 ? 2U : 0U);
  });
}

bool settle_tuples(Draft& draft) {
  const Term right = next(draft, 0);
  const auto tuples =
      std::count_if(draft.begin(), draft.end(), [](const Node& node) { return node.is_tuple(); });
  if (tuples == 0) return true;
  if (tuples != 2 || !draft[0].is_tuple() || !draft[0].has_same_head(draft[right])) return false;
  if (draft[0].arity != 1) return draft[0].arity > 1;
  draft.erase(draft.begin() + right);
  draft.erase(draft.begin());
  return true;
}

}  // namespace tenua::shrink
