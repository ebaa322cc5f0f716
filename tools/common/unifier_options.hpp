// The options that choose unifiers and limit them, which mean the same in tenua-unify and
// tenua-shrink.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/command.hpp"
#include "external/question.hpp"
#include "run/solver.hpp"

namespace tenua::tools {

// --timeout and --max-memory.
void add_limit_options(Command& command, RunOptions& run);

// The unifiers that a command line names, in the order typed.
class UnifierChoice {
 public:
  // --algo, --exec, --adapter and those that go with them.
  void add_options(Command& command, const std::string& algo_help);

  // The rest is for after the parsing. No two entries get one name, and those given keep theirs.
  void add_entries(const RunOptions& run, bool is_quiet, std::vector<SolverEntry>& entries) const;
  void set_slash_order(SlashOrder order) { common_.slash = order; }
  [[nodiscard]] bool has_programs() const;
  [[nodiscard]] bool has_algorithms() const;

 private:
  enum class Kind : std::uint8_t { algorithm, command, adapter, name, syntax, one_shot, prefix };
  struct Word {
    Kind kind;
    std::string text;
  };

  [[nodiscard]] bool has(Kind kind) const;
  [[nodiscard]] std::vector<std::string> settings(Kind kind, const std::string& option) const;

  std::vector<Word> words_;
  std::optional<double> start_timeout_;
  ProgramOptions common_;  // what holds for every program
};

}  // namespace tenua::tools
