// The last of fast's three methods, which is almost linear whatever the input: union-find on all
// cells, by rank and with path halving, and then a topological sort of the classes.
#pragma once

#include "unify/fast/trace_lines.hpp"

namespace tenua::fast {

template <class Probe>
class Classes {
 public:
  explicit Classes(Probe& probe) : probe_(probe) {}

  Outcome solve(const Problem& problem, Substitution& unifier, bool rational) {
    problem_ = &problem;
    start();
    agenda_.assign({problem.left(), problem.right()});
    while (!agenda_.empty()) {
      probe_.poll();
      const Term one = find(pop());
      if (!join(one, find(pop()))) return Outcome::clash;
    }
    if (!rational && !is_acyclic()) return Outcome::cycle;
    for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
      const Term term = nodes_[find(occurrences_[variable])].term;
      unifier.bind(variable, term == occurrences_[variable] ? no_term : term);
    }
    return Outcome::unified;
  }

 private:
  struct Node {
    Term parent;
    Term term;            // for a root: a member, which is a variable only if all are
    std::uint32_t count;  // for a root: its rank, and later the arcs that lead to it
  };

  // A variable's later occurrences start out in the class of its first.
  void start() {
    const Problem& problem = *problem_;
    nodes_.resize(problem.own_cells());
    occurrences_.assign(problem.own_variables(), no_term);
    for (Term term = 0; term < problem.own_cells(); ++term) {
      nodes_[term] = {term, term, 1};
      if (!problem.is_variable(term)) continue;
      Term& first = occurrences_[problem.variable(term)];
      first = std::min(first, term);
      nodes_[term].parent = first;
    }
    probe_.step(problem.own_cells());
  }

  Term pop() {
    const Term term = agenda_.back();
    agenda_.pop_back();
    return term;
  }

  Term find(Term term) {
    for (probe_.step(); nodes_[term].parent != term; probe_.step()) {
      term = nodes_[term].parent = nodes_[nodes_[term].parent].parent;
    }
    return term;
  }

  // Join the classes before descending: each step then removes a class, which bounds the work and
  // ends the loop on cyclic bindings.
  bool join(Term root, Term other_root) {
    const Problem& problem = *problem_;
    if (root == other_root) return true;
    const Term one = nodes_[root].term;
    const Term other = nodes_[other_root].term;
    tell_pair(probe_, "join", one, "and", other);
    if (nodes_[root].count < nodes_[other_root].count) std::swap(root, other_root);
    if (nodes_[root].count == nodes_[other_root].count) ++nodes_[root].count;
    nodes_[other_root].parent = root;
    nodes_[root].term = problem.is_variable(one) ? other : one;
    if (problem.is_variable(one) || problem.is_variable(other)) return true;
    if (problem.label(one) != problem.label(other)) {
      tell_clash(probe_, one, other);
      return false;
    }
    Term partner = other + 1;
    for (const Term argument : problem.arguments(one)) {
      agenda_.push_back(argument);
      agenda_.push_back(std::exchange(partner, problem.next(partner)));
    }
    return true;
  }

  // Takes away classes that no other one leads to. Whatever is left lies on or behind a cycle.
  bool is_acyclic() {
    const Problem& problem = *problem_;
    std::size_t classes = 0;
    for (Node& node : nodes_) node.count = 0;
    for (Term term = 0; term < problem.own_cells(); ++term) {
      if (nodes_[term].parent != term) continue;
      ++classes;
      for (const Term argument : problem.arguments(nodes_[term].term))
        ++nodes_[find(argument)].count;
    }
    probe_.step(2 * std::uint64_t{problem.own_cells()});
    if (const Term top = find(problem.left()); nodes_[top].count == 0) agenda_.push_back(top);
    for (; !agenda_.empty(); --classes) {
      for (const Term argument : problem.arguments(nodes_[pop()].term)) {
        const Term root = find(argument);
        if (--nodes_[root].count == 0) agenda_.push_back(root);
      }
    }
    if (classes != 0) tell(probe_, "  cycle: the classes cannot be put in order");
    return classes == 0;
  }

  Probe& probe_;
  const Problem* problem_ = nullptr;
  Vector<Node> nodes_{probe_.memory()};
  Vector<Term> occurrences_{probe_.memory()};
  Vector<Term> agenda_{probe_.memory()};
};

}  // namespace tenua::fast
