#include "term/forms.hpp"

#include <algorithm>
#include <bit>

#include "term/triangular.hpp"

namespace tenua {
namespace {

constexpr Extent endless{Extent::endless, Extent::endless};

void add(Extent& sum, const Extent& more) {
  sum.symbols = std::min(Extent::endless, sum.symbols + more.symbols);
  sum.bytes = std::min(Extent::endless, sum.bytes + more.bytes);
}

Term binding_of(const Terms& terms, const Substitution& unifier, Term term) {
  return terms.is_variable(term) ? unifier[terms.variable(term)] : no_term;
}

// Resolves the term, and points the variables on the way straight at the result.
Term resolve_and_shorten(const Terms& terms, Substitution& unifier, Term term) {
  const Term end = unifier.resolve(terms, term);
  while (term != end) {
    const Variable variable = terms.variable(term);
    term = unifier[variable];
    unifier.bind(variable, end);
  }
  return end;
}

}  // namespace

void Former::start_measuring(const Terms& terms, const Substitution& unifier) {
  is_value_.assign(terms.cell_count() / 64 + 1, 0);
  for (Variable variable = 0; variable < unifier.variable_count(); ++variable) {
    const Term value = unifier[variable];
    if (value != no_term) is_value_[value / 64] |= std::uint64_t{1} << value % 64;
  }
  values_before_.clear();
  std::uint32_t count = 0;
  for (const std::uint64_t word : is_value_) {
    values_before_.push_back(count);
    count += static_cast<std::uint32_t>(std::popcount(word));
  }
  extents_.assign(count, {});
}

// The place of a binding's extent, or no_term for any other term.
std::uint32_t Former::slot_of(Term term) const {
  const std::uint64_t up_to_term = is_value_[term / 64] << (63 - term % 64);
  if (up_to_term >> 63U == 0) return no_term;
  return values_before_[term / 64] + static_cast<std::uint32_t>(std::popcount(up_to_term)) - 1;
}

// `term` is a binding. Each cell is visited by the innermost binding around it, and only once.
Extent Former::extent_of(const Terms& terms, const Substitution& unifier, Term term) {
  const auto enter = [&](Term value) {
    extents_[slot_of(value)] = endless;  // what it is, if it turns up inside itself
    frames_.push_back({value, value, {}});
  };
  if (extents_[slot_of(term)].symbols == 0) enter(term);
  while (!frames_.empty()) {
    Frame& frame = frames_.back();
    const Term cell = frame.next;
    if (cell == terms.next(frame.term)) {
      extents_[slot_of(frame.term)] = frame.sum;
      frames_.pop_back();
      continue;
    }
    const bool is_inner_value = cell != frame.term && slot_of(cell) != no_term;
    const Term value = is_inner_value ? cell : binding_of(terms, unifier, cell);
    if (value == no_term) {
      add(frame.sum,
          {1, terms.spelling(terms.name(cell)).size() + 2 * std::uint64_t{terms.arity(cell)}});
      ++frame.next;
    } else if (const Extent& known = extents_[slot_of(value)]; known.symbols != 0) {
      add(frame.sum, known);
      frame.next = terms.next(cell);
    } else {
      enter(value);
    }
  }
  return extents_[slot_of(term)];
}

Extent Former::measure(const Problem& problem, const Substitution& unifier) {
  start_measuring(problem, unifier);
  Extent sum;
  for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
    if (unifier.is_bound(variable)) add(sum, extent_of(problem, unifier, unifier[variable]));
  }
  return sum;
}

Extent Former::measure(const Terms& terms, const Substitution& unifier, Term term) {
  Substitution with_term = unifier;
  with_term.extend(unifier.variable_count() + 1);
  with_term.bind(unifier.variable_count(), term);
  start_measuring(terms, with_term);
  return extent_of(terms, with_term, term);
}

Term Former::expand(Terms& terms, Substitution& unifier, Term term) {
  term = resolve_and_shorten(terms, unifier, term);
  bool is_final = true;
  for (Term cell = term; is_final && cell < terms.next(term); ++cell) {
    is_final = binding_of(terms, unifier, cell) == no_term;
  }
  if (is_final) return term;
  return rewriter_.rewrite(terms, term, [&](Term part) {
    return Rewriter::descend(resolve_and_shorten(terms, unifier, part));
  });
}

void Former::shape(Problem& problem, Substitution& unifier, Form form, std::uint64_t max_bytes,
                   Answer& answer) {
  if (form != Form::triangular) {
    const Extent extent = measure(problem, unifier);
    const bool fits = extent.bytes <= max_bytes && extent.bytes < Extent::endless;
    const bool is_modest = extent.symbols <= std::max(always_explicit_symbols,
                                                      explicit_growth * problem.symbol_count());
    if (extents_.size() > always_explicit_symbols) *this = Former();  // make way for the answer
    if (fits && (is_modest || form == Form::explicit_form)) {
      answer.reset(Outcome::unified);
      answer.bindings.reserve(problem.own_variables());
      for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
        if (!unifier.is_bound(variable)) continue;
        answer.bindings.push_back({variable, expand(problem, unifier, unifier[variable])});
      }
      return;
    }
    if (form == Form::explicit_form) {
      answer.reset(Outcome::limit);
      return;
    }
  }
  make_triangular(problem, unifier, answer);
}

}  // namespace tenua
