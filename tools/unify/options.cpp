#include "unify/options.hpp"

#include <fmt/format.h>

#include "common/unifier_options.hpp"
#include "run/builtin.hpp"

namespace tenua::tools {
namespace {

std::string algorithm_list() {
  std::string list;
  for (const Algorithm& algorithm : all_algorithms()) {
    list += fmt::format("{:<10} {:<14} {:<9} {}\n", algorithm.name, algorithm.growth,
                        algorithm.can_be_rational ? "rational" : "-", algorithm.summary);
  }
  return list;
}

void add_output_options(Command& command, UnifyOptions& options) {
  RunOptions& run = options.run;
  command.group("Output");
  add_output_option(command, options.output);
  command.choice("--form", {"auto", "explicit", "triangular"},
                 "How to write a unifier (default auto: explicit unless that is huge)",
                 [&run](std::size_t index) { run.form = static_cast<Form>(index); });
  command.flag("--answer-only", run.answer_only, "Write column 2 alone");
  command.flag("--trace", run.trace, "Tell the algorithm's story in # lines before each record");
  command.flag("--dot", run.dot, "Write Graphviz drawings of the term dag instead of records");
}

void add_set_options(Command& command, RunOptions& run) {
  command.group("Sets of unifiers");
  command.number("--first", "N", run.first, "Stop after N members, and end the set in | ...", 1);
  command.flag("--minimal", run.minimal, "Leave no member that is an instance of another");
  command.flag("--count", run.count, "Write ? and the size of the minimal set, as unifiers=N");
}

void add_measuring_options(Command& command, RunOptions& run) {
  constexpr std::uint64_t most_repeats = 1'000'000;
  command.group("Measuring");
  command.flag("--no-time", run.no_time, "Leave out the times, so that the output is repeatable");
  command.flag("--phases", run.phases, "Add core_ns: the solving alone, without conversions");
  command.flag("--steps", run.steps, "Add steps: an exact count of elementary operations");
  command.number("--repeat", "N", run.repeat, "Time each pair N times, and give the median", 1,
                 most_repeats);

  command.group("Limits");
  add_limit_options(command, run);
  command.flag("--no-skip", run.no_skip, "Try larger n of a family after a TIMEOUT or LIMIT too");
  add_jobs_option(command, run.jobs);
}

// Some options look inside an algorithm, and another program has only its answers to show.
void check_for_programs(const RunOptions& run, bool has_algorithms, Console& console) {
  const auto check = [&](bool is_given, std::string_view option, std::string_view reason) {
    if (!is_given) return;
    const std::string message =
        fmt::format("{} applies to built-in algorithms only: {}", option, reason);
    if (!has_algorithms) throw UsageError(message);
    console.warn(message);
  };
  check(run.form != Form::automatic, "--form",
        "a program's answer is passed on as given, and tenua-fmt --form converts it");
  check(run.dot, "--dot", "a program's pointers cannot be seen");
  check(run.first != 0, "--first", "a program's set is passed on as given");
  check(run.minimal, "--minimal",
        "a program's set is passed on as given, and tenua-check --minimal judges it");
  check(run.count, "--count", "a program's set is passed on as given, and unifiers= has its size");
  check(run.steps, "--steps", "a program's steps cannot be counted");
}

}  // namespace

std::optional<UnifyOptions> parse_unify_options(int argc, const char* const* argv, Console& console,
                                                const std::optional<SolverEntry>& own) {
  UnifyOptions options;
  UnifierChoice unifiers;
  bool wants_list = false;
  Command command(console.tool(), "[FILE...]",
                  "Unify each problem, and write it with its answer and time.");
  command.group("Unifiers");
  unifiers.add_options(command, fmt::format("The algorithms to run, or all (default {})",
                                            own ? own->name : default_algorithm().name));
  command.flag("--list", wants_list, "List the algorithms");
  command.flag("--rational", options.run.rational, "Allow infinite trees: no occurs check");
  add_input_options(command, options.input, console);
  add_arity_option(command, options.input);
  add_theory_options(command, options.input);
  add_output_options(command, options);
  add_set_options(command, options.run);
  add_measuring_options(command, options.run);
  command.example(console.tool() + " -e 'f(x, b) = f(a, y)' --answer-only", "Unify one pair");
  command.example(console.tool() + " --theory 'ac(+)' -e 'x + y = a + b' --answer-only",
                  "Unify modulo associativity and commutativity");
  command.example("tenua-gen rnd2 -n 1000 | " + console.tool() + " --algo rob,mm,eg | tenua-stats",
                  "Compare three algorithms");
  command.example("set -o pipefail; tenua-gen suite | " + console.tool() +
                      " --exec ./my-unifier | tenua-check -q",
                  "Test your own unifier");
  if (!command.parse(argc, argv)) return std::nullopt;
  if (wants_list) {
    Output().write(algorithm_list());
    return std::nullopt;
  }

  if (options.run.no_time && options.run.phases)
    throw UsageError("--phases and --no-time exclude each other");
  if (options.run.count && options.run.first != 0)
    throw UsageError("--count and --first exclude each other");
  if (options.run.count && options.run.answer_only)
    throw UsageError("--count writes a tag, which --answer-only would leave out");
  if (own) options.entries.push_back(*own);
  if (unifiers.has_programs())
    check_for_programs(options.run, own || unifiers.has_algorithms(), console);
  unifiers.set_slash_order(options.input.record.slash);
  unifiers.add_entries(options.run, false, options.entries);
  if (options.entries.empty()) options.entries.push_back(builtin_entry(default_algorithm()));
  options.input.record.keeps_names = options.run.answer_only;
  options.input.record.notes_constants = true;
  options.run.max_answer = options.input.lines.max_line;
  return options;
}

}  // namespace tenua::tools
