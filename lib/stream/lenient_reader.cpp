#include "stream/lenient_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>

#include "check/judge.hpp"
#include "stream/hidden_variables.hpp"
#include "syntax/informal/advice.hpp"
#include "syntax/informal/pasted.hpp"
#include "syntax/informal/reader.hpp"
#include "syntax/informal/words.hpp"
#include "syntax/sexp/sexp.hpp"
#include "syntax/text/reader.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

bool is_strict_convention(Syntax convention) {
  return convention != Syntax::marked && !has_own_terms(convention);
}

void nest_members(Problem& problem, AnswerSet& set) {
  if (problem.is_syntactic()) return;
  for (Answer& member : set.members) nest_sums(problem, member);
  if (is_failure(set.outcome)) set.outcome = Outcome::fail;
}

// None where there is no telling.
std::optional<Verdict> verdict_of_reading(Problem* problem, AnswerSet& set) {
  if (problem == nullptr || !why_unjudgeable(*problem, {}).empty()) return {};
  constexpr double patience_seconds = 10;
  CheckOptions options;
  options.seconds = patience_seconds;
  nest_members(*problem, set);
  const Verdict verdict = Judge(options).judge(*problem, set);
  return verdict == Verdict::unknown ? std::nullopt : std::optional(verdict);
}

std::string shown_reading(const Terms& terms, Syntax convention, const AnswerSet& set,
                          std::optional<Verdict> verdict) {
  constexpr std::size_t most_bytes = 60;
  std::string text = TextWriter(convention).show(terms, set.members.front(), most_bytes);
  if (set.members.size() > 1) text += " | ...";
  return verdict ? fmt::format("{} ({})", text, verdict_name(*verdict)) : text;
}

}  // namespace

LenientReader::LenientReader(const RecordOptions& options)
    : syntax_(options.syntax), variables_(options.variables), slash_(options.slash) {
  if (syntax_ == Syntax::sexp) {
    strict_ = std::make_unique<SexpReader>(variables_);
  } else if (!is_text() || (!has_own_terms(syntax_) && !variables_.is_given())) {
    strict_ = notation(syntax_).make_reader();
  }
  was_strict_ = strict_ != nullptr;
}

LenientReader::~LenientReader() = default;

informal::InformalReader& LenientReader::informal() {
  if (!informal_) informal_ = std::make_unique<informal::InformalReader>(syntax_, variables_);
  return *informal_;
}

Syntax LenientReader::convention() const {
  if (!is_text()) return syntax_;
  if (was_strict_) return static_cast<const TextReader&>(*strict_).convention();
  if (informal_) return informal_->convention();
  return has_own_terms(syntax_) ? syntax_ : Syntax::marked;
}

void LenientReader::set_convention(Syntax convention) {
  was_strict_ = strict_ && is_strict_convention(convention);
  if (!was_strict_) return informal().set_convention(convention);
  static_cast<TextReader&>(*strict_).set_convention(convention);
}

// Advice tries every notation, which would make a whole file of bad lines twenty times as slow.
void LenientReader::refuse(const SyntaxError& error, std::string_view line, bool has_cure) {
  constexpr std::uint64_t most_advised = 1000;
  if (++refusals_ > most_advised) throw SyntaxError(error.offset(), error.what());
  throw SyntaxError(error.offset(), informal::with_advice(error.what(), line, syntax_, has_cure));
}

// Of two errors, the one that got further was meant.
template <class Read>
Reading LenientReader::read_line(std::string_view line, bool is_problem, Read&& read) {
  has_slashes_ = false;
  std::optional<SyntaxError> refusal;
  try {
    was_strict_ = strict_ != nullptr;
    if (was_strict_) return read(*strict_);
  } catch (const SyntaxError& error) {
    if (!is_lenient_) throw;
    refusal = error;
  }
  try {
    was_strict_ = !is_text();
    if (is_text()) return read(informal());
    if (informal::is_fence(line)) return {line.size(), {}, true, {}};
  } catch (const informal::Refusal& error) {
    if (!is_problem) throw;
    refuse(error, line, true);
  } catch (const SyntaxError& error) {
    if (!refusal || error.offset() > refusal->offset() || informal::looks_pasted(line)) {
      refusal = error;
    }
  }
  if (!is_problem) throw SyntaxError(*refusal);
  refuse(*refusal, line, false);
}

Reading LenientReader::read_problem(std::string_view line, Problem& problem) {
  return read_line(line, true, [&](Reader& reader) { return reader.read_problem(line, problem); });
}

Reading LenientReader::read_term(std::string_view line, Terms& terms) {
  return read_line(line, false, [&](Reader& reader) { return reader.read_term(line, terms); });
}

// members_ has the reading with the variables first, on top of that many cells and variables.
void LenientReader::choose_order(std::string_view text, Terms& terms, Problem* problem, Term cells,
                                 std::uint32_t variables) {
  const std::optional<Verdict> verdict = verdict_of_reading(problem, members_);
  const std::string first = shown_reading(terms, convention(), members_, verdict);
  terms.truncate(cells, variables);
  bool has_other = true;
  try {
    informal().read_members(text, terms, SlashOrder::term_first, members_);
  } catch (const SyntaxError&) {
    has_other = false;
  }
  if (has_other) {
    const std::optional<Verdict> other_verdict = verdict_of_reading(problem, members_);
    if (!verdict || verdict != other_verdict) {
      throw AmbiguousAnswer(
          0, fmt::format("expected one reading of the slashes, found two: say --slash var/term for "
                         "{}, or --slash term/var for {}",
                         first, shown_reading(terms, convention(), members_, other_verdict)));
    }
  }
  terms.truncate(cells, variables);
  informal().read_members(text, terms, SlashOrder::variable_first, members_);
}

void LenientReader::read_members(std::string_view text, Terms& terms, Problem* problem) {
  informal::InformalReader& reader = informal();
  if (was_strict_) reader.set_convention(convention());
  const Term cells = terms.cell_count();
  const std::uint32_t variables = terms.variable_count();
  std::optional<SyntaxError> refusal;
  try {
    reader.read_members(text, terms, slash_, members_);
  } catch (const SyntaxError& error) {
    has_slashes_ = reader.has_slashes();
    if (!has_slashes_ || slash_ != SlashOrder::unsaid) throw;
    refusal = error;
  }
  has_slashes_ = reader.has_slashes();
  if (!has_slashes_ || slash_ != SlashOrder::unsaid) return;
  if (!refusal) return choose_order(text, terms, problem, cells, variables);
  try {
    reader.read_members(text, terms, SlashOrder::term_first, members_);
  } catch (const SyntaxError& error) {
    const std::string_view between =
        text.substr(0, error.offset()).substr(std::min(refusal->offset(), error.offset()));
    const SyntaxError& further =
        between.find_first_of(",;") != std::string_view::npos ? error : *refusal;
    throw SyntaxError(
        further.offset(),
        fmt::format("{}; write every binding as variable/term, or every one as "
                    "term/variable, and see that the problem has these variables (--vars)",
                    further.what()));
  }
}

template <class Read>
void LenientReader::read_any(std::string_view text, Terms& terms, Problem* problem,
                             Read&& read_strictly) {
  has_slashes_ = has_members_ = false;
  const Term cells = terms.cell_count();
  const std::uint32_t variables = terms.variable_count();
  std::optional<SyntaxError> refusal;
  try {
    if (!was_strict_ && strict_ && is_strict_convention(convention())) {
      static_cast<TextReader&>(*strict_).set_convention(convention());
    }
    if (strict_ && is_strict_convention(convention())) return read_strictly();
  } catch (const SyntaxError& error) {
    if (!is_lenient_) throw;
    refusal = error;
    terms.truncate(cells, variables);
  }
  has_members_ = true;
  if (!is_text()) {
    const std::optional<Outcome> outcome = informal::failure_of_text(text);
    if (!outcome) throw SyntaxError(*refusal);
    return members_.reset(problem == nullptr || problem->is_syntactic() ? *outcome : Outcome::fail);
  }
  try {
    read_members(text, terms, problem);
    if (problem != nullptr) nest_members(*problem, members_);
  } catch (const AmbiguousAnswer&) {
    throw;
  } catch (const SyntaxError& error) {
    const bool is_strict_shape = text.starts_with('{') || text.starts_with('[');
    if (!refusal || !is_strict_shape || has_slashes_ || error.offset() > refusal->offset()) throw;
    throw SyntaxError(*refusal);
  }
}

void LenientReader::read_answer(std::string_view text, Terms& terms, Answer& answer) {
  read_any(text, terms, nullptr, [&] { strict_->read_answer(text, terms, answer); });
  if (has_members_) take_only_member(members_, answer);
}

void LenientReader::read_answer(std::string_view text, Problem& problem, Answer& answer) {
  read_any(text, problem, &problem, [&] { strict_->read_answer(text, problem, answer); });
  if (!has_members_) return;
  take_only_member(members_, answer);
  if (is_text() && answer.outcome == Outcome::unified && informal().is_top_level()) {
    bind_hidden_variables(problem, answer);
  }
}

void LenientReader::read_set(std::string_view text, Problem& problem, AnswerSet& set) {
  read_any(text, problem, &problem, [&] { strict_->read_set(text, problem, set); });
  if (has_members_) std::swap(set, members_);
}

// To Lisp, _.0 is a symbol, and so it stays in a record. But no request has one.
std::string_view LenientReader::with_plain_variables(std::string_view reply) {
  if (syntax_ != Syntax::sexp || reply.find("_.") == std::string_view::npos) return reply;
  reply_.clear();
  reply_ << reply;
  for (std::size_t at = 0; at + 2 < reply.size(); ++at) {
    const bool starts_atom = at == 0 || reply[at - 1] == ' ' || reply[at - 1] == '(';
    if (starts_atom && reply.substr(at, 2) == "_." && is_digit(reply[at + 2])) {
      reply_.data()[at + 1] = '_';
    }
  }
  return reply_.view();
}

void LenientReader::read_reply(std::string_view text, Problem& problem, Answer& answer) {
  read_answer(with_plain_variables(text), problem, answer);
}

void LenientReader::read_reply(std::string_view text, Problem& problem, AnswerSet& set) {
  read_set(with_plain_variables(text), problem, set);
}

}  // namespace tenua
