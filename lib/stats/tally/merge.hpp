// Adds up saved states.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "stats/tally/rows.hpp"

namespace tenua::stats {

struct MergeOptions {
  Names paths;  // "-" is standard input
  std::size_t max_line = 0;
  std::optional<std::string> baseline;  // that the states must have been saved with
  bool is_partial = false;              // shards may be missing
};

// Throws StatsError unless the states fit together. What is merely doubtful is added to `warnings`.
Tally merge_states(const MergeOptions& options, Names& warnings);

}  // namespace tenua::stats
