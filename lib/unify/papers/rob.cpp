// Robinson's algorithm (1965), as ROBINSON-UNIFY in section 2.1 of the TENUA report.
//
// A call on two function terms unifies their arguments from left to right. It applies its own
// unifier σ to each pair first, and composes σ with the pair's unifier τ afterwards. Terms are
// trees, so applying σ copies them, and they can double with every argument.
//
// The substitutions of all open calls lie one behind the other in `bound_`, so τ follows σ, and
// composing them only has to apply τ to σ's terms. A call never sees a variable that an outer call
// has bound, so one table of values serves them all.
#include <fmt/format.h>

#include "unify/harness.hpp"
#include "unify/parts/descent.hpp"
#include "unify/parts/drawing.hpp"
#include "unify/parts/tracer.hpp"
#include "unify/parts/trees.hpp"

namespace tenua {
namespace {

template <class Probe>
class Robinson {
 public:
  Robinson(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    values_ = &unifier;
    trees_.load(problem);
    descent_.clear();
    bound_.clear();
  }

  Outcome solve() {
    Term s = problem_->left();
    Term t = problem_->right();
    for (;;) {
      const Outcome outcome = robinson_unify(s, t);
      if (outcome != Outcome::unified) return outcome;
      const auto on_return = [&](const auto& call) { compose(call.locals.sigma); };
      if (!descent_.next(*problem_, s, t, on_return)) return Outcome::unified;
      Locals& locals = descent_.top().locals;
      ++locals.k;
      if (locals.sigma < bound_.size()) {
        s = apply(s);
        t = apply(t);
      }
    }
  }

  void extract() {}  // the table of values is the unifier

  void draw(std::vector<Pointer>& pointers) {
    draw_variables(*problem_, "", pointers, [&](Variable x) { return (*values_)[x]; });
  }

 private:
  struct Locals {
    std::uint32_t sigma;  // where the call's σ starts in bound_
    Term floor;           // the trees from here on were made by this call
    std::uint32_t k;      // the argument in hand
  };

  // Answers at once, or opens a call for the arguments.
  Outcome robinson_unify(Term s, Term t) {
    const Terms& terms = *problem_;
    const auto tau = static_cast<std::uint32_t>(bound_.size());
    probe_.step();
    probe_.poll();
    tell_("{}U{} = ⟨{}, {}⟩", indent(), index(), Shown{s}, Shown{t});
    if (terms.is_variable(s) || terms.is_variable(t)) {
      const auto [x, u] = terms.is_variable(s) ? std::pair(s, t) : std::pair(t, s);
      if (terms.label(x) != terms.label(u)) {
        if (trees_.occurs(terms.variable(x), u)) {
          tell_("{}{} occurs in {}: CYCLE", indent(), Shown{x}, Shown{u});
          return Outcome::cycle;
        }
        bound_.push_back({terms.variable(x), u});
        values_->bind(terms.variable(x), u);
      }
    } else if (terms.label(s) != terms.label(t)) {
      tell_("{}the symbols differ: CLASH", indent());
      return Outcome::clash;
    } else if (terms.size(s) > 1) {
      tell_("{}σ{} := {{}}", indent(), index());
      descent_.enter(s, t, {tau, terms.cell_count(), 0});
      return Outcome::unified;
    }
    compose(tau);
    return Outcome::unified;
  }

  Term apply(Term term) {
    return trees_.apply(term, [&](Variable x) { return (*values_)[x]; });
  }

  // σ := τσ in the innermost open call, where τ is bound_ from that place on.
  void compose(std::uint32_t tau) {
    if (descent_.depth() == 0) {
      tell_("mgu = {}", [&] { return substitution(tau); });
      return;
    }
    tell_("{}τ{} = {}", indent(), index(), [&] { return substitution(tau); });
    const Locals& locals = descent_.top().locals;
    for (std::uint32_t place = locals.sigma; place < tau && tau < bound_.size(); ++place) {
      bound_[place].term = apply(bound_[place].term);
      values_->bind(bound_[place].variable, bound_[place].term);
    }
    trees_.collect(locals.floor, [&](auto&& visit) {
      for (std::size_t place = locals.sigma; place < bound_.size(); ++place) {
        visit(bound_[place].term);
        values_->bind(bound_[place].variable, bound_[place].term);
      }
    });
    tell_("{0}σ{1} := τ{2} σ{1} = {3}", Indent{descent_.depth() - 1}, index(1), index(),
          [&] { return substitution(locals.sigma); });
  }

  // The trace.

  [[nodiscard]] Indent indent() const { return {descent_.depth()}; }

  // The subproblem in hand, or one further out, as the argument numbers that lead to it: 1.2.
  [[nodiscard]] auto index(std::size_t outward = 0) const {
    return [this, outward] {
      constexpr std::size_t longest = 30;
      const std::size_t depth = descent_.depth() - outward;
      const std::size_t first = depth - std::min(depth, longest);
      std::string text = first > 0 ? ".." : "";
      for (std::size_t level = first; level < depth; ++level) {
        text += fmt::format("{}{}", level > 0 ? "." : "", descent_.calls()[level].locals.k);
      }
      return text;
    };
  }

  std::string substitution(std::size_t start) {
    Listing listing;
    for (std::size_t place = start; place < bound_.size(); ++place) {
      const auto [x, term] = bound_[place];
      if (!listing.add(tell_.show_variable(*problem_, x) + " <- " + tell_.show(term))) break;
    }
    return "{" + listing.text() + "}";
  }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* values_ = nullptr;
  Trees<Probe> trees_{probe_};
  Descent<Locals> descent_{probe_};
  Vector<Binding> bound_{probe_.memory()};
};

}  // namespace

std::unique_ptr<Unifier> make_rob(const UnifierOptions& options) {
  return harness<Robinson>(options);
}

}  // namespace tenua
