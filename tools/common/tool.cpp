#include "common/tool.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <csignal>

#include "common/command.hpp"
#include "stream/io_error.hpp"

namespace tenua::tools {
namespace {

// The next file to be opened would get the number of a closed standard stream, and with it that
// stream's messages or reads. The stand-in is open the wrong way round, so using it still fails.
void occupy_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace

int run_tool(const std::string& name, const std::function<int(Console&)>& body) {
  occupy_closed_streams();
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
