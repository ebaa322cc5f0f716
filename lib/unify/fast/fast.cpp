// TENUA's own algorithm: the quickest of three methods that can cope. The first two are quick on
// nearly every input, but not on all, so each has a budget that is linear in the problem. When that
// runs out, the next one starts afresh. So the whole is as close to linear as the last.
#include <bit>

#include "unify/fast/classes.hpp"
#include "unify/fast/masks.hpp"
#include "unify/fast/sweep.hpp"
#include "unify/harness.hpp"

namespace tenua {
namespace {

template <class Probe>
class Fast {
 public:
  Fast(Probe& probe, bool rational) : probe_(probe), rational_(rational) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
  }

  Outcome solve() {
    // The first method takes its masks apart into bytes.
    const bool is_small = problem_->own_cells() <= fast::most_mask_cells &&
                          problem_->own_variables() <= fast::most_mask_variables &&
                          std::endian::native == std::endian::little;
    if (is_small && !rational_) {
      fast::tell(probe_, "bit masks:");
      const Outcome outcome = fast::solve_by_masks(*problem_, *unifier_, probe_);
      if (outcome != Outcome::unasked) return outcome;
      start_afresh();
    }
    return solve_large();
  }

  void extract() {}

  void draw(std::vector<Pointer>& pointers) {
    std::vector<bool> is_drawn(problem_->own_variables());
    for (Term term = 0; term < problem_->own_cells(); ++term) {
      if (!problem_->is_variable(term)) continue;
      const Variable variable = problem_->variable(term);
      if (unifier_->is_bound(variable) && !is_drawn[variable])
        pointers.push_back({term, (*unifier_)[variable], ""});
      is_drawn[variable] = true;
    }
  }

 private:
  // Out of line, so that a small pair does not pay for its set-up.
  [[gnu::noinline]] Outcome solve_large() {
    fast::tell(probe_, "one sweep, then a search for cycles:");
    if (const auto outcome = sweep_.solve(*problem_, *unifier_, rational_)) return *outcome;
    start_afresh();
    fast::tell(probe_, "union-find:");
    return classes_.solve(*problem_, *unifier_, rational_);
  }

  void start_afresh() {
    fast::tell(probe_, "  the budget has run out");
    unifier_->reset(problem_->own_variables());
    probe_.step(problem_->own_variables());
  }

  Probe& probe_;
  bool rational_;
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  fast::Sweep<Probe> sweep_{probe_};
  fast::Classes<Probe> classes_{probe_};
};

}  // namespace

std::unique_ptr<Unifier> make_fast(const UnifierOptions& options) { return harness<Fast>(options); }

}  // namespace tenua
