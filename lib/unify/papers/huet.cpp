// The almost linear algorithm on term dags, after Huet (1976): Unify3 in Kutsia's slides.
//
// Cyclic-unify has no occurs check. It joins two classes before it descends, so each call removes a
// class, which bounds the work and ends the loop on cyclic bindings. Not-cyclic then searches the
// result once. Without that search, the algorithm unifies rational trees.
#include <utility>

#include "unify/harness.hpp"
#include "unify/parts/dag.hpp"
#include "unify/parts/descent.hpp"

namespace tenua {
namespace {

template <class Probe>
class Huet {
 public:
  Huet(Probe& probe, bool rational) : probe_(probe), rational_(rational) {}

  void load(Problem& problem, Substitution& unifier) {
    dag_.load(problem, unifier);
    weights_.assign(problem.own_cells(), 1);
    descent_.clear();
  }

  Outcome solve() {
    if (!cyclic_unify(dag_.left(), dag_.right())) return Outcome::clash;
    for (Term ui = 0, vi = 0; descent_.next(dag_.terms(), ui, vi);) {
      const Term k1 = collapsing_find(ui);
      const Term k2 = collapsing_find(vi);
      tell_("{}Collapsing-find({}) = {}", indent(), dag_.number(ui), dag_.number(k1));
      tell_("{}Collapsing-find({}) = {}", indent(), dag_.number(vi), dag_.number(k2));
      if (!cyclic_unify(k1, k2)) return Outcome::clash;
    }
    if (rational_) return Outcome::unified;
    const auto find = [&](Term cell) { return collapsing_find(cell); };
    return dag_.not_cyclic(dag_.left(), find) ? Outcome::unified : Outcome::cycle;
  }

  void extract() { dag_.extract(); }
  void draw(std::vector<Pointer>& pointers) { dag_.draw(pointers); }

 private:
  bool cyclic_unify(Term k1, Term k2) {
    const Terms& terms = dag_.terms();
    probe_.step();
    tell_("{}Cyclic-unify({}, {})", indent(), dag_.number(k1), dag_.number(k2));
    if (k1 == k2) return true;
    const auto [u, v] = dag_.orient(k1, k2);
    if (terms.is_variable(v)) {
      union_with_weight(u, v);
    } else if (terms.is_variable(u)) {
      link(u, v);  // whatever the weights: a class must show its symbol at its root
    } else {
      if (dag_.symbols_clash(u, v, indent(1))) return false;
      union_with_weight(u, v);
      if (terms.size(u) > 1) descent_.enter(u, v);
    }
    return true;
  }

  Term collapsing_find(Term cell) {
    const Term root = dag_.find(cell);
    for (Term k = dag_.node(cell); k != root; probe_.step()) {
      k = std::exchange(dag_.pointer(k), root);
    }
    return root;
  }

  void union_with_weight(Term u, Term v) {
    tell_("{}Union-with-weight({}, {}): weights {} and {}", indent(1), dag_.number(u),
          dag_.number(v), weights_[u], weights_[v]);
    if (weights_[u] > weights_[v]) std::swap(u, v);
    link(u, v);
  }

  void link(Term u, Term v) {
    dag_.link(u, v, indent(1));
    weights_[v] += weights_[u];
  }

  [[nodiscard]] Indent indent(std::size_t more = 0) const { return {descent_.depth() + more}; }

  Probe& probe_;
  bool rational_;
  Tracer<Probe> tell_{probe_};
  Dag<Probe> dag_{probe_};
  Vector<std::uint32_t> weights_{probe_.memory()};
  Descent<> descent_{probe_};
};

}  // namespace

std::unique_ptr<Unifier> make_huet(const UnifierOptions& options) { return harness<Huet>(options); }

}  // namespace tenua
