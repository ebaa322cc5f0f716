#include "run/outside_messages.hpp"

#include <fmt/format.h>

#include <utility>

#include "syntax/notation.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::size_t most_error_lines = 100;
constexpr std::size_t most_variations = 5;
constexpr std::uint64_t most_troubles = 3;  // of each outcome
constexpr std::uint64_t most_warnings = 3;
constexpr std::size_t last_words = 8;  // lines

}  // namespace

// A repeated traceback often has one line that varies, such as "KeyError: 'x7'".
bool OutsideMessages::is_repeat(std::string_view line) {
  const bool is_known = said_->error_lines.contains(line);
  const std::size_t colon = line.find(": ");
  if (!std::exchange(follows_repeat_, is_known) || is_known || colon == std::string_view::npos) {
    return is_known;
  }
  return ++said_->variations[std::string(line.substr(0, colon))] > most_variations;
}

bool OutsideMessages::shows(std::string_view line) {
  const std::lock_guard lock(said_->mutex);
  if (said_->has_too_many) return false;
  if (is_repeat(line)) {
    const bool is_blank = line.find_first_not_of(" \t\r^~") == std::string_view::npos;
    if (!is_blank && !std::exchange(said_->has_repeats, true)) {
      reporter_.say(fmt::format("{}: what it repeats on standard error is left out", name_));
    }
    return false;
  }
  if (said_->error_lines.size() == most_error_lines) {
    said_->has_too_many = true;
    reporter_.say(fmt::format(
        "{}: the rest of its standard error is left out; to keep it, end the command with 2>>FILE",
        name_));
    return false;
  }
  said_->error_lines.emplace(line);
  reporter_.say(fmt::format("{}: | {}", name_, line));
  return true;
}

// The latest of the other lines are still held, in case they are a dying program's.
void OutsideMessages::pass_on(std::string_view line) {
  if (!is_quiet_ && shows(line)) return;
  if (held_.size() == last_words) held_.pop_front();
  held_.emplace_back(line);
}

std::string OutsideMessages::take_held_lines() {
  std::string text;
  for (const std::string& line : held_) text += "\n  | " + line;
  held_.clear();
  return text;
}

void OutsideMessages::warn(std::string_view sentence) {
  if (++said_->warnings <= most_warnings) reporter_.warn(fmt::format("{}: {}", name_, sentence));
}

void OutsideMessages::tell_of(Outcome outcome, std::string_view request, std::string_view trouble) {
  constexpr std::size_t shown_characters = 200;
  const std::uint64_t count = ++said_->troubles[static_cast<std::size_t>(outcome)];
  if (is_quiet_ || count > most_troubles) return;
  const std::string_view word = outcome_word(outcome);
  reporter_.say(fmt::format(
      "{}: {} on {}\n  {}{}", name_, word, excerpt(request, shown_characters), trouble,
      count == most_troubles ? fmt::format("\n  (any further {} is not explained)", word) : ""));
}

}  // namespace tenua
