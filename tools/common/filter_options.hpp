// The options that mean the same in every tool, and the run that they describe.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include "common/command.hpp"
#include "common/console.hpp"
#include "stream/lines.hpp"
#include "stream/record.hpp"

namespace tenua::tools {

struct InputOptions {
  std::vector<std::string> files;
  LineOptions lines;  // its sources are those of -e until read_input() adds the files
  RecordOptions record{.takes_theories = false};
};

// The group "Input": FILE..., -e, --syntax (under the given names), --vars, --slash,
// --multiline, --max-line and --max-errors.
void add_input_options(Command& command, InputOptions& input, Console& console,
                       const std::string& syntax_names = "--syntax");
void add_slash_option(Command& command, SlashOrder& order);
void add_arity_option(Command& command, InputOptions& input);
// --theory and --match. A tool without them refuses lines with declarations or `<=?`.
void add_theory_options(Command& command, InputOptions& input);
// Throws UsageError.
Theory parse_theory(const std::string& typed);
void add_output_option(Command& command, std::string& path);
// -j; `jobs` is never 0 afterwards.
void add_jobs_option(Command& command, std::uint64_t& jobs);

// Feeds the input to the workers, one thread each, and summarises a flood of messages.
void read_input(const InputOptions& input, std::span<LineWorker* const> workers, Output& output,
                Console& console);
// The same, with that many workers, each made of the arguments.
template <class Worker, class... Arguments>
void read_input_with(const InputOptions& input, std::uint64_t jobs, Output& output,
                     Console& console, Arguments&&... arguments) {
  std::deque<Worker> workers;
  std::vector<LineWorker*> pointers;
  while (pointers.size() < jobs) pointers.push_back(&workers.emplace_back(arguments...));
  read_input(input, pointers, output, console);
}
// Puts an -o file in place, unless some input could not be read at all.
void commit_output(Output& output, const Console& console);

}  // namespace tenua::tools
