#include "common/unifier_options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/program_options.hpp"
#include "common/values.hpp"
#include "external/command.hpp"
#include "run/builtin.hpp"
#include "run/outside.hpp"

namespace tenua::tools {
namespace {

bool is_entered(const std::vector<SolverEntry>& entries, std::string_view name) {
  return std::any_of(entries.begin(), entries.end(),
                     [&](const SolverEntry& entry) { return entry.name == name; });
}

// One that is named is given every line, even if `all` has it too.
void enter(const Algorithm& algorithm, bool is_one_of_all, std::vector<SolverEntry>& entries) {
  const auto known = std::ranges::find(entries, algorithm.name, &SolverEntry::name);
  if (known != entries.end()) {
    if (!is_one_of_all) known->use = Use::always;
    return;
  }
  entries.push_back(builtin_entry(algorithm));
  if (!is_one_of_all) return;
  entries.back().use =
      algorithm.knows == Knows::laws ? Use::for_sets_unless_refused : Use::unless_refused;
}

// The algorithms for one word of --algo.
std::vector<const Algorithm*> algorithms_for(const std::string& word, bool rational) {
  std::vector<const Algorithm*> found;
  std::vector<std::string> names;
  std::string rational_names;
  for (const Algorithm& algorithm : all_algorithms()) {
    names.emplace_back(algorithm.name);
    if (algorithm.can_be_rational) rational_names += fmt::format(" {}", algorithm.name);
    if ((word == "all" || word == algorithm.name) && (algorithm.can_be_rational || !rational)) {
      found.push_back(&algorithm);
    }
  }
  if (!found.empty()) return found;
  if (find_algorithm(word) != nullptr) {
    throw UsageError(fmt::format("{} cannot unify infinite trees; --rational works with:{}", word,
                                 rational_names));
  }
  names.emplace_back("all");
  throw UsageError("--algo: " + unknown_name("algorithm", word, names));
}

void choose_command(const std::string& command, const std::string& syntax,
                    const std::string& one_shot, ProgramOptions& options) {
  if (!syntax.empty()) options.syntax = exec_syntax_named(syntax);
  options.one_shot = one_shot_named(one_shot);
  options.channel.arguments =
      one_shot.empty() ? shell_command(command) : one_shot_shell_command(command);
}

}  // namespace

void add_limit_options(Command& command, RunOptions& run) {
  command.option("--timeout", "TIME",
                 "Answer TIMEOUT after this long (default 10 seconds; 0 is never)",
                 [&run](const std::string& time) { run.timeout = parse_seconds(time); });
  command.option("--max-memory", "SIZE", "Answer LIMIT rather than use more (default 2G)",
                 [&run](const std::string& size) { run.max_memory = parse_bytes(size); });
}

void UnifierChoice::add_options(Command& command, const std::string& algo_help) {
  const auto note = [this](Kind kind) {
    return [this, kind](const std::string& text) {
      if (text.find_first_not_of(" \t\n") == std::string::npos)
        throw UsageError("expected a value");
      words_.push_back({kind, text});
    };
  };
  const auto note_choice = [this](Kind kind, const std::vector<std::string>& names) {
    return [this, kind, names](std::size_t index) { words_.push_back({kind, names[index]}); };
  };
  command.option("-a,--algo", "NAME,...", algo_help, [this](const std::string& list) {
    for (const std::string& word : split(list, ',')) words_.push_back({Kind::algorithm, word});
  });
  command.option("--exec", "COMMAND",
                 "Run a shell command that reads a problem a line and writes an answer a line",
                 note(Kind::command));
  command.choice("--adapter", adapter_names(), "Run a well-known unifier",
                 note_choice(Kind::adapter, adapter_names()));
  command.choice("--exec-syntax", exec_syntax_names(),
                 "How to speak to the --exec beside it (default tenua; auto finds out)",
                 note_choice(Kind::syntax, exec_syntax_names()));
  command.option("--name", "LABEL", "The algo tag of the --exec or --adapter beside it",
                 note(Kind::name));
  command.option("--start-timeout", "TIME",
                 "How long a program may take to start (default 10 seconds more than --timeout)",
                 [this](const std::string& time) { start_timeout_ = parse_seconds(time); });
  add_protocol_options(command, common_, note(Kind::one_shot), [this](const std::string& text) {
    words_.push_back({Kind::prefix, text});
  });
}

bool UnifierChoice::has(Kind kind) const {
  return std::any_of(words_.begin(), words_.end(),
                     [&](const Word& word) { return word.kind == kind; });
}

bool UnifierChoice::has_programs() const { return has(Kind::command) || has(Kind::adapter); }
bool UnifierChoice::has_algorithms() const { return has(Kind::algorithm); }

// The value of an option such as --name for each word that is a program. People write such an
// option before its program or after it, so the first one shows which way all of them are meant.
std::vector<std::string> UnifierChoice::settings(Kind kind, const std::string& option) const {
  std::vector<std::string> values(words_.size());
  std::optional<std::size_t> program;
  std::string waiting;
  bool is_used = true;
  for (std::size_t index = 0; index < words_.size(); ++index) {
    const Word& word = words_[index];
    if (word.kind == Kind::command || (word.kind == Kind::adapter && kind == Kind::name)) {
      program = index;
      // A name holds for one of the programs that follow, the others for all.
      if (!is_used || kind != Kind::name) values[index] = waiting;
      is_used = true;
    } else if (word.kind == kind && (!program || !waiting.empty())) {
      waiting = word.text;
      is_used = false;
    } else if (word.kind == kind) {
      if (!values[*program].empty()) {
        throw UsageError(
            fmt::format("{} is given twice for one program; put each after its own", option));
      }
      values[*program] = word.text;
    }
  }
  if (is_used) return values;
  throw UsageError(program ? fmt::format("put each {} before its --exec, or each after it", option)
                           : fmt::format("{} needs an --exec", option));
}

void UnifierChoice::add_entries(const RunOptions& run, bool is_quiet,
                                std::vector<SolverEntry>& entries) const {
  const std::vector<std::string> names = settings(Kind::name, "--name");
  const std::vector<std::string> syntaxes = settings(Kind::syntax, "--exec-syntax");
  const std::vector<std::string> one_shots = settings(Kind::one_shot, "--one-shot");
  const std::vector<std::string> prefixes = settings(Kind::prefix, "--answer-prefix");
  std::vector<SolverEntry> reserved = entries;
  for (const Word& word : words_) {
    if (word.kind != Kind::algorithm) continue;
    for (const Algorithm* algorithm : algorithms_for(word.text, run.rational)) {
      reserved.push_back(builtin_entry(*algorithm));
    }
  }
  for (std::size_t index = 0; index < words_.size(); ++index) {
    const auto& [kind, text] = words_[index];
    if (kind == Kind::algorithm) {
      for (const Algorithm* algorithm : algorithms_for(text, run.rational)) {
        enter(*algorithm, text == "all", entries);
      }
    }
    if (kind != Kind::command && kind != Kind::adapter) continue;
    ExternalOptions options{common_, start_timeout_, is_quiet};
    if (kind == Kind::adapter) {
      choose_adapter(text, run.rational, options.program);
    } else {
      choose_command(text, syntaxes[index], one_shots[index], options.program);
      options.program.answer_prefix = prefixes[index];
    }
    const std::string label = names[index].empty() ? label_of_shell_command(text) : names[index];
    std::string name = label;
    for (int serial = 2; is_entered(entries, name) || is_entered(reserved, name); ++serial) {
      name = fmt::format("{}-{}", label, serial);
    }
    entries.push_back(external_entry(name, options));
  }
}

}  // namespace tenua::tools
