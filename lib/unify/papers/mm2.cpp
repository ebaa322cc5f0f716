// Algorithm 2 of Martelli and Montanari (1982), as in Chen's slides: multiequations, but no
// counters. Any multiequation with terms may be selected, so its variables can still occur in U,
// and its common part has to be substituted for them. That copies trees, and they can double.
//
// The one selected here is that of the oldest term in U. Every round passes over all of U anyway,
// so the right sides are one list of terms, each with a variable of its multiequation, and
// compactification only has to unite the left sides.
#include "unify/harness.hpp"
#include "unify/parts/multiequations.hpp"
#include "unify/parts/trees.hpp"

namespace tenua {
namespace {

template <class Probe>
class Multiequations {
 public:
  Multiequations(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    system_.load(problem);
    trees_.load(problem);
    right_sides_.clear();
    if (problem.is_variable(problem.left()) || problem.is_variable(problem.right())) {
      system_.drop_x0();
      frontier_.assign({problem.left(), problem.right()});
      compactify(2);
    } else {
      right_sides_.assign({{system_.x0(), problem.left()}, {system_.x0(), problem.right()}});
    }
  }

  Outcome solve() {
    for (tell_system(); !right_sides_.empty(); tell_system()) {
      const Multiequation s = select();
      const Term c = common_part_and_frontier();
      if (c == no_term) return Outcome::clash;
      if (frontier_has_variable_of(s)) return Outcome::cycle;
      compactify(m_.size());
      system_.transfer(s, c);
      if (s != system_.x0()) substitute(s, c);
    }
    if (system_.u_is_empty()) return Outcome::unified;
    tell_("all right sides are empty: transfer the rest");
    for (Multiequation e = 0; e < system_.x0(); ++e) {
      probe_.step();
      if (system_.is_in_u(e)) system_.transfer(e, no_term);
    }
    tell_system();
    return Outcome::unified;
  }

  void extract() { system_.extract(*unifier_); }

  void draw(std::vector<Pointer>& pointers) { system_.draw(pointers); }

 private:
  using Multiequation = typename System<Probe>::Multiequation;

  // (1.1) Takes the selected multiequation's terms out of U, as m_.
  Multiequation select() {
    const Multiequation s = system_.of(right_sides_.front().variable);
    tell_("select {}", [&] { return system_.left_side(s); });
    probe_.step(right_sides_.size());
    m_.clear();
    std::size_t kept = 0;
    for (const Binding& member : right_sides_) {
      if (system_.of(member.variable) == s) {
        m_.push_back(member.term);
      } else {
        right_sides_[kept++] = member;
      }
    }
    right_sides_.resize(kept);
    return s;
  }

  // (1.2) Walks all terms of m_ in step. Where one has a variable, the common part has a leaf, and
  // the subterms there are a multiequation of the frontier. Gives no_term for a clash.
  Term common_part_and_frontier() {
    Terms& terms = *problem_;
    frontier_.clear();
    probe_.will_add(terms, terms.size(m_.front()));
    bool clashes = false;
    const Term common_part = rewriter_.rewrite(terms, m_.front(), [&](Term first) {
      if (clashes) return Rewriter::variable(0);  // only to bring the walk to an end
      probe_.step(m_.size());
      probe_.poll();
      if (const Variable x = any_variable(); x != no_term) {
        for (Term& term : m_) frontier_.push_back(std::exchange(term, terms.next(term)));
        return Rewriter::variable(x);
      }
      clashes = !step_over_symbol(first);
      return Rewriter::descend(first);
    });
    return clashes ? no_term : common_part;
  }

  // The newest of the variables that the terms of m_ are at, as in the source's examples.
  [[nodiscard]] Variable any_variable() const {
    Variable newest = no_term;
    for (const Term term : m_) {
      if (!problem_->is_variable(term)) continue;
      const Variable x = problem_->variable(term);
      newest = newest == no_term ? x : std::max(newest, x);
    }
    return newest;
  }

  bool step_over_symbol(Term first) {
    for (Term& term : m_) {
      if (problem_->label(term) != problem_->label(first)) {
        tell_("{} and {} have no common part: CLASH", Shown{first}, Shown{term});
        return false;
      }
      ++term;
    }
    return true;
  }

  // (1.3)
  bool frontier_has_variable_of(Multiequation s) {
    return std::any_of(frontier_.begin(), frontier_.end(), [&](Term term) {
      probe_.step();
      if (!problem_->is_variable(term) || system_.of(problem_->variable(term)) != s) return false;
      tell_("{} is on a left side of the frontier: CYCLE", Shown{term});
      return true;
    });
  }

  // (1.4) Each `width` terms of the frontier are one multiequation.
  void compactify(std::size_t width) {
    const Terms& terms = *problem_;
    probe_.step(frontier_.size());
    for (std::size_t start = 0; start < frontier_.size(); start += width) {
      const std::span<const Term> members(frontier_.data() + start, width);
      Multiequation e = no_term;
      for (const Term term : members) {
        if (!terms.is_variable(term)) continue;
        const Multiequation other = system_.of(terms.variable(term));
        e = e == no_term || e == other ? other : system_.unite(e, other);
      }
      for (const Term term : members) {
        if (!terms.is_variable(term)) right_sides_.push_back({e, term});
      }
    }
  }

  // (1.5)
  void substitute(Multiequation s, Term c) {
    const auto value_of = [&](Variable x) { return system_.of(x) == s ? c : no_term; };
    for (Binding& member : right_sides_) member.term = trees_.apply(member.term, value_of);
    trees_.collect(problem_->own_cells(), [&](auto&& visit) {
      for (Binding& member : right_sides_) visit(member.term);
      for (auto& solved : system_.t()) visit(solved.common_part);
    });
  }

  void tell_system() {
    system_.tell([&](Multiequation e) {
      Listing terms;
      for (const Binding& member : right_sides_) {
        if (system_.of(member.variable) == e && !terms.add(tell_.show(member.term))) break;
      }
      const std::string& text = terms.text();
      return system_.left_side(e) + " = " + (text.empty() ? "∅" : "(" + text + ")");
    });
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  System<Probe> system_{probe_};
  Trees<Probe> trees_{probe_};
  Vector<Binding> right_sides_{probe_.memory()};
  Vector<Term> m_{probe_.memory()};
  Vector<Term> frontier_{probe_.memory()};
  Rewriter rewriter_;
};

}  // namespace

std::unique_ptr<Unifier> make_mm2(const UnifierOptions& options) {
  return harness<Multiequations>(options);
}

}  // namespace tenua
