#include "tenua/substitution.hpp"

#include <algorithm>

#include "term/rewriter.hpp"

namespace tenua {
namespace {

Term value_of(const Substitution& substitution, Variable variable) {
  return variable < substitution.variable_count() ? substitution[variable] : no_term;
}

}  // namespace

Term apply(Terms& terms, const Substitution& substitution, Term term) {
  return Rewriter().rewrite(terms, term, [&](Term part) {
    const Term value =
        terms.is_variable(part) ? value_of(substitution, terms.variable(part)) : no_term;
    return value == no_term ? Rewriter::descend(part) : Rewriter::copy(value);
  });
}

Substitution compose(Terms& terms, const Substitution& first, const Substitution& second) {
  Substitution both(std::max(first.variable_count(), second.variable_count()));
  for (Variable variable = 0; variable < both.variable_count(); ++variable) {
    Term value = value_of(first, variable);
    value = value == no_term ? value_of(second, variable) : apply(terms, second, value);
    const bool is_identity =
        value != no_term && terms.is_variable(value) && terms.variable(value) == variable;
    if (!is_identity) both.bind(variable, value);
  }
  return both;
}

}  // namespace tenua
