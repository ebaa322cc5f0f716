#include "stream/hidden_variables.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "check/closure.hpp"
#include "syntax/prefix_builder.hpp"

namespace tenua {
namespace {

// The problem and the answer's bindings as one equation, in which the free variables that are
// shown have become constants.
class FrozenProblem {
 public:
  FrozenProblem(const Problem& problem, const Answer& answer, const std::vector<bool>& may_change)
      : problem_(problem), may_change_(may_change) {
    const auto arity = static_cast<std::uint32_t>(answer.bindings.size() + 1);
    for (const bool is_left : {true, false}) {
      const Term side = copy_.open(copy_.symbol(tuple_name, arity));
      add_term(is_left ? problem.left() : problem.right());
      for (const auto& [variable, term] : answer.bindings) {
        is_left ? add_variable(variable) : add_term(term);
      }
      copy_.close(side);
    }
    copy_.finish();
  }

  [[nodiscard]] const Problem& copy() const { return copy_; }
  Variable variable_for(Variable variable) { return copy_.variable_named(name_for(variable)); }
  // no_term for the left side of a binding.
  [[nodiscard]] Term origin(Term term) const { return origins_[term]; }

 private:
  // No symbol is spelt with a space in front.
  Name name_for(Variable variable) { return copy_.intern(" " + std::to_string(variable)); }

  void add_variable(Variable variable) {
    may_change_[variable] ? copy_.add_variable(variable_for(variable))
                          : copy_.add_constant(name_for(variable));
  }

  void add_term(Term term) {
    const auto enter = [&](Term cell) {
      origins_.resize(copy_.cell_count(), no_term);
      origins_.push_back(cell);
      if (problem_.is_variable(cell)) return add_variable(problem_.variable(cell));
      const Name name = copy_.intern(problem_.spelling(problem_.name(cell)));
      const Term added = copy_.open(copy_.symbol(name, problem_.arity(cell)));
      if (problem_.size(cell) > 1) open_.push_back(added);
    };
    walk_prefix(problem_, term, ends_, enter, [&] {
      copy_.close(open_.back());
      open_.pop_back();
    });
  }

  const Problem& problem_;
  const std::vector<bool>& may_change_;
  Problem copy_;
  std::vector<Term> origins_;
  std::vector<Term> open_;
  std::vector<Term> ends_;
};

std::vector<bool> find_hidden(const Problem& problem, const Answer& answer) {
  std::vector<bool> is_hidden(problem.variable_count());
  for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
    is_hidden[variable] = problem.spelling(problem.variable_name(variable)).starts_with('_');
  }
  for (const auto& [variable, term] : answer.bindings) {
    is_hidden[variable] = false;
    for (Term cell = term; cell != problem.next(term); ++cell) {
      if (problem.is_variable(cell)) is_hidden[problem.variable(cell)] = false;
    }
  }
  return is_hidden;
}

}  // namespace

void bind_hidden_variables(const Problem& problem, Answer& answer) {
  const std::vector<bool> is_hidden = find_hidden(problem, answer);
  if (std::find(is_hidden.begin(), is_hidden.end(), true) == is_hidden.end()) return;
  std::vector<bool> may_change = is_hidden;
  for (const Binding& binding : answer.bindings) may_change[binding.variable] = true;
  FrozenProblem frozen(problem, answer, may_change);
  Closure closure;
  closure.solve(frozen.copy());
  if (closure.has_clash() || closure.find_cycle() != no_term) return;
  Substitution unifier;
  closure.unifier(unifier);
  for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
    if (!is_hidden[variable] || !unifier.is_bound(frozen.variable_for(variable))) continue;
    const Term value = frozen.origin(unifier[frozen.variable_for(variable)]);
    if (value != no_term) answer.bindings.push_back({variable, value});
  }
  answer.triangular = true;
}

}  // namespace tenua
