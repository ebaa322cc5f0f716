#include "unify/options.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/values.hpp"
#include "unify/builtin.hpp"

namespace tenua::tools {
namespace {

std::string algorithm_list() {
  std::string list;
  for (const Algorithm& algorithm : algorithms()) {
    list += fmt::format("{:<10} {:<14} {:<9} {}\n", algorithm.name, algorithm.growth,
                        algorithm.can_be_rational ? "rational" : "-", algorithm.summary);
  }
  return list;
}

// One word of --algo, which is looked at once --rational is known.
void add_algorithms(const std::string& word, bool rational, std::vector<Entry>& entries) {
  std::vector<std::string> names;
  std::string rational_names;
  for (const Algorithm& algorithm : algorithms()) {
    names.emplace_back(algorithm.name);
    if (algorithm.can_be_rational) rational_names += fmt::format(" {}", algorithm.name);
  }
  if (word != "all" && find_algorithm(word) == nullptr) {
    names.emplace_back("all");
    throw UsageError("--algo: " + unknown_name("algorithm", word, names));
  }
  for (const Algorithm& algorithm : algorithms()) {
    const bool is_able = algorithm.can_be_rational || !rational;
    if (word == algorithm.name && !is_able) {
      throw UsageError(fmt::format("{} cannot unify infinite trees; --rational works with:{}", word,
                                   rational_names));
    }
    const bool is_entered = std::any_of(entries.begin(), entries.end(), [&](const Entry& entry) {
      return entry.name == algorithm.name;
    });
    if ((word == "all" || word == algorithm.name) && is_able && !is_entered) {
      entries.push_back(builtin_entry(algorithm));
    }
  }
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

void add_measuring_options(Command& command, RunOptions& run) {
  constexpr std::uint64_t most_repeats = 1'000'000;
  command.group("Measuring");
  command.flag("--no-time", run.no_time, "Leave out the times, so that the output is repeatable");
  command.flag("--phases", run.phases, "Add core_ns: the solving alone, without conversions");
  command.flag("--steps", run.steps, "Add steps: an exact count of elementary operations");
  command.number("--repeat", "N", run.repeat, "Time each pair N times, and give the median", 1,
                 most_repeats);

  command.group("Limits");
  command.option("--timeout", "TIME",
                 "Answer TIMEOUT after this long (default 10 seconds; 0 is never)",
                 [&run](const std::string& time) { run.timeout = parse_seconds(time); });
  command.option("--max-memory", "SIZE", "Answer LIMIT rather than use more (default 2G)",
                 [&run](const std::string& size) { run.max_memory = parse_bytes(size); });
  command.flag("--no-skip", run.no_skip, "Try larger n of a family after a TIMEOUT or LIMIT too");
  add_jobs_option(command, run.jobs);
}

}  // namespace

std::optional<UnifyOptions> parse_unify_options(int argc, const char* const* argv, Console& console,
                                                const std::optional<Entry>& own) {
  UnifyOptions options;
  std::vector<std::string> words;
  bool wants_list = false;
  Command command(console.tool(), "[FILE...]",
                  "Unify each problem, and write it with its answer and time.");
  command.group("Unifiers");
  command.option("-a,--algo", "NAME,...",
                 fmt::format("The algorithms to run, or all (default {})",
                             own ? own->name : default_algorithm().name),
                 [&](const std::string& list) {
                   for (const std::string& word : split(list, ',')) words.push_back(word);
                 });
  command.flag("--list", wants_list, "List the algorithms");
  command.flag("--rational", options.run.rational, "Allow infinite trees: no occurs check");
  add_input_options(command, options.input, console);
  add_arity_option(command, options.input);
  add_output_options(command, options);
  add_measuring_options(command, options.run);
  command.example(console.tool() + " -e 'f(x, b) = f(a, y)' --answer-only", "Unify one pair");
  command.example("tenua-gen rnd2 -n 1000 | " + console.tool() + " --algo rob,mm,eg | tenua-stats",
                  "Compare three algorithms");
  if (!command.parse(argc, argv)) return std::nullopt;
  if (wants_list) {
    Output().write(algorithm_list());
    return std::nullopt;
  }

  if (options.run.no_time && options.run.phases)
    throw UsageError("--phases and --no-time exclude each other");
  if (own) options.entries.push_back(*own);
  for (const std::string& word : words) add_algorithms(word, options.run.rational, options.entries);
  if (options.entries.empty()) options.entries.push_back(builtin_entry(default_algorithm()));
  options.run.max_answer = options.input.lines.max_line;
  return options;
}

}  // namespace tenua::tools
