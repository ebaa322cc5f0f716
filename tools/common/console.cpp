#include "common/console.hpp"

#include <fmt/format.h>
#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <unistd.h>
#include <utf8proc.h>

#include "common/values.hpp"
#include "syntax/unicode.hpp"

namespace tenua::tools {
namespace {

constexpr std::string_view plain;
constexpr std::string_view red = "\x1b[1;31m";
constexpr std::string_view yellow = "\x1b[1;33m";

std::string printable_lines(std::string_view text) {
  std::string result;
  for (const std::string& line : split(text, '\n')) result += printable(line) + '\n';
  result.pop_back();
  return result;
}

// The part of the line around the offset, and a caret beneath it.
std::string pointed_at(std::string_view line, std::size_t offset) {
  constexpr std::size_t bytes_before = 48;
  constexpr std::size_t characters_after = 24;
  std::size_t start = offset > bytes_before ? offset - bytes_before : 0;
  while (start > 0 && start < offset && decode(line, start).length == 0) ++start;
  const std::string before =
      (start > 0 ? "..." : "") + printable(line.substr(start, offset - start));
  std::string gap;
  for (std::size_t at = 0; at < before.size(); at += decode(before, at).length) {
    const auto code = static_cast<utf8proc_int32_t>(decode(before, at).code);
    gap +=
        code == '\t' ? "\t" : std::string(static_cast<std::size_t>(utf8proc_charwidth(code)), ' ');
  }
  return fmt::format("  {}{}\n  {}^", before, excerpt(line.substr(offset), characters_after), gap);
}

}  // namespace

Console::Console(std::string tool)
    : tool_(std::move(tool)),
      logger_(std::make_unique<spdlog::logger>(tool_,
                                               std::make_shared<spdlog::sinks::stderr_sink_mt>())),
      is_terminal_(isatty(STDERR_FILENO) != 0),
      has_colour_(is_terminal_ && environment_variable("NO_COLOR").empty() &&
                  environment_variable("TERM") != "dumb") {
  logger_->set_pattern("%v");
}

Console::~Console() = default;

void Console::print(std::string_view origin, std::string_view colour, std::string_view message) {
  const bool is_coloured = has_colour_ && !colour.empty();
  // tenua-stats may have its progress line where this goes.
  logger_->info("{}{}{}:{} {}", has_colour_ ? "\x1b[J" : "", is_coloured ? colour : "", origin,
                is_coloured ? "\x1b[0m" : "", printable_lines(message));
}

void Console::print(const Place& place, std::string_view colour, std::string_view message) {
  const bool shows_line = is_terminal_ && !place.text.empty();
  print(fmt::format("{}:{}:{}", place.file, place.line, place.column), colour,
        printable(message) + (shows_line ? "\n" + pointed_at(place.text, place.offset) : ""));
}

void Console::say(std::string_view message) { print(tool_, plain, message); }
void Console::warn(std::string_view message) {
  print(tool_, yellow, fmt::format("warning: {}", message));
}
void Console::error(std::string_view message) { print(tool_, red, message); }

void Console::explain(const Place& place, std::string_view headline, std::string_view details) {
  print(fmt::format("{}:{}", place.file, place.line), red,
        fmt::format("{}\n{}", headline, details));
}

void Console::bad_line(const Place& place, std::string_view message) {
  if (++bad_lines_ <= message_limit_ || message_limit_ == 0) print(place, red, message);
}

void Console::warning(const Place& place, std::string_view message) {
  if (++warnings_ <= message_limit_ || message_limit_ == 0) {
    print(place, yellow, fmt::format("warning: {}", message));
  }
}

void Console::note(const Place& place, std::string_view message) {
  print(fmt::format("{}:{}", place.file, place.line), yellow, fmt::format("note: {}", message));
}

void Console::bad_file(std::string_view message) {
  has_bad_file_ = true;
  error(message);
}

void Console::summarise() {
  const auto tell = [&](std::uint64_t count, std::string_view what) {
    if (message_limit_ == 0 || count <= message_limit_) return;
    say(fmt::format("{} {} in all, {} more than shown; --max-errors 0 shows every one", count, what,
                    count - message_limit_));
  };
  tell(warnings_, "warnings");
  tell(bad_lines_, "bad lines");
}

}  // namespace tenua::tools
