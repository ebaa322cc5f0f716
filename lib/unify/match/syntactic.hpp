// Matching with no laws, in one pass over the pattern and the subject.
#pragma once

#include "tenua/substitution.hpp"
#include "unify/probe.hpp"

namespace tenua {

// The bindings point into the subject, and one of a variable to itself is left out.
bool match_syntactically(const Problem& problem, WatchedProbe& probe, Substitution& values,
                         Answer& answer);

}  // namespace tenua
