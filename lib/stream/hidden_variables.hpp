// A Prolog top level answers `f(_, X) = f(a, b)` with `X = b`: it shows no variable that starts
// with `_`, and claims only that some value for it will do.
#pragma once

#include "tenua/substitution.hpp"

namespace tenua {

// Adds those values to a top level's answer, if there are any that make it a unifier. No variable
// that the answer could have shown gains a binding, so a wrong answer stays wrong.
void bind_hidden_variables(const Problem& problem, Answer& answer);

}  // namespace tenua
