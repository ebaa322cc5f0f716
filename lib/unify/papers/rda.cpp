// The recursive descent algorithm on term dags: Unify1 in Kutsia's slides.
//
// A variable is bound by one pointer, so nothing is copied and the space is linear. But nothing
// records that two function nodes have been unified, so shared subterms are compared once for each
// path that leads to them, which can take exponential time.
#include "unify/harness.hpp"
#include "unify/parts/dag.hpp"
#include "unify/parts/descent.hpp"

namespace tenua {
namespace {

template <class Probe>
class RecursiveDescent {
 public:
  RecursiveDescent(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    dag_.load(problem, unifier);
    descent_.clear();
  }

  Outcome solve() {
    Outcome outcome = unify1(dag_.left(), dag_.right());
    for (Term ui = 0, vi = 0; outcome == Outcome::unified && descent_.next(dag_.terms(), ui, vi);) {
      const auto [k1, k2] = dag_.find(ui, vi, Indent{descent_.depth()});
      outcome = unify1(k1, k2);
    }
    return outcome;
  }

  void extract() { dag_.extract(); }
  void draw(std::vector<Pointer>& pointers) { dag_.draw(pointers); }

 private:
  Outcome unify1(Term k1, Term k2) {
    probe_.step();
    tell_("{}Unify1({}, {})", Indent{descent_.depth()}, dag_.number(k1), dag_.number(k2));
    const Indent inside{descent_.depth() + 1};
    if (k1 == k2) return Outcome::unified;
    const auto [u, v] = dag_.orient(k1, k2);
    if (dag_.terms().is_variable(u)) {
      if (dag_.occur(u, v, inside)) return Outcome::cycle;
      dag_.link(u, v, inside);
    } else {
      if (dag_.symbols_clash(u, v, inside)) return Outcome::clash;
      descent_.enter(u, v);
    }
    return Outcome::unified;
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Dag<Probe> dag_{probe_};
  Descent<> descent_{probe_};
};

}  // namespace

std::unique_ptr<Unifier> make_rda(const UnifierOptions& options) {
  return harness<RecursiveDescent>(options);
}

}  // namespace tenua
