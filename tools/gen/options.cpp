#include "gen/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "common/filter_options.hpp"
#include "common/restriction_options.hpp"
#include "common/values.hpp"
#include "syntax/unicode.hpp"

namespace tenua::tools {
namespace {

constexpr std::uint64_t default_count = 100;
constexpr std::uint64_t most_planted_size = 10'000;
constexpr std::uint64_t most_depth = 10'000'000;

std::string listing(std::string_view indent) {
  std::string text;
  for (const GeneratorEntry& entry : generators()) {
    text += fmt::format("{}{:<14}{}\n", indent, fmt::format("{} {}", entry.name, entry.argument),
                        entry.summary);
  }
  return text;
}

void add_selection_options(Command& command, GenOptions& options) {
  Selection& selection = options.selection;
  command.group("Which pairs");
  command.option("-n,--count", "N|inf",
                 "Make N random pairs, in all shards together (default 100); for tptp, sample N",
                 [&](const std::string& typed) {
                   selection.count = typed == "inf" ? Generator::endless : parse_number(typed);
                 });
  command.number("--seed", "N", options.generator.seed, "Draw other random pairs (default 0)");
  command.number("--start", "I", selection.start, "Begin at pair I, counted from 0", 0,
                 Generator::endless - 1);
  command.option(
      "--shard", "K/M", "Write only the pairs whose number is K modulo M",
      [&](const std::string& typed) {
        const std::vector<std::string> parts = split(typed, '/');
        if (parts.size() != 2) {
          throw UsageError(fmt::format("expected K/M, such as 0/4, found '{}'", excerpt(typed)));
        }
        selection.shards = parse_number(parts[1], 1);
        selection.shard = parse_number(parts[0], 0, selection.shards - 1);
      });
}

void add_rnd1_options(Command& command, GeneratorOptions& options) {
  command.group("rnd1");
  command.number("--var-prob", "P", options.rnd1.var_prob,
                 "Percent chance of a variable in place of a symbol (default 45)", 0, 100);
  command.number("--max-depth", "N", options.rnd1.max_depth, "Deepest term (default 5)", 1,
                 most_depth);
  command.option("--clash-prob", "P",
                 "Percent chance of one foreign symbol (default 30; also for planted, default 0)",
                 [&](const std::string& typed) {
                   options.rnd1.clash_prob = options.planted.clash_prob =
                       parse_number(typed, 0, 100);
                 });
}

std::string share_help(const PairClass& kind, std::uint64_t share) {
  std::vector<std::string_view> faults;
  if (kind.has_cycle) faults.emplace_back("cycle");
  if (kind.has_direct_clash) faults.emplace_back("direct clash");
  if (kind.has_indirect_clash) faults.emplace_back("indirect clash");
  if (faults.empty()) faults.emplace_back("unifiable");
  std::string help = fmt::format("{} (default {})", fmt::join(faults, ", "), share);
  help[0] = static_cast<char>(help[0] - 'a' + 'A');
  return help;
}

void add_rnd2_options(Command& command, Rnd2Options& options) {
  command.group("rnd2");
  command.option(
      "--vars", "LIST|N", "The variables, or how many (default x,y,z)",
      [&](const std::string& typed) { options.variables = parse_value(parse_variables, typed); });
  command.number("--max-depth-structure", "N", options.max_depth_structure,
                 "Deepest part that both sides share (default 8)", 1, most_depth);
  command.number("--max-depth-unifier", "N", options.max_depth_unifier,
                 "Deepest term that a variable meets (default 4)", 1, most_depth);
  command.number("--small-term-prob", "P", options.small_term_prob,
                 "Percent chance that a term gets no further argument (default 70)", 0, 100);
  command.number("--const-prob", "P", options.const_prob,
                 "Percent chance that a leaf is a constant (default 40)", 0, 100);
  command.number("--clash-sym-prob", "P", options.clash_sym_prob,
                 "Percent chance that a further symbol clashes (default 20)", 0, 100);
  command.group("rnd2's classes, in percent (give one, and the others default to 0)");
  for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
    command.number(fmt::format("--{}", pair_classes[kind].name), "P", options.shares[kind],
                   share_help(pair_classes[kind], options.shares[kind]), 0, 100);
  }
}

void settle_shares(const Command& command, Rnd2Options& options) {
  const auto is_given = [&](const PairClass& kind) {
    return command.is_given(fmt::format("--{}", kind.name));
  };
  if (std::none_of(pair_classes.begin(), pair_classes.end(), is_given)) return;
  for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
    if (!is_given(pair_classes[kind])) options.shares[kind] = 0;
  }
}

void add_other_options(Command& command, GenOptions& options) {
  GeneratorOptions& generator = options.generator;
  command.group("planted");
  command.number("--max-size", "N", generator.planted.max_size,
                 "Most symbols in the side that is drawn first (default 9)", 3, most_planted_size);
  command.group("suite");
  command.choice("--level", {suite_level_names.begin(), suite_level_names.end()},
                 "How many pairs, and how large (default quick)",
                 [&](std::size_t index) { generator.level = static_cast<SuiteLevel>(index); });
  command.choice("--order", {"listed", "strongest"},
                 "By number, or those that catch most first (default listed)",
                 [&](std::size_t index) { generator.is_strongest_first = index == 1; });
  command.group("tptp");
  command.choice("--pairs", {"resolution", "superposition"},
                 "The inference whose pairs to make (default resolution)",
                 [&](std::size_t index) { generator.tptp.wants_superposition = index == 1; });
  command.group("Output");
  add_output_option(command, options.output);
  command.option("--max-line", "SIZE", "Refuse to make longer lines (default 256M)",
                 [&](const std::string& size) {
                   generator.max_line = parse_bytes(size);
                   if (generator.max_line > std::uint64_t{2} << 30U)
                     throw UsageError("expected at most 2G");
                 });
  add_jobs_option(command, options.jobs);
}

const GeneratorEntry& chosen_generator(const std::vector<std::string>& words) {
  std::vector<std::string> names;
  for (const GeneratorEntry& entry : generators()) names.emplace_back(entry.name);
  if (words.empty()) {
    throw UsageError(fmt::format("expected a generator: {}", fmt::join(names, ", ")));
  }
  const GeneratorEntry* entry = find_generator(words[0]);
  if (entry == nullptr) throw UsageError(unknown_name("generator", words[0], names));
  return *entry;
}

bool takes(const GeneratorEntry& entry, const std::string& option) {
  const std::vector<std::string> own = split(entry.options, ' ');
  return std::find(own.begin(), own.end(), option) != own.end();
}

void refuse_foreign_options(const Command& command, const GeneratorEntry& chosen) {
  for (const GeneratorEntry& other : generators()) {
    for (const std::string& option : split(other.options, ' ')) {
      if (option.empty() || !command.is_given(option) || takes(chosen, option)) continue;
      std::vector<std::string_view> takers;
      for (const GeneratorEntry& entry : generators()) {
        if (takes(entry, option)) takers.push_back(entry.name);
      }
      throw UsageError(fmt::format("{} does not apply to {}; it is for {}", option, chosen.name,
                                   fmt::join(takers, ", ")));
    }
  }
}

void take_arguments(const GeneratorEntry& entry, const std::vector<std::string>& words,
                    GeneratorOptions& options) {
  const std::size_t wanted = entry.argument.empty() ? 1 : 2;
  if (words.size() < wanted) {
    throw UsageError(fmt::format("expected {} after {}", entry.argument, entry.name));
  }
  if (entry.argument == "FILE...") {
    options.tptp.files.assign(words.begin() + 1, words.end());
  } else if (words.size() > wanted) {
    throw UsageError(
        fmt::format("unexpected argument '{}'{}", excerpt(words[wanted]),
                    takes(entry, "--count") ? "; a number of pairs goes after -n" : ""));
  } else if (entry.takes_sizes()) {
    options.sizes = parse_value(Sizes::parse, words[1]);
  } else if (entry.argument == "K") {
    options.max_symbols = parse_number(words[1], 2);
  }
}

}  // namespace

bool parse_gen_options(int argc, char** argv, Console& console, GenOptions& options) {
  GeneratorOptions& generator = options.generator;
  Command command(console.tool(), "GENERATOR [ARGUMENT...]", "Write unification problems.");
  std::vector<std::string> words;
  bool wants_list = false;
  command.arguments(words);
  add_selection_options(command, options);
  command.group("Laws and matching");
  command.option("--theory", "LAWS",
                 "Declare symbols, as in 'ac(+), c(k)'; for tptp, 'auto' finds them",
                 [&](const std::string& typed) {
                   if (typed.empty()) throw UsageError("expected declarations, such as 'ac(+)'");
                   generator.theory += generator.theory.empty() ? typed : ", " + typed;
                 });
  command.flag("--match", generator.is_matching, "Write matching problems");
  add_restriction_options(command, generator.restrictions);
  command.group("Families");
  command.choice("--spoil", {"clash", "cycle"}, "Make the pair fail, as late as possible",
                 [&](std::size_t index) { generator.spoil = static_cast<Spoil>(index + 1); });
  add_rnd1_options(command, generator);
  add_rnd2_options(command, generator.rnd2);
  add_other_options(command, options);
  command.flag("--list", wants_list, "List the generators");
  command.section(
      "Generators",
      listing("  ") + "  N is 7, 1..10, 10..100:10 (a step) or 10..1000000:x10 (a factor).\n");
  command.example("tenua-gen std6 1..20 | tenua-unify --algo rob,eg | tenua-stats",
                  "Watch Robinson's algorithm turn exponential");
  command.example("tenua-gen rnd2 -n 1000 --uni 100", "A thousand pairs that all unify");
  command.example(
      "set -o pipefail; tenua-gen suite | tenua-unify --exec ./my-unifier | "
      "tenua-check --failures",
      "Test your own unifier");
  command.example("tenua-gen planted --theory 'ac(+), c(k)' -n 1000",
                  "A thousand solvable problems modulo AC and C");
  command.example("tenua-gen rnd2 --seed 7 --start 4711 -n 1",
                  "Make the pair tagged seed=7 i=4711 again");
  if (!command.parse(argc, argv)) return false;
  if (wants_list) {
    Output().write(listing(""));
    return false;
  }
  options.entry = &chosen_generator(words);
  // The other random generators know no laws, and would seldom give a solution.
  const bool is_random = options.entry->argument.empty() && takes(*options.entry, "--count");
  if (is_random && (!generator.theory.empty() || generator.is_matching)) {
    options.entry = find_generator("planted");
  }
  refuse_foreign_options(command, *options.entry);
  take_arguments(*options.entry, words, generator);
  settle_shares(command, generator.rnd2);
  // These build their pairs from the signature, where the others are encoded into it.
  if (options.entry->name == "rnd1" || options.entry->name == "all") {
    generator.signature = std::exchange(generator.restrictions.signature, std::nullopt);
  }
  generator.tptp.is_sampled = command.is_given("--count");
  if (generator.tptp.files.empty()) {
    if (!command.is_given("--count") && takes(*options.entry, "--count")) {
      options.selection.count = default_count;
    }
  } else if (command.is_given("--seed") && !generator.tptp.is_sampled) {
    throw UsageError("--seed applies to tptp only with -n, which draws a sample");
  }
  if (const char* library = std::getenv("TPTP")) generator.tptp.library = library;
  generator.tptp.bad_file = [&console](const std::string& message) { console.bad_file(message); };
  generator.tptp.warn = [&console](const std::string& message) { console.warn(message); };
  return true;
}

}  // namespace tenua::tools
