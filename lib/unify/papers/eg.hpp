// The algorithm of Escalada-Imaz and Ghallab (1988), after section 2.3 of the TENUA report.
//
// HERE builds a homogeneous equivalence relation and finds the clashes. Its graph has one arc r(x)
// a variable: to another variable of the class or, from the class's root, to its one term. VERE
// then checks that the relation is valid, which finds the cycles, and sets the substitutors s(x).
//
// The graph must give a function term only one way in. So when a class takes over an argument of
// some term, its variable stands in for that argument from then on. Each call of TERM-HERE on two
// function terms then drops the second for good, and only the union-find is more than linear.
//
// `Graph` is where the nodes of the variables are kept: see eg.cpp, eg_hash.cpp and eg_list.cpp.
// It has reset(variables) and operator[](variable), and its nodes never move.
#pragma once

#include <utility>

#include "tenua/substitution.hpp"
#include "unify/parts/descent.hpp"
#include "unify/parts/drawing.hpp"
#include "unify/parts/tracer.hpp"

namespace tenua {

struct VariableNode {
  Term r = no_term;
  Term s = no_term;
  // These two count for a root only.
  std::uint32_t weight = 1;
  bool is_marked = false;
};

template <class Probe, class Graph>
class EscaladaGhallab {
 public:
  EscaladaGhallab(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    graph_.reset(problem.own_variables());
    stand_in_.assign(problem.own_cells(), no_term);
    probe_.step(problem.own_cells());
    descent_.clear();
    visits_.clear();
    with_arc_.clear();
  }

  Outcome solve() {
    const Outcome outcome = here();
    tell_graph(outcome == Outcome::unified ? "G after HERE:" : "G when HERE stopped:");
    if (outcome != Outcome::unified) return outcome;
    // A variable with no arc stays free, and VAR-VERE would have nothing to do for it.
    for (const Met& u : with_arc_) {
      if (!vere(u.variable)) return Outcome::cycle;
    }
    tell_substitutors();
    return Outcome::unified;
  }

  void extract() {
    for (const Met& u : with_arc_) unifier_->bind(problem_->variable(u.variable), u.node->s);
    probe_.step(with_arc_.size());
  }

  void draw(std::vector<Pointer>& pointers) {
    for (const auto& [u, node] : with_arc_) {
      pointers.push_back({u, node->r, node->s == node->r ? "r, s" : "r"});
      if (node->s != no_term && node->s != node->r) pointers.push_back({u, node->s, "s"});
    }
  }

 private:
  // A variable, by one of its occurrences, and its node.
  struct Met {
    Term variable;
    VariableNode* node;
  };
  struct Visit {
    VariableNode* root;
    Term next;
  };

  Met look_up(Term variable) { return {variable, &graph_[problem_->variable(variable)]}; }
  [[nodiscard]] bool leads_to_variable(const VariableNode& node) const {
    return node.r != no_term && problem_->is_variable(node.r);
  }
  [[nodiscard]] Term argument(Term place) const {
    return stand_in_[place] == no_term ? place : stand_in_[place];
  }

  // The root of the variable's class, by the collapse rule.
  Met find(Term variable) {
    const Met start = look_up(variable);
    if (!leads_to_variable(*start.node)) return start;
    Met root = look_up(start.node->r);
    if (!leads_to_variable(*root.node)) return root;
    while (leads_to_variable(*root.node)) root = look_up(root.node->r);
    for (Met on_way = start; on_way.node != root.node;) {
      on_way = look_up(std::exchange(on_way.node->r, root.variable));
    }
    return root;
  }

  void set_r(Met u, Term to) {
    if (u.node->r == no_term) with_arc_.push_back(u);
    u.node->r = to;
  }

  // By the weight rule. The new root gets x's term, or else y's.
  Met unite(Met x, Met y) {
    probe_.step();
    const Term term = x.node->r != no_term ? x.node->r : y.node->r;
    const bool keeps_x = x.node->weight != y.node->weight
                             ? x.node->weight > y.node->weight
                             : x.node->r != no_term && y.node->r == no_term;
    const auto [root, child] = keeps_x ? std::pair(x, y) : std::pair(y, x);
    tell_("{}r({}) ← {}", indent(), Shown{child.variable}, Shown{root.variable});
    set_r(child, root.variable);
    if (term != no_term && term != root.node->r) {
      tell_("{}r({}) ← {}", indent(), Shown{root.variable}, Shown{term});
      set_r(root, term);
    }
    root.node->weight += child.node->weight;
    root.node->is_marked |= std::exchange(child.node->is_marked, false);
    return root;
  }

  // Step 1.

  Outcome here() {
    const auto unmark = [&](const auto& call) {
      if (call.locals != no_term) find(call.locals).node->is_marked = false;
    };
    Term s = problem_->left();
    Term t = problem_->right();
    do {
      const Outcome outcome = term_here(argument(s), argument(t));
      if (outcome != Outcome::unified) return outcome;
    } while (descent_.next(*problem_, s, t, unmark));
    return Outcome::unified;
  }

  Outcome term_here(Term s, Term t) {
    probe_.step();
    const bool has_variable = problem_->is_variable(s) || problem_->is_variable(t);
    if (!has_variable) return decompose(s, t, {no_term, nullptr});
    if (!problem_->is_variable(s)) std::swap(s, t);
    tell_("{}VAR-HERE({}, {})", Indent{descent_.depth()}, Shown{s}, Shown{t});
    return problem_->is_variable(t) ? var_here(find(s), find(t)) : var_here(find(s), t);
  }

  Outcome var_here(Met x, Term t) {
    stand_in_[t] = x.variable;
    if (x.node->r != no_term) return x.node->is_marked ? cycle_at(x) : decompose(x.node->r, t, x);
    tell_("{}r({}) ← {}", indent(), Shown{x.variable}, Shown{t});
    set_r(x, t);
    return Outcome::unified;
  }

  Outcome var_here(Met x, Met y) {
    if (x.node == y.node) return Outcome::unified;
    const Term s = x.node->r;
    const Term t = y.node->r;
    if (s == no_term || t == no_term) {
      unite(x, y);
      return Outcome::unified;
    }
    if (x.node->is_marked || y.node->is_marked) return cycle_at(x.node->is_marked ? x : y);
    return decompose(s, t, unite(x, y));
  }

  // TERM-HERE on function terms. If s is the term of a class, that is marked until they are done.
  Outcome decompose(Term s, Term t, Met owner) {
    tell_("{}TERM-HERE({}, {}){}", Indent{descent_.depth()}, Shown{s}, Shown{t}, [&] {
      return owner.node != nullptr ? ", with " + tell_.show(owner.variable) + " marked" : "";
    });
    if (problem_->label(s) != problem_->label(t)) {
      tell_("{}the symbols differ: CLASH", indent());
      return Outcome::clash;
    }
    if (problem_->size(s) > 1) {
      if (owner.node != nullptr) owner.node->is_marked = true;
      descent_.enter(s, t, owner.variable);
    }
    return Outcome::unified;
  }

  // The class was met again inside its own term.
  Outcome cycle_at(Met x) {
    tell_("{}{} is marked: CYCLE", indent(), Shown{x.variable});
    return Outcome::cycle;
  }

  // Step 2. A substitutor is its class's term, whose variables stand for their own substitutors,
  // so TERM-VERE has nothing to copy: it only calls VAR-VERE on each of them.

  bool vere(Term u) {
    if (!var_vere(u)) return false;
    while (!visits_.empty()) {
      probe_.step();
      Visit& visit = visits_.back();
      if (visit.next == problem_->next(visit.root->r)) {
        visit.root->is_marked = false;
        visits_.pop_back();
        continue;
      }
      const Term t = argument(visit.next);
      if (!problem_->is_variable(t)) {
        ++visit.next;
        continue;
      }
      visit.next = problem_->next(visit.next);
      if (!var_vere(t)) return false;
    }
    return true;
  }

  bool var_vere(Term u) {
    const Met root = find(u);
    VariableNode& node = *root.node;
    if (node.is_marked) {
      tell_("VAR-VERE({}): {} is marked: CYCLE", Shown{u}, Shown{root.variable});
      return false;
    }
    if (node.s == no_term && node.r != no_term) {
      node.s = node.r;
      node.is_marked = true;
      visits_.push_back({&node, node.r + 1});
    }
    if (problem_->label(u) != problem_->label(root.variable)) {
      look_up(u).node->s = node.r == no_term ? root.variable : node.r;
    }
    return true;
  }

  // The trace.

  [[nodiscard]] Indent indent() const { return {descent_.depth() + 1}; }

  void tell_graph(std::string_view title) {
    tell_("{}{}", title, with_arc_.empty() ? " no arcs" : "");
    for (std::size_t i = 0; i < with_arc_.size() && probe_.tracing(); ++i) {
      tell_("  {} → {}", Shown{with_arc_[i].variable}, Shown{with_arc_[i].node->r});
    }
  }

  void tell_substitutors() {
    if (!probe_.tracing()) return;
    tell_("G after VERE:{}", with_arc_.empty() ? " no arcs" : "");
    Substitution s(problem_->own_variables());
    for (const Met& u : with_arc_) s.bind(problem_->variable(u.variable), u.node->s);
    const auto resolve = [&](Term part) { return s.resolve(*problem_, part); };
    for (const Met& u : with_arc_) {
      tell_("  s({}) = {}", Shown{u.variable},
            [&] { return tell_.show(*problem_, u.variable, resolve); });
    }
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  Graph graph_{probe_};
  Vector<Term> stand_in_{probe_.memory()};  // by cell
  Vector<Met> with_arc_{probe_.memory()};
  Descent<Term> descent_{probe_};  // with a variable of the class to unmark, if there is one
  Vector<Visit> visits_{probe_.memory()};
};

}  // namespace tenua
