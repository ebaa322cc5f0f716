// The first of fast's three methods, for small problems. masks.cpp says how it works.
#pragma once

#include "tenua/substitution.hpp"
#include "unify/probe.hpp"

namespace tenua::fast {

inline constexpr std::uint32_t most_mask_cells = 64;
// Each binding updates every variable's set, which for this many is a few vector operations.
inline constexpr std::uint32_t most_mask_variables = 16;

// These give Outcome::unasked if the budget runs out.
Outcome solve_by_masks(const Problem& problem, Substitution& unifier, TimedProbe& probe);
Outcome solve_by_masks(const Problem& problem, Substitution& unifier, WatchedProbe& probe);

}  // namespace tenua::fast
