#include <fmt/format.h>
#include <unistd.h>

#include <csignal>

#include "common/program_options.hpp"
#include "common/tool.hpp"
#include "diagnose/plan.hpp"
#include "diagnose/regressions.hpp"
#include "diagnose/report/report.hpp"
#include "diagnose/templates.hpp"
#include "stream/output.hpp"
#include "test/options.hpp"
#include "test/status_line.hpp"

namespace tenua::tools {
namespace {

volatile std::sig_atomic_t interruption = 0;

// The first signal asks for the report so far, and a second ends the tool.
void note_interruption(int signal) {
  interruption = 1;
  std::signal(signal, SIG_DFL);
}

std::string report_of(const diagnose::Findings& findings, const TestCommand& command) {
  switch (command.format) {
    case TestFormat::json:
      return json_report(findings);
    case TestFormat::junit:
      return junit_report(findings);
    case TestFormat::tap:
      return tap_report(findings);
    default:
      return text_report(findings, (command.output.empty() || command.output == "-") &&
                                       takes_colour(STDOUT_FILENO));
  }
}

diagnose::Findings watched_test(diagnose::TestOptions options, Console& console) {
  for (const int signal : {SIGINT, SIGTERM}) {
    if (std::signal(signal, note_interruption) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  StatusLine line(options.seconds);
  options.is_interrupted = [] { return interruption != 0; };
  options.on_status = [&](const diagnose::Status& status) { line.update(status); };
  return test_unifier(options, console);
}

int test(int argc, char** argv, Console& console) {
  std::optional<TestCommand> command = parse_test_command(argc, argv);
  if (!command) return exit_done;
  diagnose::TestOptions& options = command->test;
  if (!command->template_language.empty()) {
    const WrittenTemplate written =
        write_template(command->template_language, options.record.matches, adapters_from_bin());
    console.say(fmt::format("wrote {}; put your unifier in it, and test it with:", written.file));
    Output().write(written.command + '\n');
    return exit_done;
  }
  const std::string& regressions = command->regressions;
  if (!regressions.empty())
    options.first_problems = diagnose::read_regressions(regressions, options.record, console);
  if (console.has_bad_file()) return exit_trouble;
  Output output(command->output);
  const diagnose::Findings findings = watched_test(options, console);
  output.write(report_of(findings, *command));
  output.commit();
  if (!regressions.empty()) {
    const std::size_t added =
        diagnose::add_regressions(regressions, options.first_problems, findings.faults);
    if (added > 0)
      console.say(fmt::format("added {} to {}", diagnose::counted(added, "pair"), regressions));
  }
  if (findings.has_failed()) return exit_check_failed;
  return findings.has_passed() ? exit_done : exit_trouble;
}

}  // namespace
}  // namespace tenua::tools

int main(int argc, char** argv) {
  using namespace tenua::tools;
  return run_tool("tenua-test", [&](Console& console) { return test(argc, argv, console); });
}
