#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "common/progress.hpp"
#include "common/tool.hpp"
#include "common/values.hpp"
#include "stats/options.hpp"
#include "stats/tally/count_worker.hpp"
#include "stats/tally/merge.hpp"
#include "stats/tally/state.hpp"

namespace tenua::tools {
namespace {

using stats::Names;
using stats::Tally;

Tally count_records(const StatsOptions& options, Console& console) {
  Tally tally;
  tally.by = options.report.tables.by;
  tally.baseline = options.baseline;
  stats::Counter counter(tally, !options.state_path.empty(), options.input.record);
  const bool is_typed = options.input.files.empty() && isatty(STDIN_FILENO) != 0;
  Progress progress(!options.hides_progress && !is_typed);
  const stats::CountListener listener{[&](std::uint64_t records) { progress.update(records); },
                                      [&] { progress.erase(); }};
  Output unused;
  read_input_with<stats::CountWorker>(options.input, 1, unused, console, counter, listener);
  counter.finish(options.shard, console.has_bad_input());
  return tally;
}

// What was asked for, but is in no record.
Names find_absences(const Tally& tally, std::optional<stats::Measure> measure) {
  Names errors;
  if (tally.baseline && std::ranges::count(tally.algorithms, *tally.baseline) == 0) {
    errors.push_back("--baseline: " + unknown_name("algorithm", *tally.baseline, tally.algorithms));
  }
  if (measure && !tally.has(*measure)) {
    errors.push_back(fmt::format("--measure: no answer has the tag {}", measure_name(*measure)));
  }
  return errors;
}

// Opened first, so that a wrong path does not come to light after a long run.
struct Outputs {
  Output tables;
  Output plot;
  Output state;
};

int present(const Tally& tally, const StatsOptions& options, const Names& warnings,
            Outputs& outputs, Console& console) {
  const std::optional<stats::Measure> measure = options.report.tables.measure;
  const Names errors = find_absences(tally, measure);
  const stats::Report report = make_report(tally, options.report, warnings);
  // The tables are written in spite of errors, since the run may have been long.
  if (!options.is_quiet) outputs.tables.write(report.text);
  if (errors.empty()) commit_output(outputs.tables, console);
  for (const std::string& warning : report.warnings) console.warn(stats::one_line(warning));
  for (const std::string& error : errors.empty() ? report.objections : errors) console.error(error);
  if (!errors.empty()) return exit_trouble;
  if (!options.plot_path.empty()) {
    const std::size_t columns = std::clamp<std::size_t>(terminal_columns(STDOUT_FILENO), 40, 120);
    outputs.plot.write(draw_plot(tally, {options.plot_kind, measure, columns}));
    commit_output(outputs.plot, console);
  }
  if (report.ruling == stats::Ruling::within) return exit_done;
  return report.ruling == stats::Ruling::exceeded ? exit_check_failed : exit_trouble;
}

int sum_up(int argc, char** argv, Console& console) {
  std::optional<StatsOptions> parsed = parse_stats_options(argc, argv, console);
  if (!parsed) return exit_done;
  StatsOptions& options = *parsed;
  Outputs outputs{Output(options.output), Output(options.plot_path), Output(options.state_path)};
  if (outputs.tables.has_target_of(outputs.plot) || outputs.tables.has_target_of(outputs.state) ||
      outputs.plot.has_target_of(outputs.state)) {
    throw UsageError("-o, --plot and --save-state each need a file of their own");
  }
  Names warnings;
  const stats::MergeOptions merge{options.input.files, options.input.lines.max_line,
                                  options.baseline, options.is_partial};
  const Tally tally =
      options.merges ? merge_states(merge, warnings) : count_records(options, console);
  if (options.report.tables.by.empty()) options.report.tables.by = tally.by;
  const bool is_empty = tally.batches.empty();
  // With more shards than pairs, some are empty, and the merge still has to see them.
  if (is_empty && !options.shard) {
    throw stats::StatsError("nothing to count: the input has no records");
  }
  if (!options.state_path.empty()) {
    outputs.state.write(write_state(tally));
    commit_output(outputs.state, console);
  }
  return is_empty ? exit_done : present(tally, options, warnings, outputs, console);
}

}  // namespace
}  // namespace tenua::tools

int main(int argc, char** argv) {
  using namespace tenua::tools;
  return run_tool("tenua-stats", [&](Console& console) { return sum_up(argc, argv, console); });
}
