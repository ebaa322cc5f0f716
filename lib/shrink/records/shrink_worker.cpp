#include "shrink/records/shrink_worker.hpp"

#include <fmt/format.h>

#include <chrono>

#include "check/set_finding.hpp"
#include "shrink/records/domain.hpp"
#include "stream/tags.hpp"

namespace tenua {
namespace {

constexpr std::string_view trivial_problem = "a = a";

// As the value of a tag. Spaces would have to be escaped, and prefix terms do without them.
std::string tag_value_of(const std::string& spaced) {
  std::string tight;
  const bool has_quotes = spaced.find_first_of("'\"") != std::string::npos;
  for (std::size_t at = 0; at < spaced.size(); ++at) {
    const std::string_view before = std::string_view(spaced).substr(0, at);
    const bool is_needless =
        spaced[at] == ' ' && !has_quotes &&
        (before.ends_with(',') || before.ends_with(';') || before.ends_with("<-") ||
         before.ends_with("} |") || (before.ends_with('}') && spaced[at + 1] == '|') ||
         spaced.compare(at + 1, 2, "<-") == 0);
    if (!is_needless) tight += spaced[at];
  }
  return escape_tag_value(tight);
}

}  // namespace

// Empty if the record's answer is right, and none if it has not been answered.
std::optional<std::string> ShrinkWorker::recorded_failure() {
  if (options_.uses_status) return std::nullopt;
  AnswerSet answer;
  try {
    record_->read_answer(answer);
  } catch (const AmbiguousAnswer&) {
    throw;
  } catch (const SyntaxError&) {
    answer.reset(Outcome::garbled);
  }
  if (answer.outcome == Outcome::unasked) return std::nullopt;
  const bool is_limited = answer.outcome == Outcome::timeout || answer.outcome == Outcome::limit;
  if (is_limited && (options_.allows_timeouts || find_tag(record_->tags(), "skipped"))) return "";
  return failure_name(verdict_of(record_->problem(), answer, check_), answer.outcome);
}

// The one that the algo tag names, or else all.
std::vector<Subject*> ShrinkWorker::subjects_of_record() {
  const std::string algo = unescape_tag_value(find_tag(record_->tags(), "algo").value_or(""));
  std::vector<Subject*> all;
  for (Subject& subject : subjects_) {
    if (subject.name == algo) return {&subject};
    all.push_back(&subject);
  }
  return all;
}

bool ShrinkWorker::is_wanted(const Observation& seen,
                             const std::optional<std::string>& wanted) const {
  if (wanted) return seen.failure == *wanted;
  const bool is_limited = seen.is_timeout || seen.answer == outcome_word(Outcome::limit);
  return !seen.failure.empty() && !(is_limited && options_.allows_timeouts);
}

ShrinkWorker::Shrunk ShrinkWorker::reduce(Oracle& oracle, Observation seen) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  const shrink::Budget budget{options_.max_tests, [&] {
                                const std::chrono::duration<double> spent = Clock::now() - start;
                                return options_.max_seconds > 0 &&
                                       spent.count() > options_.max_seconds;
                              }};
  Shrunk shrunk{{}, std::string(record_->problem_text()), std::move(seen)};
  const auto fails = [&](Problem& problem) {
    std::string text = column_of(problem);
    Observation now = oracle.observe(text, check_);
    if (now.failure != shrunk.seen.failure || now.right != shrunk.seen.right) return false;
    shrunk.text = std::move(text);
    shrunk.seen = std::move(now);
    return true;
  };
  shrunk.result =
      shrink::shrink(record_->problem(), fails, budget, domain_of(options_.restrictions));
  tally_.tests += shrunk.result.tests;
  return shrunk;
}

// Returns what the subject does on the record's problem, and has shrunk that if it is wanted.
Observation ShrinkWorker::treat(Subject& subject, const std::optional<std::string>& wanted,
                                LineContext& context) {
  const std::string_view problem = record_->problem_text();
  if (subject.hasty) {
    Observation seen = subject.hasty->observe(problem, check_);
    // Haste proves no timeout. It is believed only if the record has one too, and is confirmed on
    // the result.
    if (is_wanted(seen, wanted) && (wanted || !seen.is_timeout)) {
      Shrunk shrunk = reduce(*subject.hasty, seen);
      if (!seen.is_timeout || subject.patient->observe(shrunk.text, check_).is_timeout) {
        report(subject, shrunk, context);
        return seen;
      }
    }
    if (!seen.is_timeout && !is_wanted(seen, wanted)) return seen;
  }
  Observation seen = subject.patient->observe(problem, check_);
  if (!is_wanted(seen, wanted)) return seen;
  Shrunk shrunk = reduce(*subject.patient, seen);
  report(subject, shrunk, context);
  return seen;
}

void ShrinkWorker::report(const Subject& subject, Shrunk& shrunk, LineContext& context) {
  ++tally_.shrunk;
  if (!shrunk.result.is_minimal) ++tally_.unfinished;
  if (!written_.emplace(subject.name, shrunk.seen.failure, std::move(shrunk.result.shape)).second) {
    return;
  }
  if (options_.uses_status && shrunk.text == trivial_problem) {
    context.warn({0, fmt::format("the command gives {} even for {}, so it may not depend on the "
                                 "problem at all; try it by hand",
                                 shrunk.seen.failure, trivial_problem)});
  }
  const std::string right = tag_value_of(right_answer(shrunk.text, check_));
  Text& out = context.lane().out();
  out << shrunk.text << '\t' << shrunk.seen.answer << '\t';
  record_->copy_tags_except(
      [](std::string_view key) {
        return describes_problem(key) || describes_answer(key) || describes_shrinking(key);
      },
      out);
  out << shrunk.seen.tags << " right=" << right
      << (shrunk.result.is_minimal ? "\n" : " unfinished=1\n");
  context.lane().flush();
  if (++tally_.results == options_.max_results) context.stop();
}

void ShrinkWorker::process(std::string_view line, LineContext& context) {
  record_ = &given_;
  if (!record_->read(line, &context)) return;
  ++tally_.records;
  check_ = options_.check;
  check_.strict |= find_tag(record_->tags(), "verdict") == verdict_name(Verdict::wrong_reason);
  check_.minimal |= find_tag(record_->tags(), "verdict") == verdict_name(Verdict::redundant);
  if (const std::string refusal = why_unjudgeable(record_->problem(), check_);
      !refusal.empty() && !options_.uses_status) {
    throw SyntaxError(0, refusal);
  }
  std::optional<std::string> wanted = recorded_failure();
  if (wanted && wanted->empty()) return;
  record_->problem().rewind();
  std::string encoded_line;  // the record refers to it
  if (breach_of(record_->problem(), options_.restrictions) != Breach::none) {
    std::string encoded(record_->problem_text());
    if (restrict_problem(encoded, options_.restrictions) != Breach::none) {
      ++tally_.left_out;
      return;
    }
    // The recorded answer was to another problem.
    encoded_line = fmt::format("{}\t?\t{}", encoded, record_->tags());
    record_ = &encoded_;
    record_->read(encoded_line);
    wanted.reset();
  }
  const std::uint64_t shrunk_before = tally_.shrunk;
  std::string now;
  for (Subject* subject : subjects_of_record()) {
    const bool may_write = options_.max_results == 0 || tally_.results < options_.max_results;
    if (may_write) now = treat(*subject, wanted, context).failure;
  }
  if (!wanted || tally_.shrunk > shrunk_before) return;
  ++tally_.unreproduced;
  context.warn({0, fmt::format("this failure does not reproduce: it was {}, and is now {}", *wanted,
                               now.empty() ? "ok" : now)});
}

}  // namespace tenua
