// The script and the picture pass through nameless files, so neither side can block the other, and
// no file name of the user's ever reaches gnuplot, which would take "|name" for a command.
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <vector>

#include "stats/plots/plot.hpp"
#include "stats/tables/table.hpp"
#include "stream/io_error.hpp"

namespace tenua::stats {
namespace {

class Scratch {
 public:
  explicit Scratch(std::string_view text = "") : file_(std::tmpfile()) {
    if (file_ == nullptr) throw IoError("cannot make a temporary file for gnuplot", errno);
    if (std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size() ||
        std::fseek(file_.get(), 0, SEEK_SET) != 0) {
      throw IoError("cannot write a temporary file for gnuplot", errno);
    }
  }

  [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

  [[nodiscard]] std::string contents() const {
    std::string text;
    std::array<char, 1U << 14U> block{};
    for (;;) {
      const ssize_t got =
          pread(descriptor(), block.data(), block.size(), static_cast<off_t>(text.size()));
      if (got < 0) throw IoError("cannot read what gnuplot wrote", errno);
      if (got == 0) return text;
      text.append(block.data(), static_cast<std::size_t>(got));
    }
  }

 private:
  struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };
  std::unique_ptr<std::FILE, Closer> file_;
};

}  // namespace

// Backquotes, macros and comments are found before gnuplot reads escapes, so an octal escape is
// inert. (It would take a fourth digit into one that starts with 0.)
std::string gnuplot_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : one_line(text)) {
    if (byte == '`' || byte == '@' || byte == '\\') {
      quoted += fmt::format("\\{:o}", byte);
    } else {
      quoted += byte == '"' ? "\\\"" : std::string(1, byte);
    }
  }
  return quoted + '"';
}

std::string run_gnuplot(const std::string& script) {
  const std::array files{Scratch(script), Scratch(), Scratch()};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    posix_spawn_file_actions_adddup2(&actions, files[stream].descriptor(), stream);
  }
  std::string program = "gnuplot";
  std::string without_settings = "--default-settings";
  const std::array<char*, 3> arguments{program.data(), without_settings.data(), nullptr};
  // gnuplot sets up the terminal that GNUTERM names before it reads the script.
  std::vector<char*> environment;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (!std::string_view(*entry).starts_with("GNUTERM=")) environment.push_back(*entry);
  }
  std::string no_terminal = "GNUTERM=unknown";
  environment.insert(environment.end(), {no_terminal.data(), nullptr});
  pid_t child = 0;
  const int error = posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(),
                                 environment.data());
  posix_spawn_file_actions_destroy(&actions);
  if (error == ENOENT) {
    throw StatsError(
        "plots need gnuplot, which is not on PATH; on Debian or Ubuntu: apt install gnuplot-nox");
  }
  if (error != 0) throw IoError("cannot start gnuplot", error);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  std::string picture = files[1].contents();
  if (status != 0 || picture.empty()) {
    std::string complaint = files[2].contents();
    complaint.erase(complaint.find_last_not_of(" \n") + 1);
    throw StatsError("gnuplot failed, and drew no picture\n" + complaint);
  }
  return picture;
}

std::string draw_plot(const Tally& tally, const PlotOptions& options) {
  std::string picture = run_gnuplot(plot_script(tally, options));
  if (options.kind != PlotKind::terminal) return picture;
  std::string text;
  for (const char byte : picture) {
    if (byte == '\n') text.erase(text.find_last_not_of(' ') + 1);
    if (byte != '\f' && !(byte == '\n' && text.ends_with("\n\n"))) text += byte;
  }
  text.erase(text.find_last_not_of(" \n") + 1);
  return text + '\n';
}

}  // namespace tenua::stats
