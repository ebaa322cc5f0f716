#include "common/filter_options.hpp"

#include <unistd.h>

#include <algorithm>
#include <stdexcept>
#include <thread>

#include "common/values.hpp"
#include "syntax/text/declarations.hpp"

namespace tenua::tools {

void add_slash_option(Command& command, SlashOrder& order) {
  command.choice("--slash", {"var/term", "term/var"}, "How to read {x/y}, where the order matters",
                 [&order](std::size_t index) {
                   order = index == 0 ? SlashOrder::variable_first : SlashOrder::term_first;
                 });
}

void add_input_options(Command& command, InputOptions& input, Console& console,
                       const std::string& syntax_names) {
  command.arguments(input.files);
  command.group("Input");
  command.option("-e,--expression", "LINE", "Read this line; may be repeated",
                 [&input](const std::string& line) {
                   input.lines.sources.push_back({"", line});
                 });
  std::vector<std::string> names;
  for (const Notation& one : notations()) names.emplace_back(one.name);
  command.choice(syntax_names, names, "How terms are written (default auto)",
                 [&input](std::size_t index) { input.record.syntax = notations()[index].syntax; });
  command.option("--vars", "LIST", "Just these names are variables, as in 's,t[0-9]+'",
                 [&input](const std::string& items) {
                   try {
                     input.record.variables.add(items);
                   } catch (const std::invalid_argument& error) {
                     throw UsageError(error.what());
                   }
                 });
  add_slash_option(command, input.record.slash);
  command.flag("--multiline", input.lines.multiline, "Let a problem go on while brackets are open");
  command.option("--max-line", "SIZE", "Refuse longer lines (default 256M)",
                 [&input](const std::string& size) {
                   input.lines.max_line = parse_bytes(size);
                   // A line's symbols and offsets must fit 31 bits.
                   if (input.lines.max_line > std::size_t{2} << 30U)
                     throw UsageError("expected at most 2G");
                 });
  command.number("--max-errors", "N", console.message_limit(),
                 "Show this many bad lines, and count the rest (default 20; 0 shows all)");
}

void add_arity_option(Command& command, InputOptions& input) {
  command.flag("--check-arity", input.record.checks_arity,
               "Refuse a line that uses one name with two arities");
}

Theory parse_theory(const std::string& typed) {
  try {
    return read_theory(typed);
  } catch (const SyntaxError& error) {
    throw UsageError(error.what());
  }
}

void add_theory_options(Command& command, InputOptions& input) {
  input.record.takes_theories = true;
  command.option("--theory", "LAWS", "Declarations for lines that have none, as in 'ac(+), c(k)'",
                 [&input](const std::string& typed) {
                   const Theory& earlier = input.record.theory;
                   input.record.theory =
                       parse_theory(earlier.empty() ? typed : theory_text(earlier) + ", " + typed);
                 });
  command.flag("--match", input.record.matches, "Read = as <=?: match the left side to the right");
}

void add_output_option(Command& command, std::string& path) {
  command.text("-o,--output", "FILE", path, "Write to FILE, replacing it once the output is whole");
}

void add_jobs_option(Command& command, std::uint64_t& jobs) {
  command.option("-j,--jobs", "N", "Use N threads, keeping the order (default 1; 0 is one a core)",
                 [&jobs](const std::string& typed) {
                   constexpr std::uint64_t most = 1024;
                   jobs = parse_number(typed, 0, most);
                   if (jobs == 0) jobs = std::max(1U, std::thread::hardware_concurrency());
                 });
}

void read_input(const InputOptions& input, std::span<LineWorker* const> workers, Output& output,
                Console& console) {
  if (input.record.variables.is_given() && input.record.syntax == Syntax::json) {
    throw UsageError("--vars does not apply to json, in which every string is a variable");
  }
  LineOptions lines = input.lines;
  lines.syntax = input.record.syntax;
  for (const std::string& file : input.files) lines.sources.push_back({file});
  if (lines.sources.empty()) lines.sources.push_back({"-"});
  const bool reads_stdin = std::any_of(lines.sources.begin(), lines.sources.end(),
                                       [](const Source& source) { return source.path == "-"; });
  if (reads_stdin && isatty(STDIN_FILENO) != 0) {
    console.say("waiting for input from the terminal; end it with Ctrl-D, or see --help");
  }
  process_lines(lines, workers, output, console);
  console.summarise();
  const bool would_lose_lines =
      console.has_bad_input() &&
      std::any_of(lines.sources.begin(), lines.sources.end(), [&](const Source& source) {
        return output.replaces(source.path == "-" ? "/dev/stdin" : source.path);
      });
  if (would_lose_lines)
    console.bad_file(
        "the output file is left as it was: it is an input too, and would lose its bad lines");
}

void commit_output(Output& output, const Console& console) {
  if (!console.has_bad_file()) output.commit();
}

}  // namespace tenua::tools
