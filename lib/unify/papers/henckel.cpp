// Henckel's algorithm (1997): read-only trees, and a list of term instances ("tins"), one for each
// variable, that are free, bound to a tree, or chained to another tin. The shorter chain is linked
// to the longer, so chains stay within log n. A list of changes undoes it all afterwards, and no
// problem has to set the tins up. Both terms of a problem have the same variables, hence one list.
//
// The article's test for the same variable and its occurs check are missing, and are added here.
// It claims linear time, but bound trees are compared again each time they meet: it is exponential.
#include "unify/harness.hpp"
#include "unify/parts/descent.hpp"
#include "unify/parts/occurs.hpp"
#include "unify/parts/tracer.hpp"

namespace tenua {
namespace {

template <class Probe>
class Henckel {
 public:
  Henckel(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    if (!is_undone_) tins_.clear();  // the run before was cut short
    is_undone_ = false;
    problem_ = &problem;
    unifier_ = &unifier;
    if (tins_.size() < problem.own_variables()) tins_.resize(problem.own_variables());
    occurs_.load(problem);
    changes_.clear();
    descent_.clear();
  }

  Outcome solve() {
    Term t1 = problem_->left();
    Term t2 = problem_->right();
    Outcome outcome = unify(t1, t2);
    while (outcome == Outcome::unified && descent_.next(*problem_, t1, t2)) outcome = unify(t1, t2);
    if (outcome != Outcome::unified) {
      tell_("un-unify: {} to undo", changes_.size());
      un_unify();
    }
    return outcome;
  }

  void extract() {
    for (const auto& [variable, to] : changes_) unifier_->bind(problem_->variable(variable), to);
    probe_.step(changes_.size());
    un_unify();
  }

  void draw(std::vector<Pointer>& pointers) {
    for (const auto& [variable, to] : changes_) {
      pointers.push_back({variable, to, problem_->is_variable(to) ? "chain" : "tree"});
    }
  }

 private:
  struct Tin {
    Term tree = no_term;
    Term chain = no_term;      // an occurrence of the other variable
    std::uint32_t length = 0;  // of the longest chain that ends here
  };
  struct Change {
    Term variable;
    Term to;
  };

  Tin& tin(Term variable) { return tins_[problem_->variable(variable)]; }

  Term end_of_chain(Term term) {
    for (; problem_->is_variable(term) && tin(term).chain != no_term; probe_.step()) {
      term = tin(term).chain;
    }
    return term;
  }

  Term tree_of(Term term) {
    if (!problem_->is_variable(term) || tin(term).tree == no_term) return term;
    probe_.step();
    return tin(term).tree;
  }

  Outcome unify(Term first, Term second) {
    const Terms& terms = *problem_;
    probe_.step();
    probe_.poll();
    tell_("{}unify({}, {})", Indent{descent_.depth()}, Shown{first}, Shown{second});
    const Term end1 = end_of_chain(first);
    const Term end2 = end_of_chain(second);
    if (terms.is_variable(end1) && terms.label(end1) == terms.label(end2)) {
      tell_("{}both are {}", inside(), Shown{end1});
      return Outcome::unified;
    }
    const Term t1 = tree_of(end1);
    const Term t2 = tree_of(end2);
    if (t1 != first) tell_("{}{} leads to {}", inside(), Shown{first}, Shown{t1});
    if (t2 != second) tell_("{}{} leads to {}", inside(), Shown{second}, Shown{t2});
    if (terms.is_variable(t1)) return terms.is_variable(t2) ? chain(t1, t2) : bind(t1, t2);
    if (terms.is_variable(t2)) return bind(t2, t1);
    if (terms.label(t1) != terms.label(t2)) {
      tell_("{}the symbols differ: CLASH", inside());
      return Outcome::clash;
    }
    if (terms.size(t1) > 1) descent_.enter(t1, t2);
    return Outcome::unified;
  }

  Outcome chain(Term from, Term to) {
    if (tin(from).length > tin(to).length) std::swap(from, to);
    tell_("{}chain {} to {} (lengths {} and {})", inside(), Shown{from}, Shown{to},
          tin(from).length, tin(to).length);
    changes_.push_back({from, to});
    tin(from).chain = to;
    tin(to).length = std::max(tin(to).length, tin(from).length + 1);
    return Outcome::unified;
  }

  Outcome bind(Term variable, Term tree) {
    const auto value_of = [&](Variable x) {
      return tins_[x].tree != no_term ? tins_[x].tree : tins_[x].chain;
    };
    if (occurs_(problem_->variable(variable), tree, value_of)) {
      tell_("{}{} occurs in {}: CYCLE", inside(), Shown{variable}, Shown{tree});
      return Outcome::cycle;
    }
    tell_("{}bind {} to {}", inside(), Shown{variable}, Shown{tree});
    changes_.push_back({variable, tree});
    tin(variable).tree = tree;
    return Outcome::unified;
  }

  void un_unify() {
    for (const auto& [variable, to] : changes_) {
      probe_.step();
      tin(variable) = {};
      if (problem_->is_variable(to)) tin(to) = {};
    }
    is_undone_ = true;
  }

  [[nodiscard]] Indent inside() const { return {descent_.depth() + 1}; }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  Vector<Tin> tins_{probe_.memory()};
  Vector<Change> changes_{probe_.memory()};
  bool is_undone_ = true;
  OccursCheck<Probe> occurs_{probe_};
  Descent<> descent_{probe_};
};

}  // namespace

std::unique_ptr<Unifier> make_henckel(const UnifierOptions& options) {
  return harness<Henckel>(options);
}

}  // namespace tenua
