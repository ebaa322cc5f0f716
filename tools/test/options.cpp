#include "test/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "common/filter_options.hpp"
#include "common/program_options.hpp"
#include "common/restriction_options.hpp"
#include "common/values.hpp"
#include "diagnose/templates.hpp"
#include "external/command.hpp"
#include "run/solver.hpp"
#include "unify/unifier.hpp"

namespace tenua::tools {
namespace {

// An answer to any pair of tenua-test that is longer has been expanded, and is slow to check.
constexpr std::uint64_t longest_answer = std::uint64_t{16} << 20U;

struct Choice {
  std::vector<std::string> words;
  std::string shell_line;
  std::string adapter;
};

const Algorithm* algorithm_named(const std::string& name) {
  if (const Algorithm* algorithm = find_algorithm(name)) return algorithm;
  std::vector<std::string> names;
  for (const Algorithm& algorithm : algorithms()) names.emplace_back(algorithm.name);
  throw UsageError(unknown_name("algorithm", name, names));
}

void add_subject_options(Command& command, TestCommand& result, Choice& choice) {
  diagnose::TestOptions& test = result.test;
  command.group("What to test");
  command.command_words(choice.words);
  command.text("--exec", "COMMAND", choice.shell_line, "A shell command, instead of a plain one");
  command.choice("--adapter", adapter_names(), "A well-known unifier, instead of a command",
                 [&](std::size_t index) { choice.adapter = adapter_names()[index]; });
  command.option("-a,--algo", "NAME", "A built-in algorithm, instead of a command",
                 [&](const std::string& name) { test.algorithm = algorithm_named(name); });
  command.option("--init", fmt::format("{}", fmt::join(template_languages(), "|")),
                 "Write a template into this folder, and print the command that tests it",
                 [&](const std::string& name) { result.template_language = name; });
  command.text("--name", "LABEL", test.name, "What the report calls it");
  command.group("Programs as they are");
  command.choice("--exec-syntax", exec_syntax_names(),
                 "How to speak to it (default auto: find out)", [&](std::size_t index) {
                   test.program.syntax = exec_syntax_named(exec_syntax_names()[index]);
                 });
  add_protocol_options(command, test.program);
  add_slash_option(command, test.program.slash);
}

void add_plan_options(Command& command, TestCommand& result, bool& omits_growth) {
  diagnose::TestOptions& test = result.test;
  command.group("How much to test");
  command.choice("--level", {suite_level_names.begin(), suite_level_names.end()},
                 "How many pairs: at most 200, some thousands (the default), or 20 times that",
                 [&](std::size_t index) { test.level = static_cast<SuiteLevel>(index); });
  command.option("--time", "TIME",
                 "End within this (default 30 seconds); any more goes to random pairs",
                 [&](const std::string& time) {
                   test.seconds = parse_seconds(time);
                   if (test.seconds <= 0) throw UsageError("expected more than 0");
                 });
  command.number("--seed", "N", test.seed, "For the random pairs (default 0)");
  command.text("--regressions", "FILE", result.regressions,
               "Run the pairs in FILE first, and add each fault's smallest to it");
  command.flag("--no-growth", omits_growth, "Do not measure growth");
  command.choice(
      "--max-growth", {"linear", "quadratic", "polynomial"},
      "Fail if it grows faster on any family (linear admits n log n)",
      [&](std::size_t index) { test.max_growth = static_cast<stats::GrowthLimit>(index); });
  command.group("Limits");
  command.option(
      "--timeout", "TIME",
      "A pair has hung after this long (default a tenth of --time, from 1 to 10 seconds)",
      [&](const std::string& time) { test.timeout = parse_seconds(time); });
  command.option("--start-timeout", "TIME",
                 "It must give its first answer within this (default half of --time)",
                 [&](const std::string& time) { test.start_timeout = parse_seconds(time); });
  command.option(
      "--max-memory", "SIZE", "It may use this much (default 2G)",
      [&](const std::string& size) { test.program.channel.max_memory = parse_bytes(size); });
  command.flag("--allow-timeouts", test.allows_timeouts,
               "Excuse pairs that end in TIMEOUT or LIMIT");
}

void choose_subject(const Choice& choice, diagnose::TestOptions& test) {
  std::string label;
  if (test.algorithm != nullptr) {
    label = test.algorithm->name;
    if (test.check.rational && !test.algorithm->can_be_rational) {
      throw UsageError(fmt::format("{} cannot unify infinite trees", label));
    }
  } else if (!choice.adapter.empty()) {
    label = choice.adapter;
    choose_adapter(label, test.check.rational, test.program);
  } else if (const std::string& line = choice.shell_line; !line.empty()) {
    label = label_of_shell_command(line);
    test.program.channel.arguments =
        test.program.one_shot == OneShot::no ? shell_command(line) : one_shot_shell_command(line);
  } else {
    label = label_of(choice.words);
    test.program.channel.arguments = choice.words;
  }
  if (test.name.empty()) test.name = label;
}

}  // namespace

std::optional<TestCommand> parse_test_command(int argc, char** argv) {
  TestCommand result;
  diagnose::TestOptions& test = result.test;
  test.program.syntax = Syntax::automatic;
  test.program.channel.max_memory = RunOptions().max_memory;
  test.program.channel.max_line = longest_answer;
  Choice choice;
  InputOptions input;
  bool omits_growth = false;
  Command command("tenua-test", "[--] COMMAND [ARGUMENT...]",
                  "Test a unifier, and report its faults and how its time grows.");
  add_subject_options(command, result, choice);
  add_restriction_options(command, test.restrictions);
  command.flag("--rational", test.check.rational, "It unifies infinite trees");
  command.flag("--strict", test.check.strict, "Its CLASH and CYCLE name a reason that is there");
  command.flag("--minimal", test.check.minimal, "Its sets have no redundant member");
  add_theory_options(command, input);
  add_plan_options(command, result, omits_growth);
  command.group("Output");
  command.choice("--format", {"text", "json", "junit", "tap"}, "Of the report (default text)",
                 [&](std::size_t index) { result.format = static_cast<TestFormat>(index); });
  add_output_option(command, result.output);
  command.example("tenua-test --init python", "Start from a template");
  command.example("tenua-test --level smoke --no-growth python3 unifier.py",
                  "Take a first look at it");
  command.example("tenua-test --algo huet --max-growth linear --format junit -o huet.xml",
                  "Fail a build that has turned wrong or quadratic");
  if (!command.parse(argc, argv)) return std::nullopt;

  test.record = input.record;
  test.measures_growth = !omits_growth;
  test.program.has_bare_sentinel = test.restrictions.signature.has_value();
  const std::array given{!choice.words.empty(), !choice.shell_line.empty(), !choice.adapter.empty(),
                         test.algorithm != nullptr, !result.template_language.empty()};
  const auto count = std::ranges::count(given, true);
  if (count == 0)
    throw UsageError(
        "say what to test, as in 'tenua-test python3 unifier.py'; to begin, try --init python");
  if (count > 1)
    throw UsageError("give just one of a command, --exec, --adapter, --algo and --init");
  if (omits_growth && test.max_growth) throw UsageError("--no-growth excludes --max-growth");
  if (test.check.rational && (test.record.matches || !test.record.theory.empty())) {
    throw UsageError("--rational excludes --theory and --match");
  }
  const auto is_only_associative = [](const SpeltDeclaration& one) { return one.laws == Laws::a; };
  if (!test.record.matches && std::ranges::any_of(test.record.theory, is_only_associative)) {
    throw UsageError(
        "associativity alone needs --match: a complete set of unifiers can be infinite");
  }
  // The whole command has been quoted, as it would be for --exec.
  if (choice.words.size() == 1 && choice.words[0].find(' ') != std::string::npos &&
      !std::filesystem::exists(choice.words[0])) {
    choice.shell_line = choice.words[0];
  }
  if (result.template_language.empty()) choose_subject(choice, test);
  return result;
}

}  // namespace tenua::tools
