// Counts unifiers without making them (Domenjoud 1992).
#pragma once

#include <string>

#include "unify/equational/system.hpp"

namespace tenua::modulo {

// In decimal, the number of ways to take a fitting subset from each system. All aliens must be
// ground, so that no element of a basis has two.
std::string count_subsets(std::span<const System* const> systems, Probe& probe);

}  // namespace tenua::modulo
