#include <fmt/format.h>
#include <unistd.h>

#include "common/progress.hpp"
#include "common/tool.hpp"
#include "common/values.hpp"
#include "stats/gather.hpp"
#include "stats/tally/state.hpp"

namespace tenua::tools {
namespace {

using stats::Names;
using stats::Series;
using stats::Tally;

// What was asked for, but is in no record. The tables are still written: the run may have been
// long.
void report_absences(const Tally& tally, const StatsOptions& options, Names& errors) {
  const Names& algos = tally.algorithms;
  if (tally.baseline && std::find(algos.begin(), algos.end(), *tally.baseline) == algos.end()) {
    errors.push_back("--baseline: " + unknown_name("algorithm", *tally.baseline, algos));
  }
  if (const auto measure = options.report.measure; measure && !tally.has(*measure)) {
    errors.push_back(fmt::format("--measure: no answer has the tag {}", measure_name(*measure)));
  }
}

void warn_of_unknown_tags(const Tally& tally, const Names& tags, Names& warnings) {
  for (const std::string& tag : tags) {
    if (tag == "algo") continue;
    const std::vector<stats::Row> rows = stats::sum_rows(tally, {tag, "algo"});
    if (rows.back().key[0].empty()) warnings.push_back("--by: no record has the tag " + tag);
  }
}

std::string write_report(const Tally& tally, std::span<const Series> series,
                         const StatsOptions& options, const Names& warnings) {
  if (options.format == Format::csv) return report_csv(tally, series, options.report);
  if (options.format == Format::json) return report_json(tally, series, options.report, warnings);
  const std::vector<stats::Table> tables = make_tables(tally, series, options.report);
  if (options.format == Format::markdown) return write_markdown(tables);
  return options.format == Format::latex ? write_latex(tables) : write_text(tables);
}

int enforce_limit(const Tally& tally, std::span<const Series> series, stats::GrowthLimit limit,
                  double timeout_ns, Console& console) {
  int status = exit_done;
  const Names tags = family_tags(tally);
  for (const Series& one : series) {
    const auto [kind, reason] = rule(one, limit, timeout_ns);
    const std::string family = stats::family_name(tags, one.family);
    const std::string who =
        stats::one_line(stats::label_of(one.algo) + (family.empty() ? "" : " on " + family));
    if (kind == stats::Ruling::exceeded) {
      console.error(fmt::format("{} exceeds --max-growth {}: {}", who, limit_name(limit), reason));
      status = exit_check_failed;
    } else if (kind == stats::Ruling::undecided) {
      console.error(fmt::format("cannot tell how {} grows: {}", who, reason));
      if (status == exit_done) status = exit_trouble;
    }
  }
  return status;
}

// Opened first, so that a wrong path does not come to light after a long run.
struct Outputs {
  Output tables;
  Output plot;
  Output state;
};

int present(const Tally& tally, const StatsOptions& options, Names warnings, Outputs& outputs,
            Console& console) {
  Names errors;
  report_absences(tally, options, errors);
  warnings = stats::joined(warnings, find_caveats(tally));
  warn_of_unknown_tags(tally, options.report.by, warnings);
  const std::vector<Series> series = find_series(tally, options.report.measure);
  if (options.report.is_growth_only && series.empty()) {
    throw stats::StatsError("too few points to fit growth: no record has the tag n");
  }
  if (!options.is_quiet) outputs.tables.write(write_report(tally, series, options, warnings));
  if (errors.empty()) commit_output(outputs.tables, console);
  for (const std::string& warning : warnings) console.warn(stats::one_line(warning));
  for (const std::string& error : errors) console.error(error);
  if (!errors.empty()) return exit_trouble;
  const auto& limit = options.report.limit;
  const int status =
      limit ? enforce_limit(tally, series, *limit, options.report.timeout_ns, console) : exit_done;
  if (options.plot_path.empty()) return status;
  const std::size_t columns = std::clamp<std::size_t>(terminal_columns(STDOUT_FILENO), 40, 120);
  outputs.plot.write(draw_plot(tally, {options.plot_kind, options.report.measure, columns}));
  commit_output(outputs.plot, console);
  return status;
}

int sum_up(int argc, char** argv, Console& console) {
  std::optional<StatsOptions> parsed = parse_stats_options(argc, argv, console);
  if (!parsed) return exit_done;
  StatsOptions& options = *parsed;
  Outputs outputs{Output(options.output), Output(options.plot_path), Output(options.state_path)};
  Names warnings;
  const Tally tally =
      options.merges ? merge_states(options, warnings) : count_records(options, console);
  if (options.report.by.empty()) options.report.by = tally.by;
  const bool is_empty = tally.batches.empty();
  // With more shards than pairs, some are empty, and the merge still has to see them.
  if (is_empty && !options.shard)
    throw stats::StatsError("nothing to count: the input has no records");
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
