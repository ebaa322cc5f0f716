#include "stream/record.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "stream/spreadsheet.hpp"
#include "syntax/convention.hpp"
#include "syntax/text/reader.hpp"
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

Record::Record(const RecordOptions& options)
    : options_(options),
      reader_(notation(options.syntax).make_reader()),
      changes_problems_(options.matches || !options.theory.empty()) {
  const bool is_text = options.syntax == Syntax::automatic || options.syntax == Syntax::tenua ||
                       options.syntax == Syntax::prolog;
  if (options.is_tuned && is_text) tuned_ = std::make_unique<TunedReader>(options.syntax, problem_);
}

bool Record::read(std::string_view line, LineContext* context) {
  if (context == nullptr) {  // nobody has promised the slack that the tuned code reads
    padded_line_.clear();
    line = (padded_line_ << line).view();
  }
  const std::optional<TunedReader::Column> column =
      tuned_ ? tuned_->read_problem(line) : std::nullopt;
  is_plain_ = column.has_value();
  if (!column) return read_in_general(line, context);
  problem_text_ = line.substr(0, column->end);
  convention_ = column->convention;
  is_as_typed_ = true;
  split(line, column->end);
  if (changes_problems_) apply_options(line);
  if (options_.checks_arity) check_arity();
  return true;
}

bool Record::read_in_general(std::string_view line, LineContext* context) {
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
  if (changes_problems_) apply_options(line);
  if (!options_.takes_theories && !problem_.is_syntactic()) {
    throw SyntaxError(0, "expected plain unification: this tool takes no declarations or '<=?'");
  }
  if (options_.checks_arity) check_arity();
  if (context != nullptr) {
    for (const SyntaxError& warning : reading.warnings) context->warn(warning);
  }
  return true;
}

void Record::split(std::string_view line, std::size_t end) {
  answer_offset_ = tags_offset_ = std::min(end + 1, line.size());
  answer_ = "?";
  tags_ = {};
  tag_list_.clear();
  if (end == line.size()) return;

  const bool is_unasked = line.substr(answer_offset_).starts_with("?\t");
  end = is_unasked ? end + 2 : std::min(line.find('\t', answer_offset_), line.size());
  if (!is_unasked) {
    const std::string_view typed = trimmed(line.substr(answer_offset_, end - answer_offset_));
    answer_offset_ = static_cast<std::size_t>(typed.data() - line.data());
    const std::string_view answer = unquoted(typed, unquoted_answer_);
    if (!answer.empty()) answer_ = answer;
  }
  tags_offset_ = std::min(end + 1, line.size());
  tags_ = line.substr(tags_offset_);
  if (options_.is_tuned && !tags_.starts_with('"') && scan_tags(tags_, tag_list_)) return;

  end = std::min(line.find('\t', tags_offset_), line.size());
  const std::size_t surplus = line.find_first_not_of(" \t", end);
  if (surplus != std::string_view::npos) {
    throw SyntaxError(surplus, "expected at most three columns, found a fourth");
  }
  tidied_tags_.clear();
  tidy_tags(unquoted(tags_.substr(0, end - tags_offset_), unquoted_tags_), tags_offset_,
            tidied_tags_);
  tags_ = tidied_tags_.view();
  tag_list_.clear();
  for_each_tag(tags_, [&](Tag tag) { tag_list_.push_back(tag); });
}

// What the options add is written out, so that the next tool needs none of them.
void Record::apply_options(std::string_view line) {
  const bool gains_theory = !options_.theory.empty() && problem_.declarations().empty();
  if (!gains_theory && (!options_.matches || problem_.is_matching())) return;
  if (is_plain_) static_cast<TextReader&>(*reader_).set_convention(tuned_->answers_in());
  is_plain_ = is_as_typed_ = false;
  convention_.reset();
  if (options_.matches) problem_.set_matching(true);
  if (gains_theory) declare(problem_, options_.theory, line);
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
  if (is_plain_ && tuned_->read_answer(answer_, answer)) return;
  if (is_plain_) static_cast<TextReader&>(*reader_).set_convention(tuned_->answers_in());
  try {
    reader_->read_answer(answer_, problem_, answer);
  } catch (const SyntaxError& error) {
    throw SyntaxError(answer_offset_ + error.offset(), error.what());
  }
}

void Record::read_answer(AnswerSet& set) {
  if (problem_.is_syntactic()) {
    read_answer(only_member_);
    return assign_answer(set, only_member_);
  }
  try {
    reader_->read_set(answer_, problem_, set);
  } catch (const SyntaxError& error) {
    throw SyntaxError(answer_offset_ + error.offset(), error.what());
  }
}

void Record::rewrite_problem() {
  convention_ = settle_convention(problem_);
  writer_.set_convention(*convention_);
  rewritten_problem_.clear();
  writer_.write_problem(problem_, rewritten_problem_);
  problem_text_ = rewritten_problem_.view();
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
