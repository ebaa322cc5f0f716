#include "stats/gather.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include "common/progress.hpp"
#include "stats/tally/counter.hpp"
#include "stats/tally/state.hpp"

namespace tenua::tools {
namespace {

class CountWorker final : public LineWorker {
 public:
  CountWorker(stats::Counter& counter, Progress& progress)
      : counter_(counter), progress_(progress) {}

  void process(std::string_view line, LineContext& context) override {
    try {
      counter_.count(line, &context);
    } catch (const SyntaxError&) {
      progress_.erase();
      throw;
    }
  }
  void end_block() override { progress_.update(counter_.records()); }

 private:
  stats::Counter& counter_;
  Progress& progress_;
};

stats::Tally load(const std::string& path, std::size_t max_line) {
  const Source source{path};
  Input input(source, max_line);
  const std::atomic<bool> never = false;
  std::string text;
  Text block;
  // A file of records, given by mistake, is refused without reading it all.
  while (input.next(block, never) == Input::Got::lines) {
    text += block.view();
    if (!text.starts_with("tenua-stats ")) break;
  }
  return stats::read_state(text, source.name());
}

}  // namespace

stats::Tally count_records(const StatsOptions& options, Console& console) {
  stats::Tally tally;
  tally.by = options.report.by;
  tally.baseline = options.baseline;
  stats::Counter counter(tally, !options.state_path.empty(), options.input.record);
  const bool is_typed = options.input.files.empty() && isatty(STDIN_FILENO) != 0;
  Progress progress(!options.hides_progress && !is_typed);
  CountWorker worker(counter, progress);
  Output unused;
  read_input(options.input, std::array<LineWorker*, 1>{&worker}, unused, console);
  counter.finish();
  tally.parts.front().shard = options.shard;
  tally.parts.front().has_bad_input = console.has_bad_input();
  return tally;
}

stats::Tally merge_states(const StatsOptions& options, stats::Names& warnings) {
  stats::Tally tally;
  for (const std::string& path : options.input.files) {
    stats::Tally next = load(path, options.input.lines.max_line);
    try {
      if (tally.parts.empty()) {
        tally = std::move(next);
      } else {
        tally.merge(next);
      }
    } catch (const stats::StatsError& error) {
      throw stats::StatsError(fmt::format("cannot merge {}: {}", path, error.what()));
    }
  }
  if (options.baseline && options.baseline != tally.baseline) {
    throw stats::StatsError(
        fmt::format("pairs are matched as they are counted, so the states must be saved with "
                    "--baseline {}",
                    *options.baseline));
  }
  const stats::ShardFindings findings = stats::check_shards(tally.parts);
  if (!findings.doubled.empty() || (!findings.missing.empty() && !options.is_partial)) {
    throw stats::StatsError(
        fmt::format("{}{}", fmt::join(stats::joined(findings.doubled, findings.missing), "\n"),
                    findings.doubled.empty() ? "\n--partial merges what is there" : ""));
  }
  warnings = stats::joined(findings.missing, findings.doubts);
  return tally;
}

}  // namespace tenua::tools
