// The options that say how to talk to another program, in every tool that runs one.
#pragma once

#include <string>
#include <vector>

#include "common/command.hpp"
#include "external/question.hpp"

namespace tenua::tools {

// --one-shot[=sides], --answer-prefix, --literals and --no-sentinel.
void add_protocol_options(Command& command, ProgramOptions& options);
// The same for a tool that runs several programs, where the first two concern one each.
// `take_one_shot` gets a word for one_shot_named().
void add_protocol_options(Command& command, ProgramOptions& options,
                          const Command::Take& take_one_shot, const Command::Take& take_prefix);
OneShot one_shot_named(const std::string& name);

// The values of --exec-syntax.
std::vector<std::string> exec_syntax_names();
Syntax exec_syntax_named(const std::string& name);

// Where an installation has its adapters, seen from its tools.
std::string_view adapters_from_bin();
std::vector<std::string> adapter_names();
// Sets the arguments and the syntax. Throws UsageError and ProgramError.
void choose_adapter(const std::string& name, bool rational, ProgramOptions& options);

}  // namespace tenua::tools
