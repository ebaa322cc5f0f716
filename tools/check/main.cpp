#include <fmt/format.h>

#include <numeric>
#include <optional>

#include "common/filter_options.hpp"
#include "common/tool.hpp"
#include "common/values.hpp"
#include "explain/check_worker.hpp"

namespace tenua::tools {
namespace {

struct Options {
  InputOptions input;
  JudgingOptions judging;
  std::string output;
  std::uint64_t jobs = 1;
  std::optional<std::uint64_t> expected;
};

bool parse(int argc, char** argv, Console& console, Options& options) {
  JudgingOptions& judging = options.judging;
  Command command(console.tool(), "[FILE...]",
                  "Prove each answer right, or say what is wrong with it.");
  command.group("Judging");
  command.flag("--strict", judging.check.strict,
               "CLASH and CYCLE must name a reason that is there");
  command.flag("--rational", judging.check.rational, "Allow infinite trees: no occurs check");
  command.flag("--allow-timeouts", judging.allows_timeouts,
               "Do not fail for TIMEOUT, LIMIT or the verdict unknown");
  command.option("--expect", "N",
                 "There must be exactly N records, so that a run that was cut off fails",
                 [&](const std::string& count) { options.expected = parse_number(count); });
  command.number("--max-failures", "N", judging.max_failures, "Stop after N failures", 1);
  add_jobs_option(command, options.jobs);
  command.group("Sets of unifiers");
  add_theory_options(command, options.input);
  command.flag("--minimal", judging.check.minimal, "No member may be an instance of another");
  command.option("--timeout", "TIME",
                 "Say unknown after this long on one set (default 60 seconds; 0 is never)",
                 [&](const std::string& time) { judging.check.seconds = parse_seconds(time); });
  command.option("--max-memory", "SIZE", "Say unknown rather than use more on one set (default 1G)",
                 [&](const std::string& size) { judging.check.max_bytes = parse_bytes(size); });
  add_input_options(command, options.input, console);
  add_arity_option(command, options.input);
  command.group("Output");
  add_output_option(command, options.output);
  command.flag("--failures", judging.failures_only, "Write only the records that are not ok");
  command.flag("-q,--quiet", judging.is_quiet, "Write no records");
  command.number("--explain", "N", judging.explained, "Explain the first N failures (default 5)");
  command.example(
      "set -o pipefail; tenua-gen rnd2 -n 1000 | tenua-unify --algo all | tenua-check -q",
      "Check every algorithm");
  command.example("printf 'f(x) = f(y)\\t{x <- a, y <- a}\\n' | tenua-check",
                  "See why an answer is wrong");
  command.example("printf 'c(k) |- k(x, y) = k(a, b)\\t{x <- a, y <- b}\\n' | tenua-check",
                  "See which unifier a set lacks");
  if (!command.parse(argc, argv)) return false;
  options.input.record.notes_constants = true;
  options.input.lines.passes_comments = !judging.is_quiet;
  return true;
}

std::string records(std::uint64_t count) {
  return fmt::format("{} record{}", count, count == 1 ? "" : "s");
}

std::string summary(const Totals& totals, std::uint64_t total) {
  std::string text = fmt::format("{}: {} ok", records(total), totals.score.verdicts[0]);
  for (std::size_t verdict = 1; verdict < verdict_count; ++verdict) {
    const std::uint64_t count = totals.score.verdicts[verdict];
    if (count > 0)
      text += fmt::format(", {} {}", count, verdict_name(static_cast<Verdict>(verdict)));
  }
  if (totals.score.excused > 0)
    text += fmt::format(" ({} excused by --allow-timeouts)", totals.score.excused);
  if (totals.has_stopped_early) text += "; stopped at --max-failures";
  return text;
}

int check(int argc, char** argv, Console& console) {
  Options options;
  if (!parse(argc, argv, console, options)) return exit_done;
  Output output(options.output);
  Totals totals;
  read_input_with<CheckWorker>(options.input, options.jobs, output, console, options.judging,
                               options.input.record, totals, console);

  const auto& verdicts = totals.score.verdicts;
  const std::uint64_t total = std::accumulate(verdicts.begin(), verdicts.end(), std::uint64_t{0});
  // --max-failures leaves records unread, so that only too many of them are known to be wrong.
  if (options.expected &&
      (totals.has_stopped_early ? total > *options.expected : total != *options.expected)) {
    if (total > 0) console.say(summary(totals, total));
    console.error(fmt::format(
        "expected {}, found {}{}", records(*options.expected), total,
        total < *options.expected && !console.has_bad_input() ? "; was the run cut off?" : ""));
    return exit_trouble;
  }
  if (total == 0) {
    console.error("nothing to check: the input has no records");
    return exit_trouble;
  }
  commit_output(output, console);
  console.say(summary(totals, total));
  if (totals.score.excused > total / 2) {
    console.warn(fmt::format("--allow-timeouts excused {} of {}, so this run proves {}",
                             totals.score.excused, records(total),
                             totals.score.excused == total ? "nothing" : "little"));
  }
  return verdicts[0] + totals.score.excused == total ? exit_done : exit_check_failed;
}

}  // namespace
}  // namespace tenua::tools

int main(int argc, char** argv) {
  using namespace tenua::tools;
  return run_tool("tenua-check", [&](Console& console) { return check(argc, argv, console); });
}
