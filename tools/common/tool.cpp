#include "common/tool.hpp"

#include <fmt/format.h>

#include <csignal>

#include "common/command.hpp"
#include "stream/io_error.hpp"

namespace tenua::tools {

int run_tool(const std::string& name, const std::function<int(Console&)>& body) {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is a failed write like any other
  Console console(name);
  try {
    const int status = body(console);
    return console.has_bad_input() ? exit_trouble : status;
  } catch (const ClosedPipe&) {
    std::signal(SIGPIPE, SIG_DFL);
    std::raise(SIGPIPE);
  } catch (const UsageError& error) {
    console.error(fmt::format("{}\nTry '{} --help'.", error.what(), name));
  } catch (const std::bad_alloc&) {
    console.error("out of memory");
  } catch (const std::exception& error) {
    console.error(error.what());
  }
  return exit_trouble;
}

}  // namespace tenua::tools
