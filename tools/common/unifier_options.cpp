#include "common/unifier_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "common/values.hpp"
#include "external/process.hpp"
#include "run/builtin.hpp"
#include "run/outside.hpp"

#ifndef TENUA_ADAPTERS_FROM_BIN
#define TENUA_ADAPTERS_FROM_BIN ""
#endif

namespace tenua::tools {
namespace {

bool is_entered(const std::vector<SolverEntry>& entries, std::string_view name) {
  return std::any_of(entries.begin(), entries.end(),
                     [&](const SolverEntry& entry) { return entry.name == name; });
}

// The algorithms for one word of --algo.
std::vector<const Algorithm*> algorithms_for(const std::string& word, bool rational) {
  std::vector<const Algorithm*> found;
  std::vector<std::string> names;
  std::string rational_names;
  for (const Algorithm& algorithm : algorithms()) {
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

// A short name for a command: its program's, or its script's if the program is an interpreter.
std::string label_of(const std::string& command) {
  constexpr auto runners = std::to_array<std::string_view>(
      {"exec", "env", "sh", "bash", "python", "pypy", "node", "perl", "ruby", "lua", "php", "java",
       "racket", "guile", "sbcl", "swipl", "ocaml", "runghc", "julia"});
  if (command.find_first_of(";|&'\"`$(){}\n") != std::string::npos) return "exec";
  std::string label = "exec";
  for (const std::string& word : split(command, ' ')) {
    if (word.empty() || word[0] == '-' || word.find_first_of("=<>") != std::string::npos) continue;
    label = word.substr(word.rfind('/') + 1);
    const std::string stem = label.substr(0, label.find_last_not_of("0123456789.") + 1);
    if (std::find(runners.begin(), runners.end(), stem) == runners.end()) break;
  }
  return label.empty() ? "exec" : label;
}

std::vector<std::string> adapter_names() {
  std::vector<std::string> names;
  for (const Adapter& adapter : adapters()) names.emplace_back(adapter.name);
  return names;
}

void choose_adapter(const std::string& name, bool rational, ExternalOptions& options) {
  for (const Adapter& adapter : adapters()) {
    if (adapter.name != name) continue;
    if (rational && !adapter.can_be_rational) {
      throw UsageError(fmt::format("the adapter {} cannot unify infinite trees", name));
    }
    options.arguments = adapter_command(adapter, rational, TENUA_ADAPTERS_FROM_BIN);
    options.syntax = adapter.syntax;
  }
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
  std::vector<std::string> syntaxes;
  for (const Notation& one : notations()) {
    if (one.make_writer != nullptr) syntaxes.emplace_back(one.name);
  }
  command.choice("--exec-syntax", syntaxes, "How to speak to the --exec beside it (default tenua)",
                 note_choice(Kind::syntax, syntaxes));
  command.option("--name", "LABEL", "The algo tag of the --exec or --adapter beside it",
                 note(Kind::name));
  command.option("--start-timeout", "TIME",
                 "How long a program may take to start (default 10 seconds more than --timeout)",
                 [this](const std::string& time) { start_timeout_ = parse_seconds(time); });
  command.flag("--no-sentinel", omits_sentinels_,
               "Send no sentinel pair after each problem; a late extra line may then go unnoticed");
}

bool UnifierChoice::has(Kind kind) const {
  return std::any_of(words_.begin(), words_.end(),
                     [&](const Word& word) { return word.kind == kind; });
}

bool UnifierChoice::has_programs() const { return has(Kind::command) || has(Kind::adapter); }
bool UnifierChoice::has_algorithms() const { return has(Kind::algorithm); }

// The value of --name or --exec-syntax for each word that is a program. People write such an option
// before its program or after it, so the first one shows which way all of them are meant.
std::vector<std::string> UnifierChoice::settings(Kind kind, const std::string& option) const {
  std::vector<std::string> values(words_.size());
  std::optional<std::size_t> program;
  std::string waiting;
  bool is_used = true;
  for (std::size_t index = 0; index < words_.size(); ++index) {
    const Word& word = words_[index];
    if (word.kind == Kind::command || (word.kind == Kind::adapter && kind == Kind::name)) {
      program = index;
      // A syntax holds for all the programs that follow, a name for one.
      if (!is_used || kind == Kind::syntax) values[index] = waiting;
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
  std::vector<SolverEntry> reserved = entries;
  for (const Word& word : words_) {
    if (word.kind != Kind::algorithm) continue;
    for (const Algorithm* algorithm : algorithms_for(word.text, run.rational)) {
      reserved.push_back(builtin_entry(*algorithm));
    }
  }
  ExternalOptions options;
  options.start_timeout = start_timeout_;
  options.sends_sentinels = !omits_sentinels_;
  options.is_quiet = is_quiet;
  for (std::size_t index = 0; index < words_.size(); ++index) {
    const auto& [kind, text] = words_[index];
    if (kind == Kind::algorithm) {
      for (const Algorithm* algorithm : algorithms_for(text, run.rational)) {
        if (!is_entered(entries, algorithm->name)) entries.push_back(builtin_entry(*algorithm));
      }
    }
    if (kind != Kind::command && kind != Kind::adapter) continue;
    options.arguments = shell_command(text);
    options.syntax =
        syntaxes[index].empty() ? Syntax::tenua : find_notation(syntaxes[index])->syntax;
    if (kind == Kind::adapter) choose_adapter(text, run.rational, options);
    const std::string label = names[index].empty() ? label_of(text) : names[index];
    std::string name = label;
    for (int serial = 2; is_entered(entries, name) || is_entered(reserved, name); ++serial) {
      name = fmt::format("{}-{}", label, serial);
    }
    entries.push_back(external_entry(name, options));
  }
}

}  // namespace tenua::tools
