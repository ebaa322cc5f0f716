#include "common/filter_options.hpp"
#include "common/tool.hpp"
#include "convert/convert_worker.hpp"

namespace tenua::tools {
namespace {

struct Options : convert::ConvertOptions {
  InputOptions input;
  std::string output;
  std::uint64_t jobs = 1;
};

void add_output_options(Command& command, Options& options) {
  command.group("Output");
  std::vector<std::string> targets;
  for (const Notation& one : notations()) targets.emplace_back(one.name);
  targets.insert(targets.end(), {"dot", "maude"});  // in the order of Target
  command.choice("--to", targets,
                 "The notation to write, or Graphviz's or Maude's input (default auto: tenua or "
                 "prolog, as the line's variables are)",
                 [&options](std::size_t index) {
                   const std::size_t last = notations().size() - 1;
                   options.target = static_cast<convert::Target>(std::max(index, last) - last);
                   options.to = index > last ? Syntax::automatic : notations()[index].syntax;
                 });
  command.number("--width", "N", options.width,
                 "Wrap at N characters; --multiline reads that back (default 0: never)", 0,
                 std::numeric_limits<std::int32_t>::max());
  add_output_option(command, options.output);
  add_jobs_option(command, options.jobs);
}

bool parse(int argc, char** argv, Console& console, Options& options) {
  Command command(console.tool(), "[FILE...]",
                  "Convert terms, problems, answers and records between notations.");
  add_input_options(command, options.input, console, "--from,--syntax");
  add_theory_options(command, options.input);
  command.choice(
      "--kind", {"auto", "term", "problem", "answer"},
      "What each line holds; a record counts as a problem (default auto)",
      [&options](std::size_t index) { options.kind = static_cast<convert::Kind>(index); });
  command.group("Changes");
  command.choice("--form", {"auto", "explicit", "triangular"},
                 "Convert unifiers to this form (auto: explicit unless that is huge)",
                 [&options](std::size_t index) { options.form = static_cast<Form>(index); });
  command.flag("--apply", options.applies, "Write the unified term instead of the record");
  command.flag("--rename", options.renames, "Name the variables x1, x2, ... as they first occur");
  add_output_options(command, options);
  command.example("tenua-fmt --to sexp -e 'f(a, g(y))'", "Write a term as Lisp does");
  command.example("tenua-gen std6 1..3 | tenua-unify | tenua-fmt --to json",
                  "Turn records into JSON Lines");
  command.example("tenua-fmt --apply -e 'f(x, b) = f(a, y)'", "See the unified term");
  command.example("tenua-gen rnd1 -n 100 | cut -f1 | tenua-fmt --rename | sort -u",
                  "Drop problems that differ only in their variables' names");
  if (!command.parse(argc, argv)) return false;
  if (options.applies && options.form) throw UsageError("--apply and --form exclude each other");
  const bool is_for_maude = options.target == convert::Target::maude;
  if (options.target != convert::Target::notation && options.width > 0) {
    throw UsageError(std::string(is_for_maude ? "--to maude" : "--to dot") +
                     " and --width exclude each other");
  }
  if (is_for_maude && options.applies)
    throw UsageError("--to maude and --apply exclude each other");
  options.input.record.notes_constants = options.applies;
  options.input.lines.unquotes_columns = false;  // ItemReader does it, sparing lone strings
  return true;
}

int format(int argc, char** argv, Console& console) {
  Options options;
  if (!parse(argc, argv, console, options)) return exit_done;
  Output output(options.output);
  if (options.target == convert::Target::maude) output.write(convert::maude_preamble);
  read_input_with<convert::ConvertWorker>(options.input, options.jobs, output, console, options,
                                          options.input.record, options.input.lines.max_line);
  commit_output(output, console);
  return exit_done;
}

}  // namespace
}  // namespace tenua::tools

int main(int argc, char** argv) {
  using namespace tenua::tools;
  return run_tool("tenua-fmt", [&](Console& console) { return format(argc, argv, console); });
}
