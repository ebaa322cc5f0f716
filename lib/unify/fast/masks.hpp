// The first of fast's three methods, for small problems. masks.cpp says how it works.
#pragma once

#include "tenua/substitution.hpp"
#include "unify/probe.hpp"

namespace tenua::fast {

inline constexpr std::uint32_t most_mask_cells = 64;

// These give Outcome::unasked if the budget runs out.
Outcome solve_by_masks(const Problem& problem, Substitution& unifier, TimedProbe& probe);
Outcome solve_by_masks(const Problem& problem, Substitution& unifier, WatchedProbe& probe);

}  // namespace tenua::fast
