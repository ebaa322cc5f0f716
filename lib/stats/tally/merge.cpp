#include "stats/tally/merge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <atomic>

#include "stats/tally/state.hpp"
#include "stream/input.hpp"

namespace tenua::stats {
namespace {

Tally load(const std::string& path, std::size_t max_line) {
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
  return read_state(text, source.name());
}

}  // namespace

Tally merge_states(const MergeOptions& options, Names& warnings) {
  Tally tally;
  for (const std::string& path : options.paths) {
    Tally next = load(path, options.max_line);
    try {
      if (tally.parts.empty()) {
        tally = std::move(next);
      } else {
        tally.merge(next);
      }
    } catch (const StatsError& error) {
      throw StatsError(fmt::format("cannot merge {}: {}", path, error.what()));
    }
  }
  if (options.baseline && options.baseline != tally.baseline) {
    throw StatsError(
        fmt::format("pairs are matched as they are counted, so the states must be saved with "
                    "--baseline {}",
                    *options.baseline));
  }
  const ShardFindings findings = check_shards(tally.parts);
  if (!findings.doubled.empty() || (!findings.missing.empty() && !options.is_partial)) {
    throw StatsError(
        fmt::format("{}{}", fmt::join(joined(findings.doubled, findings.missing), "\n"),
                    findings.doubled.empty() ? "\n--partial merges what is there" : ""));
  }
  warnings = joined(findings.missing, findings.doubts);
  return tally;
}

}  // namespace tenua::stats
