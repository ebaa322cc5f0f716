// Finds the repeated subterms of a substitution.
#pragma once

#include "tenua/substitution.hpp"

namespace tenua {

// Rewrites the bindings so that each distinct compound subterm is held once. A repeated one is
// named by a variable that is bound to it, or else by a fresh one.
void share_subterms(Problem& problem, Substitution& unifier);

}  // namespace tenua
