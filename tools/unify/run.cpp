#include "unify/run.hpp"

#include <deque>

#include "common/tool.hpp"
#include "unify/options.hpp"
#include "unify/watchdog.hpp"
#include "unify/worker.hpp"

namespace tenua::tools {

int run_unify(const std::string& name, int argc, const char* const* argv,
              const std::optional<Entry>& own) {
  return run_tool(name, [&](Console& console) {
    const std::optional<UnifyOptions> options = parse_unify_options(argc, argv, console, own);
    if (!options) return exit_done;
    Output output(options->output);
    Watchdog watchdog(options->run.timeout);
    const Venue venue{options->run, watchdog, console};
    Setbacks setbacks;
    std::deque<UnifyWorker> workers;
    std::vector<LineWorker*> pointers;
    for (std::uint64_t job = 0; job < options->run.jobs; ++job) {
      pointers.push_back(
          &workers.emplace_back(options->entries, venue, options->input.record, setbacks));
    }
    read_input(options->input, pointers, output, console);
    commit_output(output, console);
    return exit_done;
  });
}

}  // namespace tenua::tools
