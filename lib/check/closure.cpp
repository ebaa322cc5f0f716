#include "check/closure.hpp"

namespace tenua {

void Closure::solve(const Problem& problem) {
  problem_ = &problem;
  has_direct_clash_ = has_indirect_clash_ = false;
  more_examples_.clear();
  classes_.reset(problem.own_cells());
  occurrence_.resize(problem.own_variables());
  example_.resize(problem.own_cells());
  for (Term term = problem.own_cells(); term-- > 0;) {
    example_[term] = term;
    if (problem.is_variable(term)) occurrence_[problem.variable(term)] = term;
  }
  compare_sides();
  while (!agenda_.empty()) {
    const auto [one, other] = agenda_.back();
    agenda_.pop_back();
    merge(one, other);
  }
}

// Walks both sides in step, down to where one of them has a variable.
void Closure::compare_sides() {
  const Problem& problem = *problem_;
  agenda_.clear();
  for (Term left = problem.left(), right = problem.right(); left < problem.right();) {
    if (problem.label(left) == problem.label(right)) {
      ++left;
      ++right;
      continue;
    }
    if (problem.is_variable(left) || problem.is_variable(right)) {
      agenda_.emplace_back(left, right);
    } else {
      note_clash(left, right, has_direct_clash_);
    }
    left = problem.next(left);
    right = problem.next(right);
  }
}

void Closure::note_clash(Term one, Term other, bool& kind) {
  if (!has_clash()) clash_ = {one, other};
  kind = true;
}

std::uint32_t Closure::root_of(Term term) {
  return problem_->is_variable(term) ? class_of(problem_->variable(term)) : classes_.find(term);
}

// Each merge removes a class, and each comparison of arguments removes an example. That bounds the
// work, and ends it on cycles.
void Closure::merge(Term one, Term other) {
  one = root_of(one);
  other = root_of(other);
  if (one == other) return;
  const auto [kept, gone] = classes_.join(one, other);
  add_example(kept, example_[gone]);
  auto entry = more_examples_.lower_bound({gone, 0});
  while (entry != more_examples_.end() && entry->first.first == gone) {
    add_example(kept, entry->second);
    entry = more_examples_.erase(entry);
  }
}

void Closure::add_example(std::uint32_t root, Term term) {
  const Problem& problem = *problem_;
  const Term first = example_[root];
  if (problem.is_variable(term)) return;
  if (problem.is_variable(first)) {
    example_[root] = term;
  } else if (problem.label(first) == problem.label(term)) {
    equate_arguments(first, term);
  } else {
    note_clash(first, term, has_indirect_clash_);
    if (problem.size(term) == 1) return;
    const auto [entry, is_new] = more_examples_.try_emplace({root, problem.label(term)}, term);
    if (!is_new) equate_arguments(entry->second, term);
  }
}

void Closure::equate_arguments(Term one, Term other) {
  Term partner = other + 1;
  for (const Term argument : problem_->arguments(one)) {
    agenda_.emplace_back(argument, partner);
    partner = problem_->next(partner);
  }
}

// Depth-first search over the classes. Subterms alone only get smaller, so every cycle has a class
// with a variable in it, and it is enough to start from those.
Term Closure::find_cycle() {
  enum Visit : std::uint8_t { not_begun, begun, ended };
  colours_.assign(problem_->own_cells(), not_begun);
  const auto push_arguments = [&](Term term) {
    for (const Term argument : problem_->arguments(term))
      path_.emplace_back(root_of(argument), false);
  };
  path_.clear();
  for (Variable variable = 0; variable < problem_->own_variables(); ++variable) {
    path_.emplace_back(class_of(variable), false);
    while (!path_.empty()) {
      const auto [root, is_entered] = path_.back();
      if (is_entered || colours_[root] == ended) {
        colours_[root] = ended;
        path_.pop_back();
        continue;
      }
      if (colours_[root] == begun) return variable_in_cycle(root);
      colours_[root] = begun;
      path_.back().second = true;
      push_arguments(example_[root]);
      for (auto entry = more_examples_.lower_bound({root, 0});
           entry != more_examples_.end() && entry->first.first == root; ++entry) {
        push_arguments(entry->second);
      }
    }
  }
  return no_term;
}

// The cycle is the entered classes of the path, from `root` on.
Term Closure::variable_in_cycle(std::uint32_t root) {
  colours_.assign(colours_.size(), 0);
  for (; colours_[root] == 0; path_.pop_back()) {
    if (path_.back().second) colours_[path_.back().first] = 1;
  }
  Variable variable = 0;
  while (colours_[class_of(variable)] == 0) ++variable;
  return occurrence_[variable];
}

void Closure::unifier(Substitution& result) {
  result.reset(problem_->variable_count());
  for (Variable variable = 0; variable < problem_->own_variables(); ++variable) {
    const Term example = example_[class_of(variable)];
    if (example != occurrence_[variable]) result.bind(variable, example);
  }
}

}  // namespace tenua
