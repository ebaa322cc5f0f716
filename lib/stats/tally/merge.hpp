// The two ways to a tally: counting records, and merging saved states.
#pragma once

#include "stats/options.hpp"

namespace tenua::tools {

stats::Tally count_records(const StatsOptions& options, Console& console);

// Throws StatsError unless the states fit together. What is merely doubtful is added to `warnings`.
stats::Tally merge_states(const StatsOptions& options, stats::Names& warnings);

}  // namespace tenua::tools
