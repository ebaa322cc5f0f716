// Runs an algorithm in this process: times it, limits it, and writes its answer.
#pragma once

#include "unify/contestant.hpp"
#include "unify/unifier.hpp"

namespace tenua::tools {

using MakeUnifier = std::function<std::unique_ptr<Unifier>(const UnifierOptions&)>;

Entry builtin_entry(const Algorithm& algorithm);
// For a user's function (tenua/filter.hpp).
Entry own_entry(const std::string& name, MakeUnifier make);

}  // namespace tenua::tools
