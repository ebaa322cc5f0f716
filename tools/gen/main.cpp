#include <fmt/format.h>

#include "common/filter_options.hpp"
#include "common/tool.hpp"
#include "gen/options.hpp"

namespace tenua::tools {
namespace {

int generate(int argc, char** argv, Console& console) {
  GenOptions options;
  if (!parse_gen_options(argc, argv, console, options)) return exit_done;
  const auto generator = make_generator(options.entry->name, options.generator);
  const bool explains_itself = !options.generator.tptp.files.empty();
  if (generator->count() == 0 && !explains_itself) console.warn("the input gives no pairs");
  Output output(options.output);
  write_records(*generator, options.selection, options.jobs, output);
  commit_output(output, console);
  if (const LeftOut left_out = generator->left_out(); left_out.total() > 0) {
    console.say(fmt::format("left out {} pair{}: {}", left_out.total(),
                            left_out.total() == 1 ? "" : "s", left_out.describe()));
  }
  return exit_done;
}

}  // namespace
}  // namespace tenua::tools

int main(int argc, char** argv) {
  using namespace tenua::tools;
  return run_tool("tenua-gen", [&](Console& console) { return generate(argc, argv, console); });
}
