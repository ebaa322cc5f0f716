#include <fmt/format.h>

#include <array>

#include "common/filter_options.hpp"
#include "common/restriction_options.hpp"
#include "common/tool.hpp"
#include "common/unifier_options.hpp"
#include "common/values.hpp"
#include "shrink/records/shrink_worker.hpp"

namespace tenua::tools {
namespace {

constexpr double hasty_seconds = 0.25;

struct Options {
  InputOptions input;
  std::string output;
  RunOptions run;
  ShrinkOptions shrinking;
  UnifierChoice unifiers;
  std::string test;
};

bool parse(int argc, char** argv, Console& console, Options& options) {
  ShrinkOptions& shrinking = options.shrinking;
  Command command(console.tool(), "[FILE...]",
                  "Reduce each failing record to a small problem that fails in the same way.");
  command.group("What fails");
  options.unifiers.add_options(command, "The built-in algorithms that fail");
  command.text("--test", "COMMAND", options.test,
               "Instead, keep the exit status of a shell command that reads one problem");
  command.group("Judging");
  command.flag("--strict", shrinking.check.strict, "A wrong reason is a failure too");
  command.flag("--minimal", shrinking.check.minimal,
               "A redundant member of a set is a failure too");
  command.flag("--rational", shrinking.check.rational, "Allow infinite trees: no occurs check");
  command.flag("--allow-timeouts", shrinking.allows_timeouts, "Pass over TIMEOUT and LIMIT");
  add_restriction_options(command, shrinking.restrictions);
  add_theory_options(command, options.input);
  command.group("Limits");
  command.number("--max-tests", "N", shrinking.max_tests,
                 "Try at most N problems for each record (default 10000)");
  command.option("--max-time", "TIME",
                 "Search this long for each record (default 60 seconds; 0 is no limit)",
                 [&](const std::string& time) { shrinking.max_seconds = parse_seconds(time); });
  command.number("--max-results", "N", shrinking.max_results, "Stop after N distinct results", 1);
  add_limit_options(command, options.run);
  add_input_options(command, options.input, console);
  command.group("Output");
  add_output_option(command, options.output);
  command.example(
      "tenua-gen suite | tenua-unify --exec ./my-unifier | tenua-check --failures | tenua-shrink "
      "--exec "
      "./my-unifier",
      "Find the smallest pairs on which a unifier is wrong");
  command.example("tenua-shrink -e 'f(g(x), h(b)) = f(y, h(y))' --test 'grep -q h'",
                  "Keep whatever a command reacts to");
  if (!command.parse(argc, argv)) return false;

  shrinking.uses_status = !options.test.empty();
  if (shrinking.uses_status ==
      (options.unifiers.has_programs() || options.unifiers.has_algorithms())) {
    throw UsageError(shrinking.uses_status
                         ? "--test excludes --exec, --adapter and --algo"
                         : "say what fails, with --exec, --adapter, --algo or --test");
  }
  options.run.rational = shrinking.check.rational;
  shrinking.check.seconds = options.run.timeout;
  options.run.no_time = true;
  options.unifiers.set_slash_order(options.input.record.slash);
  options.run.max_answer = options.input.lines.max_line;
  return true;
}

std::vector<Subject> make_subjects(const Options& options, Console& console) {
  std::vector<SolverEntry> entries;
  options.unifiers.add_entries(options.run, true, entries);
  std::vector<Subject> subjects;
  if (options.shrinking.uses_status) {
    subjects.push_back({"", remembering(command_oracle(options.test, options.run)), nullptr});
  }
  RunOptions hasty = options.run;
  hasty.timeout = hasty_seconds;
  for (const SolverEntry& entry : entries) {
    Subject& subject = subjects.emplace_back();
    subject.name = entry.name;
    subject.patient = remembering(unifier_oracle(entry, options.run, console));
    if (options.run.timeout > hasty_seconds) {
      subject.hasty = remembering(unifier_oracle(entry, hasty, console));
    }
  }
  return subjects;
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string summary(const ShrinkCounts& tally) {
  const std::string left_out =
      tally.left_out == 0
          ? ""
          : fmt::format("; {} left out under --assume or --signature", tally.left_out);
  if (tally.shrunk + tally.unreproduced == 0) {
    return fmt::format("nothing to shrink: no failure in {}{}",
                       counted(tally.records - tally.left_out, "record"), left_out);
  }
  std::string text =
      fmt::format("{} shrunk to {} in {}", counted(tally.shrunk, "failure"),
                  counted(tally.results, "distinct problem"), counted(tally.tests, "test"));
  if (tally.unfinished > 0) {
    text += fmt::format("; {} ran out of --max-tests or --max-time", tally.unfinished);
  }
  if (tally.unreproduced > 0) {
    text += fmt::format(
        "; {} did not reproduce, so either the options differ from tenua-unify's "
        "or the fault depends on earlier pairs or on chance",
        tally.unreproduced);
  }
  return text + left_out;
}

int shrink_all(int argc, char** argv, Console& console) {
  Options options;
  if (!parse(argc, argv, console, options)) return exit_done;
  std::vector<Subject> subjects = make_subjects(options, console);
  Output output(options.output);
  ShrinkWorker worker(options.shrinking, options.input.record, subjects);
  read_input(options.input, std::array<LineWorker*, 1>{&worker}, output, console);
  commit_output(output, console);
  console.say(summary(worker.tally()));
  return worker.tally().unreproduced > 0 ? exit_check_failed : exit_done;
}

}  // namespace
}  // namespace tenua::tools

int main(int argc, char** argv) {
  using namespace tenua::tools;
  return run_tool("tenua-shrink",
                  [&](Console& console) { return shrink_all(argc, argv, console); });
}
