// From a problem's arena to normal forms, and back.
#pragma once

#include <span>
#include <vector>

#include "check/equational/normal_forms.hpp"
#include "tenua/substitution.hpp"

namespace tenua::verify {

Node normal_form(NormalForms& forms, const Terms& terms, Term term);

// A normal form can be exponentially larger than its dag. So once one call has added 100,000
// symbols and 16 times the problem's, these two put the constant `...` for the rest.
Term add_term(const NormalForms& forms, Node node, Problem& problem);
// The explicit answer that gives each of the variables its value in the tuple. For a unifier, the
// variables in the values are renamed, to the problem's own where that saves a binding.
Answer add_answer(const NormalForms& forms, std::span<const Variable> variables, Node values,
                  Problem& problem);

}  // namespace tenua::verify
