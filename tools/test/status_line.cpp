#include "test/status_line.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "common/progress.hpp"

namespace tenua::tools {
namespace {

bool is_capable_terminal(int descriptor) {
  const char* kind = std::getenv("TERM");
  return isatty(descriptor) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

// A job in the background must not draw over the prompt.
void draw(std::string_view line) {
  const pid_t group = tcgetpgrp(STDERR_FILENO);
  if (group == -1 || group == getpgrp())
    std::fputs(fmt::format("\r{}\x1b[K", line).c_str(), stderr);
}

}  // namespace

StatusLine::StatusLine(double total_seconds)
    : total_seconds_(total_seconds), is_wanted_(is_capable_terminal(STDERR_FILENO)) {}

void StatusLine::update(const diagnose::Status& status) {
  if (!is_wanted_ || status.seconds < due_) return;
  due_ = status.seconds + 0.1;
  const std::string pairs = status.planned > 0
                                ? fmt::format("{} of {} pairs", status.pairs, status.planned)
                                : fmt::format("{} pairs", status.pairs);
  const std::string line = fmt::format("{}: {}, {} failed, {:.0f} of {:.0f} s", status.stage, pairs,
                                       status.failures, status.seconds, total_seconds_);
  draw(line.substr(0, std::max<std::size_t>(terminal_columns(STDERR_FILENO), 2) - 1));
  is_drawn_ = true;
}

StatusLine::~StatusLine() {
  if (is_drawn_) draw("");
}

bool takes_colour(int descriptor) {
  const char* refusal = std::getenv("NO_COLOR");
  return is_capable_terminal(descriptor) && (refusal == nullptr || *refusal == '\0');
}

}  // namespace tenua::tools
