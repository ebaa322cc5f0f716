// Saved states, and the records that they are made of. Whatever is accepted can be reported, and is
// saved again as it was.
#include "stats/report.hpp"
#include "stats/tally/counter.hpp"
#include "stats/tally/state.hpp"
#include "targets.hpp"

namespace tenua::fuzz {
namespace {

void report_and_save(const stats::Tally& tally) {
  stats::check_shards(tally.parts);
  if (!tally.batches.empty()) {
    const std::string text = make_report(tally, {}).text;
    require(text.find('\x1b') == std::string::npos, "a table has no control characters", text);
    make_report(tally, {{}, stats::ReportFormat::json, {}});
  }
  const std::string saved = write_state(tally);
  require_same(saved, write_state(stats::read_state(saved, "saved")), "a state loads as it was");
}

}  // namespace

void states(std::string_view input) {
  stats::Tally tally;
  try {
    tally = stats::read_state(input, "state");
  } catch (const stats::StatsError&) {
    return;
  }
  report_and_save(tally);
}

void tallies(std::string_view input) {
  stats::Tally tally;
  tally.baseline = "rob";
  stats::Counter counter(tally, true, {.is_tuned = false});
  while (!input.empty()) {
    const std::string_view line = input.substr(0, input.find('\n'));
    try {
      counter.count(line);
    } catch (const SyntaxError& error) {
      require(error.offset() <= line.size(), "an error lies in the line", error.what());
    }
    input.remove_prefix(std::min(line.size() + 1, input.size()));
  }
  counter.finish();
  report_and_save(tally);
}

}  // namespace tenua::fuzz
