// The whole of tenua-unify, which a user's own function can be part of.
#pragma once

#include <optional>
#include <string>

#include "unify/contestant.hpp"

namespace tenua::tools {

int run_unify(const std::string& name, int argc, const char* const* argv,
              const std::optional<Entry>& own = std::nullopt);

}  // namespace tenua::tools
