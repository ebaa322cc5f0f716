// No shell is involved, and the arguments are fixed. Text goes both ways through nameless temporary
// files, so there is no pipe to fill and nothing to clean up.
#include "generate/tptp/eprover.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "generate/tptp/loader.hpp"
#include "syntax/unicode.hpp"

namespace tenua::tptp {
namespace {

[[noreturn]] void fail(std::string_view what, int error_number) {
  throw LoadError(fmt::format("{}: {}", what, std::generic_category().message(error_number)));
}

File temporary_file(std::string_view text = {}) {
  File file(std::tmpfile(), std::fclose);
  if (!file || (!text.empty() && std::fwrite(text.data(), text.size(), 1, file.get()) != 1) ||
      std::fseek(file.get(), 0, SEEK_SET) != 0) {
    fail("cannot write a temporary file for eprover", errno);
  }
  return file;
}

std::string contents(const File& file) {
  lseek(fileno(file.get()), 0, SEEK_SET);
  return read_all(file, "eprover's output");
}

}  // namespace

std::string read_all(const File& file, std::string_view name) {
  constexpr std::size_t block = std::size_t{1} << 16U;
  if (!file) fail(name, errno);
  std::string text;
  // No text has a NUL, and stopping at one keeps an endless device from filling the memory.
  for (std::size_t size = 0;
       text.size() == size && text.find('\0', size - std::min(size, block)) == std::string::npos;
       size += block) {
    text.resize(size + block);
    text.resize(size + std::fread(&text[size], 1, block, file.get()));
  }
  if (std::ferror(file.get()) != 0) fail(name, errno);
  return text;
}

std::optional<EproverRun> run_eprover(std::string_view statements) {
  const std::array streams{temporary_file(statements), temporary_file(), temporary_file()};
  std::array<std::string, 4> words{"eprover", "--cnf", "--tstp-format", "--silent"};
  std::array<char*, words.size() + 1> arguments{};
  for (std::size_t place = 0; place < words.size(); ++place) arguments[place] = words[place].data();

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < std::ssize(streams); ++stream) {
    posix_spawn_file_actions_adddup2(&actions, fileno(streams[stream].get()), stream);
  }
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error == ENOENT) return std::nullopt;
  if (error != 0) fail("cannot start eprover", error);

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) fail("cannot wait for eprover", errno);
  }
  constexpr std::size_t most_characters = 300;
  const std::string errors = contents(streams[2]);
  std::string complaint = excerpt(errors.substr(0, errors.find('\n')), most_characters);
  if (complaint.empty()) {
    complaint = WIFSIGNALED(status) ? fmt::format("signal {}", WTERMSIG(status))
                                    : fmt::format("status {}", WEXITSTATUS(status));
  }
  return EproverRun{status == 0, contents(streams[1]), complaint};
}

}  // namespace tenua::tptp
