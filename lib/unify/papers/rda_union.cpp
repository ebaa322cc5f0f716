// The quadratic algorithm on term dags: Unify2 in Kutsia's slides.
//
// Two function nodes are joined before their arguments are unified. Each call then returns at once
// or hides a node from Find for good, so there are linearly many, each with a linear Find and
// Occur.
//
// Such a Union can itself close a cycle, which the slides overlook. The recursion then walks round
// that cycle on the right, while on the left it descends a finite term, so it ends in a clash or at
// a variable. Occur therefore also fails on a cycle that it runs into. Without Occur, the algorithm
// unifies rational trees.
#include "unify/harness.hpp"
#include "unify/parts/dag.hpp"
#include "unify/parts/descent.hpp"

namespace tenua {
namespace {

template <class Probe>
class Quadratic {
 public:
  Quadratic(Probe& probe, bool rational) : probe_(probe), rational_(rational) {}

  void load(Problem& problem, Substitution& unifier) {
    dag_.load(problem, unifier);
    descent_.clear();
  }

  Outcome solve() {
    std::pair nodes(dag_.left(), dag_.right());
    for (Term ui = 0, vi = 0;; nodes = dag_.find(ui, vi, Indent{descent_.depth()})) {
      const Outcome outcome = unify2(nodes.first, nodes.second);
      if (outcome != Outcome::unified || !descent_.next(dag_.terms(), ui, vi)) return outcome;
    }
  }

  void extract() { dag_.extract(); }
  void draw(std::vector<Pointer>& pointers) { dag_.draw(pointers); }

 private:
  Outcome unify2(Term k1, Term k2) {
    probe_.step();
    tell_("{}Unify2({}, {})", Indent{descent_.depth()}, dag_.number(k1), dag_.number(k2));
    const Indent inside{descent_.depth() + 1};
    if (k1 == k2) return Outcome::unified;
    const auto [u, v] = dag_.orient(k1, k2);
    if (dag_.terms().is_variable(u)) {
      if (!rational_ && dag_.occur(u, v, inside)) return Outcome::cycle;
    } else {
      if (dag_.symbols_clash(u, v, inside)) return Outcome::clash;
      descent_.enter(u, v);
    }
    dag_.link(u, v, inside);
    return Outcome::unified;
  }

  Probe& probe_;
  bool rational_;
  Tracer<Probe> tell_{probe_};
  Dag<Probe> dag_{probe_};
  Descent<> descent_{probe_};
};

}  // namespace

std::unique_ptr<Unifier> make_rda_union(const UnifierOptions& options) {
  return harness<Quadratic>(options);
}

}  // namespace tenua
