// The triangular form of a substitution.
#pragma once

#include "tenua/substitution.hpp"

namespace tenua {

// Lists the bindings so that a right side uses only variables that are bound later, or free
// (unless the substitution is cyclic). No cell is written twice, so for a most general unifier
// the answer is linear in the problem's size. It may add terms and fresh variables.
void make_triangular(Problem& problem, Substitution& unifier, Answer& answer);

}  // namespace tenua
