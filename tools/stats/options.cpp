#include "stats/options.hpp"

#include <fmt/format.h>

#include <cctype>

#include "common/values.hpp"
#include "unify/unifier.hpp"

namespace tenua::tools {
namespace {

void add_tags(const std::string& list, stats::Names& tags) {
  for (const std::string& tag : split(list, ',')) {
    if (tag.empty() || tag.find_first_of("= \t\n") != std::string::npos) {
      throw UsageError(fmt::format("expected tag names such as class,outcome, found '{}'", list));
    }
    if (std::find(tags.begin(), tags.end(), tag) == tags.end()) tags.push_back(tag);
  }
}

stats::PlotKind plot_kind(const std::string& path) {
  if (path == "-") return stats::PlotKind::terminal;
  std::string ending = path.substr(std::min(path.rfind('.'), path.size()));
  for (char& letter : ending) letter = static_cast<char>(std::tolower(letter & 0x7f));
  if (ending == ".svg") return stats::PlotKind::svg;
  if (ending == ".png") return stats::PlotKind::png;
  if (ending == ".pdf") return stats::PlotKind::pdf;
  throw UsageError(
      fmt::format("expected - or a name ending in .svg, .png or .pdf, found '{}'", path));
}

stats::Shard parse_shard(const std::string& text) {
  const std::vector<std::string> parts = split(text, '/');
  if (parts.size() != 2) {
    throw UsageError(fmt::format("expected K/M such as 0/4, found '{}'", text));
  }
  const std::uint64_t count = parse_number(parts[1], 1, stats::Shard::most);
  return {parse_number(parts[0], 0, count - 1), count};
}

void add_table_options(Command& command, StatsOptions& options) {
  stats::TableOptions& report = options.report.tables;
  command.group("Tables");
  command.option("--by", "TAG,...", "Group by these tags; outcome is one too",
                 [&report](const std::string& list) { add_tags(list, report.by); });
  command.option("--baseline", "ALGO", "Add ratios to this algorithm, with confidence intervals",
                 [&options](const std::string& algo) { options.baseline = algo; });
  command.choice("--measure", {"ns", "core_ns", "steps"}, "Use this figure alone",
                 [&report](std::size_t index) { report.measure = stats::all_measures[index]; });
  command.group("Growth");
  command.flag("--growth", report.is_growth_only, "Write only the table of growth classes");
  command.choice(
      "--max-growth", {"linear", "quadratic", "polynomial"},
      "Exit with 1 if anything grows faster (linear admits n log n)",
      [&report](std::size_t index) { report.limit = static_cast<stats::GrowthLimit>(index); });
  command.option("--timeout", "TIME",
                 "The limit that tenua-unify had, to judge time-outs by (default 10 seconds)",
                 [&report](const std::string& time) {
                   const double seconds = parse_seconds(time);
                   report.timeout_ns = seconds > 0 ? seconds * 1e9 : INFINITY;
                 });
}

void add_output_options(Command& command, StatsOptions& options) {
  command.group("Output");
  command.choice("--format", {"table", "csv", "json", "markdown", "latex"},
                 "How to write the tables (default table)", [&options](std::size_t index) {
                   options.report.format = static_cast<stats::ReportFormat>(index);
                 });
  add_output_option(command, options.output);
  command.option("--plot", "FILE", "Draw to an .svg, .png or .pdf file, or with - in the terminal",
                 [&options](const std::string& path) {
                   options.plot_kind = plot_kind(path);
                   options.plot_path = path;
                 });
  command.flag("-q,--quiet", options.is_quiet, "Write no tables");
  command.flag("--no-progress", options.hides_progress, "Never show the progress line");
}

void add_shard_options(Command& command, StatsOptions& options) {
  command.group("Many machines");
  command.option("--save-state", "FILE", "Save the counts, for --merge",
                 [&options](const std::string& path) {
                   if (path.empty()) throw UsageError("expected the name of a file");
                   options.state_path = path;
                 });
  command.option("--shard", "K/M", "Label the saved state as shard K of M, from 0",
                 [&options](const std::string& text) { options.shard = parse_shard(text); });
  command.flag("--merge", options.merges, "The files are saved states: add them up");
  command.flag("--partial", options.is_partial, "Merge even if shards are missing");
}

void refuse_conflicts(const StatsOptions& options) {
  const auto refuse_if = [](bool is_wrong, const char* message) {
    if (is_wrong) throw UsageError(message);
  };
  refuse_if(
      options.shard && (options.state_path.empty() || options.merges),
      "--shard labels a state made from records: it needs --save-state, and excludes --merge");
  refuse_if(options.is_partial && !options.merges, "--partial needs --merge");
  refuse_if(options.merges && options.input.files.empty(),
            "--merge needs the files that --save-state wrote");
  refuse_if(options.merges && !options.input.lines.sources.empty(),
            "--merge reads saved states, and -e gives a record");
  const bool prints = !options.is_quiet && (options.output.empty() || options.output == "-");
  refuse_if(options.is_quiet && !options.output.empty(), "-q writes no tables, so -o has no use");
  refuse_if(
      options.plot_path == "-" && prints && options.report.format != stats::ReportFormat::table,
      "--plot - would spoil the --format on standard output; add -o FILE or -q");
  refuse_if(options.state_path == "-" && options.plot_path == "-",
            "--save-state - and --plot - cannot share standard output");
}

}  // namespace

std::optional<StatsOptions> parse_stats_options(int argc, const char* const* argv,
                                                Console& console) {
  StatsOptions options;
  Command command(console.tool(), "[FILE...]",
                  "Sum up answered records: outcomes, times, growth and plots.");
  add_table_options(command, options);
  add_input_options(command, options.input, console);
  add_theory_options(command, options.input);
  add_output_options(command, options);
  add_shard_options(command, options);
  command.example(
      "tenua-gen rnd2 -n 10000 | tenua-unify --algo rob,mm,eg | tenua-stats --baseline eg",
      "Compare three algorithms");
  command.example("tenua-gen std6 1..16 | tenua-unify --algo rob,eg --steps | tenua-stats --plot -",
                  "See them grow");
  command.example(
      "set -o pipefail; tenua-gen std7 10..10000:x2 | tenua-unify --steps | tenua-stats "
      "--max-growth linear",
      "Fail a build that has turned quadratic");
  if (!command.parse(argc, argv)) return std::nullopt;
  options.input.lines.passes_comments = false;
  options.report.tables.is_growth_only |= options.report.tables.limit.has_value();
  for (const Algorithm& algorithm : all_algorithms())
    options.report.step_counters.emplace_back(algorithm.name);
  // A state on standard output has it to itself.
  if (options.state_path == "-" && (options.output.empty() || options.output == "-")) {
    options.is_quiet = true;
    options.output.clear();
  }
  refuse_conflicts(options);
  return options;
}

}  // namespace tenua::tools
