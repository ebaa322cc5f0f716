// A set of equations rewritten to solved form: Algorithm 1 of Martelli and Montanari (1982), as in
// Chen's slides. Rule (a) turns t = x round, (b) erases x = x, (c) is term reduction, and (d) is
// variable elimination.
//
// The rules may be applied in any order. Here the first unsolved equation is always selected, as
// one would by hand. Variable elimination copies trees, which can double each time.
#include "unify/harness.hpp"
#include "unify/parts/drawing.hpp"
#include "unify/parts/tracer.hpp"
#include "unify/parts/trees.hpp"

namespace tenua {
namespace {

template <class Probe>
class Rules {
 public:
  Rules(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    trees_.load(problem);
    solved_.clear();
    unsolved_.assign(1, {problem.left(), problem.right()});
    if (problem.equation_count() > 1) term_reduction();
  }

  Outcome solve() {
    const Terms& terms = *problem_;
    for (tell_set(); !unsolved_.empty(); tell_set()) {
      probe_.step();
      probe_.poll();
      const auto [left, right] = unsolved_.back();
      if (!terms.is_variable(left) && terms.is_variable(right)) {
        tell_rule("(a) swap");
        unsolved_.back() = {right, left};
      } else if (!terms.is_variable(left)) {
        if (terms.label(left) != terms.label(right)) {
          tell_rule("(c) CLASH in");
          return Outcome::clash;
        }
        tell_rule("(c) term reduction of");
        term_reduction();
      } else if (terms.label(left) == terms.label(right)) {
        tell_rule("(b) erase");
        unsolved_.pop_back();
      } else if (trees_.occurs(terms.variable(left), right)) {
        tell_rule("(d) CYCLE in");
        return Outcome::cycle;
      } else {
        tell_rule("(d) variable elimination with");
        variable_elimination();
      }
    }
    tell_("solved form");
    return Outcome::unified;
  }

  void extract() {
    for (const auto& [x, term] : solved_) unifier_->bind(problem_->variable(x), term);
    probe_.step(solved_.size());
  }

  void draw(std::vector<Pointer>& pointers) {
    for (const auto& [x, term] : solved_) pointers.push_back({x, term, ""});
  }

 private:
  struct Equation {
    Term left;
    Term right;
  };

  void term_reduction() {
    const auto [left, right] = unsolved_.back();
    unsolved_.pop_back();
    const auto first = static_cast<std::ptrdiff_t>(unsolved_.size());
    Term other = right + 1;
    for (const Term argument : problem_->arguments(left)) {
      probe_.step();
      unsolved_.push_back({argument, other});
      other = problem_->next(other);
    }
    std::reverse(unsolved_.begin() + first, unsolved_.end());
  }

  void variable_elimination() {
    const Equation selected = unsolved_.back();
    unsolved_.pop_back();
    const Variable x = problem_->variable(selected.left);
    const auto substitute = [&](Term& term) {
      term = trees_.apply(term, [&](Variable y) { return y == x ? selected.right : no_term; });
    };
    for (Equation& equation : solved_) substitute(equation.right);
    for_each_side(unsolved_, substitute);
    solved_.push_back(selected);
    trees_.collect(problem_->own_cells(), [&](auto&& visit) {
      for_each_side(solved_, visit);
      for_each_side(unsolved_, visit);
    });
  }

  template <class Visit>
  static void for_each_side(Vector<Equation>& equations, Visit&& visit) {
    for (Equation& equation : equations) {
      visit(equation.left);
      visit(equation.right);
    }
  }

  // The trace.

  void tell_rule(std::string_view rule) {
    tell_("{} {} = {}", rule, Shown{unsolved_.back().left}, Shown{unsolved_.back().right});
  }

  void tell_set() {
    tell_("  {{{}}}", [&] {
      Listing listing;
      for (std::size_t i = 0, all = solved_.size() + unsolved_.size(); i < all; ++i) {
        const auto [left, right] = i < solved_.size() ? solved_[i] : unsolved_[all - 1 - i];
        if (!listing.add(tell_.show(left) + " = " + tell_.show(right))) break;
      }
      return listing.text();
    });
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  Trees<Probe> trees_{probe_};
  Vector<Equation> solved_{probe_.memory()};    // x = t, where x occurs nowhere else
  Vector<Equation> unsolved_{probe_.memory()};  // the first is at the back
};

}  // namespace

std::unique_ptr<Unifier> make_rules(const UnifierOptions& options) {
  return harness<Rules>(options);
}

}  // namespace tenua
