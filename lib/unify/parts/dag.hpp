// The term dag of Kutsia's slides "Speeding Up", with the procedures that his algorithms share.
//
// A function node is its cell. All occurrences of a variable are one node: the first of them. Each
// node can have one additional pointer, and the "virtual term" is what one sees by following them.
#pragma once

#include "tenua/substitution.hpp"
#include "unify/parts/nodes.hpp"
#include "unify/parts/tracer.hpp"

namespace tenua {

template <class Probe>
class Dag {
 public:
  explicit Dag(Probe& probe) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    nodes_.load(problem);
    pointer_.assign(problem.own_cells(), no_term);
    marks_.assign(problem.own_cells(), 0);
    open_ = 0;
  }

  [[nodiscard]] const Terms& terms() const { return *problem_; }
  [[nodiscard]] Term left() const { return problem_->left(); }
  [[nodiscard]] Term right() const { return node(problem_->right()); }
  [[nodiscard]] Term node(Term cell) const { return nodes_.at(cell); }
  Term& pointer(Term node) { return pointer_[node]; }
  // For the trace.
  [[nodiscard]] auto number(Term cell) const { return nodes_.number(cell); }

  // (u, v) such that u is a variable node if either is.
  [[nodiscard]] std::pair<Term, Term> orient(Term k1, Term k2) const {
    return problem_->is_variable(k2) ? std::pair(k2, k1) : std::pair(k1, k2);
  }

  Term find(Term cell) {
    Term k = node(cell);
    for (probe_.step(); pointer_[k] != no_term; probe_.step()) k = pointer_[k];
    return k;
  }

  // The Finds of a recursive call on two arguments.
  std::pair<Term, Term> find(Term ui, Term vi, Indent indent) {
    probe_.poll();
    const Term k1 = find(ui);
    const Term k2 = find(vi);
    tell_("{}Find({}) = {}", indent, number(ui), number(k1));
    tell_("{}Find({}) = {}", indent, number(vi), number(k2));
    return {k1, k2};
  }

  void link(Term u, Term v, Indent indent) {
    probe_.step();
    tell_("{}Union({}, {})", indent, number(u), number(v));
    pointer_[u] = v;
  }

  bool symbols_clash(Term u, Term v, Indent indent) {
    if (problem_->label(u) == problem_->label(v)) return false;
    tell_("{}the symbols of {} and {} differ: CLASH", indent, number(u), number(v));
    return true;
  }

  // Also true if the virtual term is cyclic already, which only a Union of function nodes can
  // cause.
  bool occur(Term u, Term v, Indent indent) {
    const Term found = search(v, u, [&](Term cell) {
      probe_.poll();
      return find(cell);
    });
    if (found == no_term || found == u) {
      tell_("{}Occur({}, {}) = {}", indent, number(u), number(v),
            found == u ? "True: CYCLE" : "False");
    } else {
      tell_("{}Occur({}, {}) finds {} inside itself: CYCLE", indent, number(u), number(v),
            number(found));
    }
    return found != no_term;
  }

  template <class Find>
  bool not_cyclic(Term k, Find&& find_node) {
    const Term found = search(find_node(k), no_term, find_node);
    if (found == no_term) {
      tell_("Not-cyclic({}) = True", number(k));
    } else {
      tell_("Not-cyclic({}) = False, as {} is inside itself: CYCLE", number(k), number(found));
    }
    return found == no_term;
  }

  // The pointers of the variable nodes are an mgu in triangular form.
  void extract() {
    probe_.step(problem_->own_variables());
    for (Variable x = 0; x < problem_->own_variables(); ++x) {
      unifier_->bind(x, pointer_[nodes_.of(x)]);
    }
  }

  void draw(std::vector<Pointer>& pointers) const {
    nodes_.draw(pointers);
    for (Term k = 0; k < problem_->own_cells(); ++k) {
      if (pointer_[k] != no_term) pointers.push_back({k, pointer_[k], ""});
    }
  }

 private:
  struct Visit {
    Term node;
    Term next;
  };

  // Depth-first search of the virtual term at `root`, which enters each node once. Gives `wanted`,
  // or a node that lies inside itself, or else no_term.
  template <class Find>
  Term search(Term root, Term wanted, Find&& find_node) {
    const Terms& terms = *problem_;
    open_ += 2;
    const std::uint32_t closed = open_ + 1;
    visits_.clear();
    for (Term k = root;;) {
      probe_.step();
      if (k == wanted || marks_[k] == open_) return k;
      if (marks_[k] != closed && terms.size(k) > 1) {
        marks_[k] = open_;
        visits_.push_back({k, k + 1});
      }
      while (!visits_.empty() && visits_.back().next == terms.next(visits_.back().node)) {
        marks_[visits_.back().node] = closed;
        visits_.pop_back();
      }
      if (visits_.empty()) return no_term;
      const Term cell = visits_.back().next;
      visits_.back().next = terms.next(cell);
      k = find_node(cell);
    }
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  Nodes<Probe> nodes_{probe_};
  Vector<Term> pointer_{probe_.memory()};
  // Each search takes two new values for its marks, so that none has to be cleared.
  Vector<std::uint32_t> marks_{probe_.memory()};
  std::uint32_t open_ = 0;
  Vector<Visit> visits_{probe_.memory()};
};

}  // namespace tenua
