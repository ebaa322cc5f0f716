#include "stream/record.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "stream/spreadsheet.hpp"
#include "stream/tags.hpp"
#include "syntax/convention.hpp"
#include "syntax/unicode.hpp"
#include "term/arity.hpp"

namespace tenua {
namespace {

std::string_view trimmed(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

std::string_view unquoted(std::string_view column, Text& buffer) {
  buffer.clear();
  return unquote_column(column, buffer) ? buffer.view() : column;
}

}  // namespace

Record::Record(RecordOptions options)
    : options_(options), reader_(notation(options.syntax).make_reader()) {}

bool Record::read(std::string_view line, LineContext* context) {
  const Reading reading = reader_->read_problem(line, problem_);
  if (reading.is_blank) return false;
  problem_text_ = trimmed(line.substr(0, reading.end));
  convention_ = reading.copyable_as;
  // Lines that --multiline has joined must become one, and a line that starts with # is a comment.
  if (problem_text_.find('\n') != std::string_view::npos || problem_text_.starts_with('#')) {
    convention_.reset();
  }
  is_as_typed_ = convention_.has_value();
  split(line, reading.end);
  if (options_.checks_arity) check_arity();
  if (context != nullptr) {
    for (const SyntaxError& warning : reading.warnings) context->warn(warning);
  }
  return true;
}

void Record::split(std::string_view line, std::size_t end) {
  const auto next_column = [&](std::size_t& offset) {
    offset = std::min(end + 1, line.size());
    end = std::min(line.find('\t', offset), line.size());
    return line.substr(offset, end - offset);
  };
  const std::string_view typed_answer = next_column(answer_offset_);
  answer_offset_ += std::min(typed_answer.find_first_not_of(' '), typed_answer.size());
  answer_ = unquoted(trimmed(typed_answer), unquoted_answer_);
  if (answer_.empty()) answer_ = "?";
  const std::string_view typed_tags = unquoted(next_column(tags_offset_), unquoted_tags_);
  const std::size_t surplus = line.find_first_not_of(" \t", end);
  if (surplus != std::string_view::npos) {
    throw SyntaxError(surplus, "expected at most three columns, found a fourth");
  }
  tidied_tags_.clear();
  tidy_tags(typed_tags, tags_offset_, tidied_tags_);
  tags_ = tidied_tags_.view();
}

void Record::check_arity() {
  const auto conflict = find_arity_conflict(problem_);
  if (!conflict) return;
  constexpr std::size_t shown_bytes = 60;
  const auto [first, second] = *conflict;
  throw SyntaxError(
      0, fmt::format("expected one arity for {}, found {} in {} and {} in {}",
                     excerpt(problem_.spelling(problem_.name(first))), problem_.arity(first),
                     writer().show(problem_, first, shown_bytes), problem_.arity(second),
                     writer().show(problem_, second, shown_bytes)));
}

void Record::read_answer(Answer& answer) {
  try {
    reader_->read_answer(answer_, problem_, answer);
  } catch (const SyntaxError& error) {
    throw SyntaxError(answer_offset_ + error.offset(), error.what());
  }
}

std::string_view Record::problem_text() {
  if (!convention_) {
    convention_ = settle_convention(problem_);
    writer_.set_convention(*convention_);
    rewritten_problem_.clear();
    writer_.write_problem(problem_, rewritten_problem_);
    problem_text_ = rewritten_problem_.view();
  }
  return problem_text_;
}

bool Record::is_answer_copyable() {
  return is_as_typed_ && (options_.syntax == Syntax::automatic || options_.syntax == convention_) &&
         is_printable(answer_) && answer_.find('\n') == std::string_view::npos;
}

TextWriter& Record::writer() {
  problem_text();
  writer_.set_convention(*convention_);
  return writer_;
}

}  // namespace tenua
