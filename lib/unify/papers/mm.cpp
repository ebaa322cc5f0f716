// The algorithm of Martelli and Montanari (1982): section 2.2 of the TENUA report, and Algorithm 3
// in Chen's slides.
//
// Each multiequation S = M of U counts the occurrences of S's variables on the right sides of U.
// One whose counter is 0 can go to T without being substituted anywhere, and if there is none, the
// rest of U is a cycle. M is a multiterm f(⟨S1, M1⟩, ..., ⟨Sn, Mn⟩): consistent terms laid over
// each other. Merging two multiterms uses one of them up, and so does taking a common part, so all
// the work on terms is linear.
//
// A multiterm goes by the cell of its first term, and its pairs lie at that term's arguments.
#include <fmt/format.h>

#include "unify/harness.hpp"
#include "unify/parts/descent.hpp"
#include "unify/parts/multiequations.hpp"

namespace tenua {
namespace {

template <class Probe>
class MartelliMontanari {
 public:
  MartelliMontanari(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    system_.load(problem);
    right_sides_.assign(problem.own_variables() + 1, {0, no_term});
    pairs_.resize(problem.own_cells());
    for (Term cell = 0; cell < problem.own_cells(); ++cell) {
      if (problem.is_variable(cell)) {
        pairs_[cell] = {cell, cell, no_term, no_term};
        ++right_sides_[problem.variable(cell)].counter;
      } else {
        pairs_[cell] = {no_term, no_term, cell, no_term};
      }
    }
    probe_.step(problem.own_cells());
    probe_.will_add(problem, problem.own_cells());  // the common parts
    selectable_.clear();
    if (probe_.tracing()) terms_of_.assign(problem.own_cells(), {no_term, no_term});
  }

  Outcome solve() {
    if (!start()) return Outcome::clash;
    for (tell_system(); !system_.u_is_empty(); tell_system()) {
      if (selectable_.empty()) {
        tell_("no multiequation has counter 0: CYCLE");
        return Outcome::cycle;
      }
      const Multiequation selected = selectable_.back();
      selectable_.pop_back();
      tell_("select {}", [&] { return system_.left_side(selected); });
      const Term multiterm = right_sides_[selected].multiterm;
      frontier_.clear();
      system_.transfer(selected, multiterm == no_term ? no_term : common_part(multiterm));
      for (const Term pair : frontier_) {
        if (!compactify(pairs_[pair])) return Outcome::clash;
      }
    }
    return Outcome::unified;
  }

  void extract() { system_.extract(*unifier_); }

  void draw(std::vector<Pointer>& pointers) {
    system_.draw(pointers);
    draw_variables(*problem_, "U", pointers, [&](Variable x) {
      const Multiequation e = system_.of(x);
      return system_.is_in_u(e) ? right_sides_[e].multiterm : no_term;
    });
  }

 private:
  using Multiequation = typename System<Probe>::Multiequation;

  // ⟨S, M⟩. S is a list of occurrences, so that a union is one link, and the counters stay true.
  struct Pair {
    Term first;
    Term last;
    Term multiterm;
    Term next;  // if this cell is an occurrence: the next one in its S
  };
  struct RightSide {
    std::uint32_t counter;
    Term multiterm;
  };

  // {x0} = {s, t}.
  bool start() {
    Pair& both = pairs_[problem_->left()];
    if (!merge(both, pairs_[problem_->right()])) return false;
    if (both.first != no_term) {
      system_.drop_x0();
      return compactify(both);
    }
    tell_("the multiterm of s and t is {}", [&] { return written(both.multiterm); });
    right_sides_[system_.x0()].multiterm = both.multiterm;
    selectable_.push_back(system_.x0());
    return true;
  }

  // ⟨S', M'⟩ becomes ⟨S' ∪ S'', merge(M', M'')⟩.
  bool merge(Pair& into, const Pair& from) {
    unite(into, from);
    return merge(into.multiterm, from.multiterm);
  }

  bool merge(Term& into, Term from) {
    descent_.clear();
    if (!merge_roots(into, from)) return false;
    for (Term left = 0, right = 0; descent_.next(*problem_, left, right);) {
      unite(pairs_[left], pairs_[right]);
      if (!merge_roots(pairs_[left].multiterm, pairs_[right].multiterm)) return false;
    }
    return true;
  }

  bool merge_roots(Term& into, Term from) {
    probe_.step();
    if (from == no_term) return true;
    if (into == no_term) {
      into = from;
      return true;
    }
    if (problem_->label(into) != problem_->label(from)) {
      tell_("{} and {} cannot be merged: CLASH", Shown{into}, Shown{from});
      return false;
    }
    if (probe_.tracing()) note_merge(into, from);
    if (problem_->size(into) > 1) descent_.enter(into, from);
    return true;
  }

  void unite(Pair& into, const Pair& from) {
    if (from.first == no_term) return;
    (into.first == no_term ? into.first : pairs_[into.last].next) = from.first;
    into.last = from.last;
  }

  // Also lists the frontier: the pairs at which the common part has a variable.
  Term common_part(Term multiterm) {
    bool is_root = true;
    return rewriter_.rewrite(*problem_, multiterm, [&](Term place) {
      probe_.step();
      if (std::exchange(is_root, false)) return Rewriter::descend(multiterm);
      const Pair& pair = pairs_[place];
      if (pair.first == no_term) return Rewriter::descend(pair.multiterm);
      frontier_.push_back(place);
      return Rewriter::variable(any_of(pair));
    });
  }

  // Any variable of S would do. The newest is the one that the report's example takes.
  Variable any_of(const Pair& pair) {
    Variable newest = 0;
    for (Term x = pair.first; x != no_term; x = pairs_[x].next) {
      probe_.step();
      newest = std::max(newest, problem_->variable(x));
    }
    return newest;
  }

  // Merges a multiequation of the frontier with all those of U that share a variable with it.
  bool compactify(const Pair& pair) {
    Multiequation e = system_.of(problem_->variable(pair.first));
    RightSide sum = right_sides_[e];
    for (Term x = pair.first; x != no_term; x = pairs_[x].next) {
      probe_.step();
      if (const Multiequation other = system_.of(problem_->variable(x)); other != e) {
        sum.counter += right_sides_[other].counter;
        if (!merge(sum.multiterm, right_sides_[other].multiterm)) return false;
        e = system_.unite(e, other);
      }
      --sum.counter;
    }
    if (!merge(sum.multiterm, pair.multiterm)) return false;
    right_sides_[e] = sum;
    if (sum.counter == 0) selectable_.push_back(e);
    return true;
  }

  // The trace. Like the report, it writes a multiterm as the terms that were merged into it.

  struct TermList {
    Term next;
    Term last;  // of the list that starts here, if that has more than one term
  };

  void note_merge(Term into, Term from) {
    const auto last = [&](Term m) { return terms_of_[m].last == no_term ? m : terms_of_[m].last; };
    terms_of_[last(into)].next = from;
    terms_of_[into].last = last(from);
  }

  void tell_system() {
    system_.tell([&](Multiequation e) {
      Listing terms;
      Term term = right_sides_[e].multiterm;
      while (term != no_term && terms.add(tell_.show(term))) term = terms_of_[term].next;
      return fmt::format("[{}] {} = {}", right_sides_[e].counter, system_.left_side(e),
                         terms.as_set());
    });
  }

  // In the notation f(⟨S1, M1⟩, ..., ⟨Sn, Mn⟩).
  std::string written(Term multiterm) {
    constexpr std::size_t longest = 1000;
    const Terms& terms = *problem_;
    std::string text;
    Descent<> walk(probe_);
    const auto open = [&](Term m) {
      const bool is_leaf = m == no_term || terms.size(m) == 1;
      text += m == no_term ? "∅" : tell_.show_symbol(*problem_, m);
      text += is_leaf ? (walk.depth() > 0 ? "⟩" : "") : "(";
      if (!is_leaf) walk.enter(m, m);
    };
    const auto close = [&](const auto&) { text += walk.depth() > 0 ? ")⟩" : ")"; };
    open(multiterm);
    for (Term place = 0, same = 0; walk.next(terms, place, same, close);) {
      if (text.size() > longest) return text + "...";
      Listing s;
      Term x = pairs_[place].first;
      while (x != no_term && s.add(tell_.show(x))) x = pairs_[x].next;
      text += fmt::format("{}⟨{}, ", place == walk.top().left + 1 ? "" : ", ", s.as_set());
      open(pairs_[place].multiterm);
    }
    return text;
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  System<Probe> system_{probe_};
  Vector<RightSide> right_sides_{probe_.memory()};
  Vector<Pair> pairs_{probe_.memory()};
  Vector<Multiequation> selectable_{probe_.memory()};  // those of U with counter 0
  Vector<Term> frontier_{probe_.memory()};
  Descent<> descent_{probe_};
  Rewriter rewriter_;
  std::vector<TermList> terms_of_;
};

}  // namespace

std::unique_ptr<Unifier> make_mm(const UnifierOptions& options) {
  return harness<MartelliMontanari>(options);
}

}  // namespace tenua
