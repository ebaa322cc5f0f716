#include "term/triangular.hpp"

#include <algorithm>
#include <vector>

#include "term/rewriter.hpp"
#include "term/sharing.hpp"

namespace tenua {
namespace {

constexpr Variable no_owner = no_term;

// Bindings may point into each other, as x and y do for `f(x, x) = f(g(g(a)), g(y))`. Written out,
// n nested ones would take n^2 symbols. So the first variable bound to a compound term owns it,
// and stands for it everywhere else. Returns the number of cells left to write.
std::uint64_t separate(Problem& problem, Substitution& unifier) {
  std::vector<Variable> owner(problem.cell_count(), no_owner);
  for (Variable variable = 0; variable < unifier.variable_count(); ++variable) {
    const Term value = unifier[variable];
    if (value == no_term || problem.size(value) == 1) continue;
    if (owner[value] == no_owner) {
      owner[value] = variable;
    } else {
      unifier.bind(variable, problem.add_variable(owner[value]));
    }
  }
  std::uint64_t cells = 0;
  Rewriter rewriter;
  for (Variable variable = 0; variable < unifier.variable_count(); ++variable) {
    const Term value = unifier[variable];
    if (value == no_term) continue;
    Term inner = value + 1;
    while (inner < problem.next(value) && owner[inner] == no_owner) ++inner;
    if (inner < problem.next(value)) {
      unifier.bind(variable, rewriter.rewrite(problem, value, [&](Term part) {
        const bool is_foreign = part != value && owner[part] != no_owner;
        return is_foreign ? Rewriter::variable(owner[part]) : Rewriter::descend(part);
      }));
    }
    cells += problem.size(unifier[variable]);
  }
  return cells;
}

// Reversed depth-first finishing order. Starting from the last variable leaves unrelated bindings
// in the order of first occurrence.
void list_users_first(const Problem& problem, const Substitution& unifier, Answer& answer) {
  struct Frame {
    Variable variable;
    Term unread_end;
  };
  std::vector<Frame> frames;
  std::vector<bool> seen(unifier.variable_count());
  const auto visit = [&](Variable variable) {
    if (seen[variable] || !unifier.is_bound(variable)) return;
    seen[variable] = true;
    frames.push_back({variable, problem.next(unifier[variable])});
  };
  for (Variable root = problem.own_variables(); root-- > 0;) {
    visit(root);
    while (!frames.empty()) {
      Frame& frame = frames.back();
      if (frame.unread_end == unifier[frame.variable]) {
        answer.bindings.push_back({frame.variable, unifier[frame.variable]});
        frames.pop_back();
      } else if (const Term cell = --frame.unread_end; problem.is_variable(cell)) {
        visit(problem.variable(cell));
      }
    }
  }
  std::reverse(answer.bindings.begin(), answer.bindings.end());
}

}  // namespace

void make_triangular(Problem& problem, Substitution& unifier, Answer& answer) {
  // An algorithm that copies trees hands over more cells than the problem has.
  if (separate(problem, unifier) > 2 * std::uint64_t{problem.own_cells()}) {
    share_subterms(problem, unifier);
  }
  answer.reset(Outcome::unified, true);
  answer.bindings.reserve(unifier.variable_count());
  list_users_first(problem, unifier, answer);
}

}  // namespace tenua
