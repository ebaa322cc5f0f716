// The command line of tenua-stats.
#pragma once

#include <optional>
#include <string>

#include "common/filter_options.hpp"
#include "stats/plots/plot.hpp"
#include "stats/report.hpp"

namespace tenua::tools {

struct StatsOptions {
  InputOptions input;
  stats::ReportOptions report;
  std::optional<std::string> baseline;
  std::string output;
  bool is_quiet = false;
  bool hides_progress = false;
  std::string plot_path;
  stats::PlotKind plot_kind = stats::PlotKind::terminal;
  std::string state_path;
  std::optional<stats::Shard> shard;
  bool merges = false;
  bool is_partial = false;
};

// Gives nothing if --help or --version has been answered.
std::optional<StatsOptions> parse_stats_options(int argc, const char* const* argv,
                                                Console& console);

}  // namespace tenua::tools
