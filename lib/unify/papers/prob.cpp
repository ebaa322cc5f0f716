// Polynomial Robinson, the PROB of Hoder and Voronkov (2009), as theorem provers use it.
//
// Bindings are triangular, so nothing is copied. Robinson's two other explosions are stopped by
// memory: the occurs check enters a bound variable once, and a pair of terms that is reached
// through a binding is decomposed once. Other pairs need no record, since only the decomposition of
// their parents leads to them. A pair is recorded before its arguments are unified, so without the
// occurs check the algorithm unifies rational trees.
#include "term/hash.hpp"
#include "unify/harness.hpp"
#include "unify/parts/descent.hpp"
#include "unify/parts/drawing.hpp"
#include "unify/parts/occurs.hpp"
#include "unify/parts/tracer.hpp"

namespace tenua {
namespace {

// Open addressing, since a small problem must not allocate. How far a probe goes depends on the
// hash's seed, so the caller counts an insertion as one step.
class PairSet {
 public:
  explicit PairSet(const ProbeBase& probe) : slots_(probe.memory()) {}

  void clear() {
    slots_.clear();
    count_ = 0;
  }

  // False if the pair is there already, in either order. The terms must differ.
  bool insert(Term one, Term other) {
    if (2 * count_ >= slots_.size()) grow();
    const Pair pair = std::minmax(one, other);
    Pair& slot = slot_of(pair);
    if (slot == pair) return false;
    slot = pair;
    ++count_;
    return true;
  }

 private:
  using Pair = std::pair<Term, Term>;

  Pair& slot_of(Pair pair) {
    Hash hash = empty_hash_;
    hash.add(pair.first);
    hash.add(pair.second);
    for (std::uint64_t place = hash.value();; ++place) {
      Pair& slot = slots_[place & (slots_.size() - 1)];
      if (slot == pair || slot == Pair()) return slot;
    }
  }

  void grow() {
    constexpr std::size_t fewest_slots = 16;
    old_slots_.assign(slots_.begin(), slots_.end());
    slots_.assign(std::max(fewest_slots, 2 * slots_.size()), {});
    for (const Pair& pair : old_slots_) {
      if (pair != Pair()) slot_of(pair) = pair;
    }
  }

  Hash empty_hash_;
  Vector<Pair> slots_;
  Vector<Pair> old_slots_{slots_.get_allocator()};
  std::size_t count_ = 0;
};

template <class Probe>
class PolynomialRobinson {
 public:
  PolynomialRobinson(Probe& probe, bool rational) : probe_(probe), rational_(rational) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    sigma_ = &unifier;
    occurs_.load(problem);
    met_.clear();
    descent_.clear();
  }

  Outcome solve() {
    Term s = problem_->left();
    Term t = problem_->right();
    do {
      const Outcome outcome = unify(s, t);
      if (outcome != Outcome::unified) return outcome;
    } while (descent_.next(*problem_, s, t));
    return Outcome::unified;
  }

  void extract() {}  // σ is the unifier

  void draw(std::vector<Pointer>& pointers) {
    draw_variables(*problem_, "", pointers, [&](Variable x) { return (*sigma_)[x]; });
  }

 private:
  Term dereference(Term term) {
    const Term start = term;
    for (; problem_->is_variable(term) && sigma_->is_bound(problem_->variable(term));
         probe_.step()) {
      term = (*sigma_)[problem_->variable(term)];
    }
    if (term != start) tell_("{}σ leads from {} to {}", inside(), Shown{start}, Shown{term});
    return term;
  }

  Outcome unify(Term first, Term second) {
    const Terms& terms = *problem_;
    probe_.step();
    probe_.poll();
    tell_("{}({}, {})", Indent{descent_.depth()}, Shown{first}, Shown{second});
    const Term s = dereference(first);
    const Term t = dereference(second);
    if (terms.label(s) != terms.label(t)) {
      if (terms.is_variable(s)) return bind(s, t);
      if (terms.is_variable(t)) return bind(t, s);
      tell_("{}the symbols differ: CLASH", inside());
      return Outcome::clash;
    }
    if (s == t || terms.size(s) == 1) return Outcome::unified;
    if (s != first || t != second) {
      probe_.step();
      if (!met_.insert(s, t)) {
        tell_("{}this pair was met before", inside());
        return Outcome::unified;
      }
      tell_("{}remember ({}, {})", inside(), Shown{s}, Shown{t});
    }
    descent_.enter(s, t);
    return Outcome::unified;
  }

  Outcome bind(Term x, Term term) {
    const Variable variable = problem_->variable(x);
    if (!rational_ && problem_->size(term) > 1 &&
        occurs_(variable, term, [&](Variable y) { return (*sigma_)[y]; })) {
      tell_("{}{} occurs in {} under σ: CYCLE", inside(), Shown{x}, Shown{term});
      return Outcome::cycle;
    }
    tell_("{}{} <- {}", inside(), Shown{x}, Shown{term});
    sigma_->bind(variable, term);
    return Outcome::unified;
  }

  [[nodiscard]] Indent inside() const { return {descent_.depth() + 1}; }

  Probe& probe_;
  bool rational_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* sigma_ = nullptr;
  OccursCheck<Probe> occurs_{probe_};
  PairSet met_{probe_};
  Descent<> descent_{probe_};
};

}  // namespace

std::unique_ptr<Unifier> make_prob(const UnifierOptions& options) {
  return harness<PolynomialRobinson>(options);
}

}  // namespace tenua
