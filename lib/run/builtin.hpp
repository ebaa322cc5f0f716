// Runs an algorithm in this process: times it, limits it, and writes its answer.
#pragma once

#include "run/solver.hpp"
#include "unify/unifier.hpp"

namespace tenua {

using MakeUnifier = std::function<std::unique_ptr<Unifier>(const UnifierOptions&)>;

SolverEntry builtin_entry(const Algorithm& algorithm);
// For a user's function (tenua/filter.hpp).
SolverEntry own_entry(const std::string& name, MakeUnifier make);

}  // namespace tenua
