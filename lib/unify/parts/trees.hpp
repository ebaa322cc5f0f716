// Terms as trees that are copied when a substitution is applied, for rob, rules and mm2.
//
// Their sources leave old copies to Lisp's garbage collector. Without one, memory would grow with
// an algorithm's time rather than with the trees it holds, so collect() does that job.
#pragma once

#include <algorithm>

#include "term/rewriter.hpp"
#include "term/storage.hpp"
#include "unify/probe.hpp"

namespace tenua {

template <class Probe>
class Trees {
 public:
  explicit Trees(Probe& probe) : probe_(probe) {}

  void load(Problem& problem) {
    terms_ = &problem;
    plan_collection();
  }

  bool occurs(Variable variable, Term term) {
    const Terms& terms = *terms_;
    const Term end = terms.next(term);
    Term cell = term;
    while (cell < end && !(terms.is_variable(cell) && terms.variable(cell) == variable)) ++cell;
    probe_.step(std::min(cell + 1, end) - term);
    return cell < end;
  }

  // The term with each variable replaced by `value_of(variable)`, unless that is no_term. A term
  // that does not change is not copied, and neither is the value of a lone variable.
  template <class ValueOf>
  Term apply(Term term, ValueOf&& value_of) {
    Terms& terms = *terms_;
    const auto value_at = [&](Term cell) {
      return terms.is_variable(cell) ? value_of(terms.variable(cell)) : no_term;
    };
    probe_.step(terms.size(term));
    probe_.poll();
    if (const Term value = value_at(term); value != no_term) return value;
    std::uint64_t size = terms.size(term);
    bool changes = false;
    for (Term cell = term + 1, end = terms.next(term); cell < end; ++cell) {
      const Term value = value_at(cell);
      if (value == no_term) continue;
      size += terms.size(value) - 1;
      changes = true;
    }
    if (!changes) return term;
    probe_.will_add(terms, size);
    probe_.step(size);
    detail::Storage::spare_cells(terms, size);  // so that the arena moves at most once
    return rewriter_.rewrite(terms, term, [&](Term part) {
      const Term value = value_at(part);
      return value == no_term ? Rewriter::descend(part) : Rewriter::copy(value);
    });
  }

  // Frees the cells from `floor` on that no root needs, if they are the greater part.
  // `for_each_root(visit)` must call visit(Term&) on every term that is still wanted there.
  template <class ForEachRoot>
  void collect(Term floor, ForEachRoot&& for_each_root) {
    Terms& terms = *terms_;
    if (terms.cell_count() < next_collection_) return;
    std::uint64_t live = 0;
    for_each_root([&](Term& root) {
      probe_.step();
      if (root >= floor) live += terms.size(root);
    });
    if (2 * live < terms.cell_count() - floor) {
      probe_.step(2 * live);
      Vector<detail::Cell> kept(probe_.memory());
      kept.reserve(live);
      for_each_root([&](Term& root) {
        if (root < floor) return;
        const detail::Cell* cells = detail::Storage::cells(terms) + root;
        root = floor + static_cast<Term>(kept.size());
        kept.insert(kept.end(), cells, cells + cells->size);
      });
      terms.truncate(floor, terms.variable_count());
      std::copy(kept.begin(), kept.end(), detail::Storage::spare_cells(terms, live));
      detail::Storage::commit(terms, live);
    }
    plan_collection();
  }

 private:
  // Waiting until the arena has doubled keeps collecting within a constant factor of copying.
  void plan_collection() { next_collection_ = 2 * std::uint64_t{terms_->cell_count()} + 4096; }

  Probe& probe_;
  Terms* terms_ = nullptr;
  std::uint64_t next_collection_ = 0;
  Rewriter rewriter_;
};

}  // namespace tenua
