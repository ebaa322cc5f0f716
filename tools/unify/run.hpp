// The whole of tenua-unify, which a user's own function can be part of.
#pragma once

#include <optional>
#include <string>

#include "run/solver.hpp"

namespace tenua::tools {

int run_unify(const std::string& name, int argc, const char* const* argv,
              const std::optional<SolverEntry>& own = std::nullopt);

}  // namespace tenua::tools
