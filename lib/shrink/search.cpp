#include "shrink/search.hpp"

#include "term/hash.hpp"

namespace tenua::shrink {
namespace {

std::uint64_t hash_of(const Draft& draft) {
  Hash hash;
  for (const Node& node : draft) {
    hash.add(node.name);
    hash.add(node.is_variable ? no_term : node.arity);
  }
  return hash.value();
}

// Returns whether any of them got somewhere.
bool run(const std::vector<Reduction>& reductions, Search& search) {
  const std::uint64_t before = search.accepted();
  for (const Reduction reduction : reductions) reduction(search);
  return search.accepted() > before;
}

}  // namespace

Search::Search(const Problem& problem, const Fails& fails, const Budget& budget,
               const Domain& domain)
    : fails_(fails), budget_(budget), domain_(domain), problem_(problem) {
  accept(draft_of(problem));
}

void Search::accept(Draft draft) {
  best_ = std::move(draft);
  rank_ = rank_of(best_);
  partners_ = partners(best_);
  new_variable_ = unused_leaf(best_, true, problem_);
  new_constant_ = unused_leaf(best_, false, problem_);
}

bool Search::fails(const Draft& draft) {
  if (!tried_.insert(hash_of(draft)).second) return false;
  if (!fits_declarations(draft, problem_)) return false;
  realise(draft, problem_);
  if (domain_.admits && !domain_.admits(problem_)) return false;
  if (tests_ == budget_.tests) throw OutOfBudget();
  ++tests_;
  return fails_(problem_);
}

bool Search::offer(Draft draft) {
  if (budget_.is_late && budget_.is_late()) throw OutOfBudget();
  if (!settle_tuples(draft) || draft.size() > best_.size()) return false;
  rename(draft, naming_, problem_);
  if ((draft.size() == best_.size() && rank_of(draft) >= rank_) || !fails(draft)) return false;
  accept(std::move(draft));
  ++accepted_;
  return true;
}

void Search::simplify_names() {
  for (const Naming naming : {Naming::plain, Naming::shared_arities, Naming::own_symbols}) {
    if (naming >= naming_) return;
    if (domain_.keeps_symbols && naming != Naming::own_symbols) continue;
    Draft draft = best_;
    rename(draft, naming, problem_);
    if (hash_of(draft) != hash_of(best_) && !fails(draft)) continue;
    naming_ = naming;
    accept(std::move(draft));
  }
}

Result Search::result(bool is_minimal) {
  realise(best_, problem_);
  if (!problem_.is_syntactic()) {
    rank_.push_back(problem_.is_matching() ? 1 : 0);
    for (const Node& node : best_) rank_.push_back(role_of(node, problem_));
  }
  return {std::move(problem_), tests_, is_minimal, std::move(rank_)};
}

Result shrink(const Problem& problem, const Fails& fails, const Budget& budget,
              const Domain& domain) {
  Search search(problem, fails, budget, domain);
  try {
    for (bool goes_on = true; goes_on;) {
      search.simplify_names();
      goes_on = run(coarse_reductions(), search) || run(fine_reductions(), search) ||
                run(last_reductions(), search);
    }
  } catch (const Search::OutOfBudget&) {
    return search.result(false);
  }
  return search.result(true);
}

}  // namespace tenua::shrink
