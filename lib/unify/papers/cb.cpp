// Corbin and Bidoit's rehabilitation of Robinson's algorithm (1983): ROBINSON_GRAPH in Sprinz.
//
// The terms are one dag. Once two nodes are unified, replace() redirects every edge from the first
// to the second, so no pair is unified twice and there are no pointers to follow. The occurs check
// marks what it has seen. That leaves linearly many calls, each with linear work.
//
// An edge goes by the cell of the argument that it first led to.
#include "unify/harness.hpp"
#include "unify/parts/descent.hpp"
#include "unify/parts/nodes.hpp"

namespace tenua {
namespace {

template <class Probe>
class CorbinBidoit {
 public:
  CorbinBidoit(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    nodes_.load(problem);
    edges_.resize(problem.own_cells());
    vertices_.assign(problem.own_cells(), {});
    for (Term cell = 0; cell < problem.own_cells(); ++cell) point(cell, nodes_.at(cell));
    probe_.step(problem.own_cells());
    descent_.clear();
    mark_ = 0;
  }

  Outcome solve() {
    const auto on_return = [&](const auto& call) { replace(call.left, call.right); };
    Term left = problem_->left();
    Term right = problem_->right();
    do {
      probe_.step();
      const Term v1 = edges_[left].successor;
      const Term v2 = edges_[right].successor;
      if (v1 == v2) {
        tell_("{}both successors are {}", Indent{descent_.depth()}, nodes_.number(v1));
      } else if (const Outcome outcome = unify(v1, v2); outcome != Outcome::unified) {
        return outcome;
      }
    } while (descent_.next(*problem_, left, right, on_return));
    return Outcome::unified;
  }

  void extract() {}  // unify() has collected the replacements

  void draw(std::vector<Pointer>& pointers) {
    nodes_.draw(pointers);
    for (Term v = 0; v < problem_->own_cells(); ++v) {
      const Term now = edges_[v].successor;
      if (nodes_.at(v) == v && now != v) pointers.push_back({v, now, ""});
    }
  }

 private:
  struct Edge {
    Term successor;
    Term next;  // with the same successor
  };
  struct Vertex {
    Term first_edge = no_term;  // of those that point here
    std::uint32_t mark = 0;
  };

  Outcome unify(Term v1, Term v2) {
    const Terms& terms = *problem_;
    tell_("{}unify({}, {})", Indent{descent_.depth()}, nodes_.number(v1), nodes_.number(v2));
    if (terms.is_variable(v1) || terms.is_variable(v2)) {
      const auto [v, w] = terms.is_variable(v1) ? std::pair(v1, v2) : std::pair(v2, v1);
      const bool is_cycle = occurs(v, w);
      tell_("{}occurs({}, {}) = {}", inside(), nodes_.number(v), nodes_.number(w),
            is_cycle ? "true: CYCLE" : "false");
      if (is_cycle) return Outcome::cycle;
      tell_("{}{} <- {}", inside(), Shown{v}, [&, node = w] { return term(node); });
      unifier_->bind(terms.variable(v), w);
      replace(v, w);
    } else if (terms.label(v1) != terms.label(v2)) {
      tell_("{}the labels differ: CLASH", inside());
      return Outcome::clash;
    } else {
      descent_.enter(v1, v2);
    }
    return Outcome::unified;
  }

  bool occurs(Term v, Term w) {
    probe_.poll();
    probe_.step();
    ++mark_;
    unvisited_.assign(1, w);
    while (!unvisited_.empty()) {
      const Term parent = unvisited_.back();
      unvisited_.pop_back();
      for (const Term edge : problem_->arguments(parent)) {
        probe_.step();
        const Term successor = edges_[edge].successor;
        if (successor == v) return true;
        if (std::exchange(vertices_[successor].mark, mark_) != mark_) {
          unvisited_.push_back(successor);
        }
      }
    }
    return false;
  }

  void replace(Term v1, Term v2) {
    probe_.poll();
    tell_("{}replace({}, {})", inside(), nodes_.number(v1), nodes_.number(v2));
    for (Term edge = std::exchange(vertices_[v1].first_edge, no_term); edge != no_term;) {
      probe_.step();
      point(std::exchange(edge, edges_[edge].next), v2);
    }
  }

  void point(Term edge, Term successor) {
    edges_[edge] = {successor, std::exchange(vertices_[successor].first_edge, edge)};
  }

  // The trace.

  [[nodiscard]] Indent inside() const { return {descent_.depth() + 1}; }

  std::string term(Term v) {
    return tell_.show(*problem_, v, [&](Term edge) { return edges_[edge].successor; });
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  Nodes<Probe> nodes_{probe_};
  Vector<Edge> edges_{probe_.memory()};
  Vector<Vertex> vertices_{probe_.memory()};
  Descent<> descent_{probe_};
  Vector<Term> unvisited_{probe_.memory()};
  std::uint32_t mark_ = 0;  // a new one for each occurs check
};

}  // namespace

std::unique_ptr<Unifier> make_cb(const UnifierOptions& options) {
  return harness<CorbinBidoit>(options);
}

}  // namespace tenua
