// The command line of tenua-unify.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/filter_options.hpp"
#include "run/solver.hpp"

namespace tenua::tools {

struct UnifyOptions {
  InputOptions input;
  std::string output;
  RunOptions run;
  std::vector<SolverEntry> entries;  // in the order typed; never empty, and no two have one name
};

// `own` is a user's function that runs as a filter (tenua/filter.hpp): it comes first, and takes
// the default algorithm's place. Returns none after --help, --version or --list.
std::optional<UnifyOptions> parse_unify_options(int argc, const char* const* argv, Console& console,
                                                const std::optional<SolverEntry>& own);

}  // namespace tenua::tools
