#include "common/progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <utility>

#include "common/values.hpp"
#include "stream/tags.hpp"

namespace tenua::tools {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view erase_below = "\x1b[J";

void put(std::string_view bytes) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, bytes.data(), bytes.size());
}

// A job in the background must not draw over the prompt.
bool is_in_foreground() {
  const pid_t group = tcgetpgrp(STDERR_FILENO);
  return group == -1 || group == getpgrp();
}

void erase_and_die(int signal) {
  if (is_in_foreground()) put(erase_below);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

Progress::Progress(bool is_wanted) {
  if (is_wanted && isatty(STDERR_FILENO) != 0 && environment_variable("TERM") != "dumb") {
    thread_ = std::thread([this] { run(); });
  }
}

Progress::~Progress() {
  if (!thread_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    is_ended_ = true;
  }
  ended_.notify_one();
  thread_.join();
  erase();
}

void Progress::erase() {
  const std::lock_guard lock(mutex_);
  if (std::exchange(is_drawn_, false) && is_in_foreground()) put(erase_below);
}

void Progress::run() {
  const auto start = std::chrono::steady_clock::now();
  const auto is_ended = [this] { return is_ended_; };
  std::unique_lock lock(mutex_);
  if (ended_.wait_for(lock, 1500ms, is_ended)) return;
  for (const int signal : {SIGINT, SIGTERM}) {
    if (std::signal(signal, erase_and_die) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  do {
    if (!is_in_foreground()) continue;
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    const std::uint64_t records = records_.load(std::memory_order_relaxed);
    const std::string line =
        fmt::format("tenua-stats: {} records in {:.0f} s, {:.0f} a second", records, spent.count(),
                    static_cast<double>(records) / spent.count());
    const std::size_t width = std::clamp<std::size_t>(terminal_columns(STDERR_FILENO), 2, 1000) - 1;
    put(fmt::format("{}\n{:>{}}\x1b[A\r", erase_below, line.substr(0, width), width));
    is_drawn_ = true;
  } while (!ended_.wait_for(lock, 250ms, is_ended));
}

std::size_t terminal_columns(int descriptor) {
  winsize size{};
  if (ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) return size.ws_col;
  return tag_number(environment_variable("COLUMNS")).value_or(80);
}

}  // namespace tenua::tools
