// The state of one shrinking: the simplest failing problem so far, and what has been tried.
#pragma once

#include <unordered_set>

#include "shrink/naming.hpp"
#include "shrink/shrink.hpp"

namespace tenua::shrink {

class Search {
 public:
  // Thrown by whatever tries a draft.
  struct OutOfBudget {};

  Search(const Problem& problem, const Fails& fails, const Budget& budget, const Domain& domain);

  // These change whenever a draft is accepted.
  [[nodiscard]] const Draft& best() const { return best_; }
  [[nodiscard]] Term size() const { return static_cast<Term>(best_.size()); }
  [[nodiscard]] Term partner(Term place) const { return partners_[place]; }
  // A leaf with a name that best() does not use.
  [[nodiscard]] Node new_leaf(bool is_variable) const {
    return is_variable ? new_variable_ : new_constant_;
  }
  [[nodiscard]] std::uint64_t accepted() const { return accepted_; }

  // Accepts the draft if it is simpler and still fails.
  bool offer(Draft draft);
  template <class Choose>
  bool offer_edited(Choose&& choose) {
    return offer(rebuild(best_, choose));
  }
  // Forgets as much of the naming as the failure allows. Every later draft is named that way.
  void simplify_names();
  void keep_names() { naming_ = Naming::own_names; }

  Result result(bool is_minimal);

 private:
  bool fails(const Draft& draft);
  void accept(Draft draft);

  const Fails& fails_;
  const Budget& budget_;
  const Domain& domain_;
  Problem problem_;  // holds the names
  Naming naming_ = Naming::own_names;
  Draft best_;
  Rank rank_;
  std::vector<Term> partners_;
  Node new_variable_;
  Node new_constant_;
  std::unordered_set<std::uint64_t> tried_;  // hashes; a collision only loses one attempt
  std::uint64_t tests_ = 0;
  std::uint64_t accepted_ = 0;
};

// The reductions (reductions.cpp). Each goes once over the whole problem.
using Reduction = void (*)(Search&);
// Those that cut much at a time and need few tests, those for what is left, and those for when
// nothing else helps.
std::vector<Reduction> coarse_reductions();
std::vector<Reduction> fine_reductions();
std::vector<Reduction> last_reductions();

}  // namespace tenua::shrink
