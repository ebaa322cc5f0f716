#include "unify/run.hpp"

#include "common/tool.hpp"
#include "run/answer_worker.hpp"
#include "run/watchdog.hpp"
#include "unify/options.hpp"

namespace tenua::tools {

int run_unify(const std::string& name, int argc, const char* const* argv,
              const std::optional<SolverEntry>& own) {
  return run_tool(name, [&](Console& console) {
    const std::optional<UnifyOptions> options = parse_unify_options(argc, argv, console, own);
    if (!options) return exit_done;
    Output output(options->output);
    Watchdog watchdog(options->run.timeout);
    const RunContext run_context{options->run, watchdog, console};
    LimitsMet limits_met;
    read_input_with<AnswerWorker>(options->input, options->run.jobs, output, console,
                                  options->entries, run_context, options->input.record, limits_met);
    commit_output(output, console);
    return exit_done;
  });
}

}  // namespace tenua::tools
