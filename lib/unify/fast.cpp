// Union-find on the function nodes that bindings lead to, and one search for cycles at the end.
#include <fmt/core.h>

#include "unify/harness.hpp"

namespace tenua {
namespace {

template <class Probe>
class Fast {
 public:
  Fast(Probe& probe, bool rational) : probe_(probe), rational_(rational) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    parent_.assign(problem.own_cells(), no_term);
    probe_.step(problem.own_cells());
  }

  Outcome solve() {
    const Problem& terms = *problem_;
    runs_.assign(1, {terms.left(), terms.right(), terms.right()});
    while (!runs_.empty()) {
      probe_.step();
      probe_.poll();
      Run& run = runs_.back();
      const Term left = find(run.left);
      const Term right = find(run.right);
      run.left = terms.next(run.left);
      run.right = terms.next(run.right);
      if (run.left == run.end) runs_.pop_back();
      if (left == right) continue;
      if (terms.is_variable(left) || terms.is_variable(right)) {
        if (terms.label(left) != terms.label(right)) bind(left, right);
      } else if (terms.label(left) != terms.label(right)) {
        return Outcome::clash;
      } else if (terms.size(left) > 1) {
        parent_[left] = right;
        runs_.push_back({left + 1, right + 1, terms.next(left)});
      }
    }
    return rational_ || is_acyclic() ? Outcome::unified : Outcome::cycle;
  }

  void extract() {}

  void draw(std::vector<Pointer>& pointers) {
    for (Term term = 0; term < problem_->own_cells(); ++term) {
      if (link(term) != no_term) pointers.push_back({term, link(term), ""});
    }
  }

 private:
  struct Run {
    Term left;
    Term right;
    Term end;
  };

  Term link(Term term) const {
    return problem_->is_variable(term) ? (*unifier_)[problem_->variable(term)] : parent_[term];
  }

  Term find(Term term) {
    Term root = term;
    for (; link(root) != no_term; probe_.step()) root = link(root);
    while (term != root) {
      const Term next = link(term);
      if (problem_->is_variable(term)) {
        unifier_->bind(problem_->variable(term), root);
      } else {
        parent_[term] = root;
      }
      term = next;
    }
    return root;
  }

  void bind(Term one, Term other) {
    if (!problem_->is_variable(one)) std::swap(one, other);
    unifier_->bind(problem_->variable(one), other);
    if (probe_.tracing()) {
      Trace& trace = probe_.trace();
      trace.line(fmt::format("bind {} <- {}", trace.show(one), trace.show(other)));
    }
  }

  bool is_acyclic() {
    enum Colour : std::uint8_t { white, grey, black };
    colours_.assign(problem_->own_cells(), white);
    runs_.assign(1, {problem_->left(), problem_->left(), problem_->right()});
    for (;;) {
      probe_.step();
      Run& run = runs_.back();
      if (run.left == run.end) {
        colours_[run.right] = black;
        runs_.pop_back();
        if (runs_.empty()) return true;
        continue;
      }
      const Term term = find(run.left);
      run.left = problem_->next(run.left);
      if (colours_[term] == grey) return false;
      if (colours_[term] == black) continue;
      colours_[term] = grey;
      runs_.push_back({term + 1, term, problem_->next(term)});
    }
  }

  Probe& probe_;
  bool rational_;
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  Vector<Term> parent_{probe_.memory()};
  Vector<std::uint8_t> colours_{probe_.memory()};
  Vector<Run> runs_{probe_.memory()};
};

}  // namespace

std::unique_ptr<Unifier> make_fast(const UnifierOptions& options) { return harness<Fast>(options); }

}  // namespace tenua
