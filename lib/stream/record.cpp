#include "stream/record.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "stream/constants_note.hpp"
#include "stream/lenient_reader.hpp"
#include "stream/spreadsheet.hpp"
#include "syntax/convention.hpp"
#include "syntax/informal/marks.hpp"
#include "syntax/tuned/reader.hpp"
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

bool is_same_problem(const Problem& one, const Problem& other) {
  bool is_same = one.own_cells() == other.own_cells() && one.is_matching() == other.is_matching() &&
                 theory_of(one) == theory_of(other);
  for (Term cell = 0; is_same && cell < one.own_cells(); ++cell) {
    is_same = one.is_variable(cell) == other.is_variable(cell) &&
              one.arity(cell) == other.arity(cell) &&
              one.spelling(one.name(cell)) == other.spelling(other.name(cell));
  }
  return is_same;
}

}  // namespace

Record::Record(const RecordOptions& options)
    : options_(options),
      reader_(std::make_unique<LenientReader>(options)),
      changes_problems_(options.matches || !options.theory.empty()) {
  const bool is_text = options.syntax == Syntax::automatic || options.syntax == Syntax::tenua ||
                       options.syntax == Syntax::prolog;
  if (options.is_tuned && is_text && !options.variables.is_given()) {
    tuned_ = std::make_unique<TunedReader>(options.syntax, problem_);
  }
}

Record::~Record() = default;

void Record::set_lenient(bool is_lenient) { reader_->set_lenient(is_lenient); }

bool Record::read(std::string_view line, LineContext* context) {
  if (context == nullptr) {  // nobody has promised the slack that the tuned code reads
    padded_line_.clear();
    line = (padded_line_ << line).view();
  }
  // After a line with laws or matching, the next is likely to have them too.
  const bool may_be_plain = changes_problems_ || problem_.is_syntactic();
  const std::optional<TunedReader::Column> column =
      tuned_ && may_be_plain ? tuned_->read_problem(line) : std::nullopt;
  is_plain_ = column.has_value();
  lenient_convention_.reset();
  if (!column) return read_in_general(line, context);
  problem_text_ = line.substr(0, column->end);
  convention_ = column->convention;
  is_prefix_ = column->is_prefix;
  is_as_typed_ = true;
  split(line, column->end);
  if (changes_problems_) apply_options(line);
  if (options_.checks_arity) check_arity();
  if (options_.notes_constants) note_constants(context);
  return true;
}

bool Record::read_in_general(std::string_view line, LineContext* context) {
  const std::optional<std::size_t> end = tuned_ ? tuned_->read_sums(line) : std::nullopt;
  if (end) reader_->set_convention(Syntax::tenua);
  const Reading reading =
      end ? Reading{*end, Syntax::tenua, false, {}} : reader_->read_problem(line, problem_);
  if (reading.is_blank) return false;
  problem_text_ = trimmed(line.substr(0, reading.end));
  convention_ = reading.copyable_as;
  // Lines that --multiline has joined must become one, and a line that starts with # is a comment.
  if (problem_text_.find('\n') != std::string_view::npos || problem_text_.starts_with('#')) {
    convention_.reset();
  }
  if (!reader_->was_strict()) {
    lenient_convention_ = reader_->convention();
    const bool needs_options =
        options_.syntax != Syntax::automatic || options_.variables.is_given();
    if (convention_ && needs_options && !options_.keeps_names)
      convention_ = proofread(problem_text_);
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
  if (options_.notes_constants) note_constants(context);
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
  if (is_plain_) reader_->set_convention(tuned_->answers_in());
  is_plain_ = is_as_typed_ = false;
  if (!options_.keeps_names || !lenient_convention_) convention_.reset();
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

// A generator means what it writes. So does whoever has written a thousand lines with no cause for
// a note, and looking on would slow a long stream by a sixth.
void Record::note_constants(LineContext* context) {
  if (lines_to_scrutinise_ == 0 && problem_.own_variables() > 0) return;
  if (lines_to_scrutinise_ > 0) --lines_to_scrutinise_;
  if (context == nullptr ||
      std::ranges::any_of(tag_list_, [](Tag tag) { return tag.key == "gen"; }))
    return;
  const std::string note = constants_note(problem_, options_.syntax);
  if (note.empty()) return;
  options_.notes_constants = false;
  context->note(note);
}

void Record::read_answer(Answer& answer) {
  if (is_plain_ && tuned_->read_answer(answer_, answer)) return;
  if (is_plain_) reader_->set_convention(tuned_->answers_in());
  try {
    reader_->read_answer(answer_, problem_, answer);
  } catch (const AmbiguousAnswer& error) {
    throw AmbiguousAnswer(answer_offset_ + error.offset(), error.what());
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
  } catch (const AmbiguousAnswer& error) {
    throw AmbiguousAnswer(answer_offset_ + error.offset(), error.what());
  } catch (const SyntaxError& error) {
    throw SyntaxError(answer_offset_ + error.offset(), error.what());
  }
}

// The convention in which `auto` reads the column, if that gives the problem as it is.
std::optional<Syntax> Record::proofread(std::string_view column) {
  if (!proofreader_) proofreader_ = std::make_unique<LenientReader>(RecordOptions{});
  try {
    if (proofreader_->read_problem(column, proofread_problem_).copyable_as &&
        is_same_problem(problem_, proofread_problem_)) {
      return proofreader_->convention();
    }
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

void Record::rewrite_problem() {
  const auto write_in = [&](Syntax convention) {
    convention_ = convention;
    writer_.set_convention(convention);
    rewritten_problem_.clear();
    writer_.write_problem(problem_, rewritten_problem_);
    problem_text_ = rewritten_problem_.view();
  };
  if (!lenient_convention_) {
    const std::optional<Syntax> plain = plain_variables_.settle(problem_, Syntax::automatic);
    return write_in(plain ? *plain : settle_convention(problem_));
  }
  if (options_.keeps_names &&
      (lenient_convention_ != Syntax::lisp || options_.variables.is_given())) {
    return write_in(*lenient_convention_);
  }
  write_in(settle_or_mark(problem_));
}

bool Record::is_answer_copyable() {
  const bool reads_alike =
      lenient_convention_ ? lenient_convention_ == convention_ && !options_.variables.is_given()
                          : options_.syntax == Syntax::automatic || options_.syntax == convention_;
  const bool needs_option = options_.slash != SlashOrder::unsaid && reader_->has_slashes();
  return is_as_typed_ && reads_alike && !needs_option && is_printable(answer_) &&
         answer_.find('\n') == std::string_view::npos;
}

TextWriter& Record::writer() {
  problem_text();
  writer_.set_convention(*convention_);
  return writer_;
}

}  // namespace tenua
