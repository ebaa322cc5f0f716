// The report's arity check (section 1.5).
#pragma once

#include <optional>
#include <utility>

#include "tenua/term.hpp"

namespace tenua {

// The first two subterms that use one name with different arities, if there are any.
std::optional<std::pair<Term, Term>> find_arity_conflict(const Problem& problem);

}  // namespace tenua
