#include "run/set_runner.hpp"

#include <algorithm>

#include "run/median.hpp"
#include "run/text_trace.hpp"
#include "syntax/dot/dot.hpp"
#include "syntax/text/reader.hpp"
#include "unify/clock.hpp"

namespace tenua {
namespace {

constexpr std::uint64_t most_held_of_set = std::uint64_t{16} << 20U;

}  // namespace

SetRunner::SetRunner(const Algorithm& algorithm, const RunOptions& options, Deadline& deadline,
                     std::int64_t clock_cost)
    : algorithm_(algorithm), options_(options), deadline_(deadline), clock_cost_(clock_cost) {
  renew();
}

SetOptions SetRunner::set_options() const {
  return {&algorithm_,   options_.minimal,     options_.first,
          options_.form, &deadline_.is_late(), options_.max_memory};
}

// As for plain problems, no line of the user's is charged for the first use of code and memory.
void SetRunner::renew() {
  unifier_.reset();
  unifier_ = std::make_unique<SetUnifier>(set_options());
  if (options_.no_time) return;
  Problem problem;
  try {
    for (const std::string_view sign : {"=", "<=?"}) {
      TextReader(Syntax::tenua)
          .read_problem(std::string("c(k), ac(+), acu(*, 1) |- k(x * y, x + f(z) + u + v) ")
                            .append(sign)
                            .append(" k(a * b, w + f(c) + a + b)"),
                        problem);
      if (!set_refusal(algorithm_, problem).empty()) continue;
      deadline_.start();
      for (unifier_->start(problem); unifier_->next();) unifier_->write(member_);
    }
  } catch (const std::exception&) {
    unifier_ = std::make_unique<SetUnifier>(set_options());
  }
}

Outcome SetRunner::answer(Record& record, Text& answer, Text& trace_text, Figures& figures) {
  constexpr std::uint64_t kept_bytes = std::uint64_t{4} << 20U;
  Outcome outcome = run_within_limits(record, trace_text, figures);
  if (!is_answer(outcome)) {
    const std::string_view hint = figures.hint;
    figures = {};
    figures.hint = hint;
  }
  if (outcome == Outcome::unified && !options_.count) {
    write_set(record, answer);
  } else {
    answer << outcome_word(is_answer(outcome) && options_.count ? Outcome::unasked : outcome);
  }
  if (!is_answer(outcome) ||
      unifier_->used_bytes() > std::min(kept_bytes, options_.max_memory / 8)) {
    renew();
  }
  return outcome;
}

Outcome SetRunner::run_within_limits(Record& record, Text& trace_text, Figures& figures) {
  for (;;) {
    try {
      return run(record, trace_text, figures);
    } catch (const OutOfTime&) {
      if (deadline_.has_passed()) return Outcome::timeout;
      trace_text.clear();  // the alarm was meant for the run before
    } catch (const TooLong&) {
      figures.hint =
          "the set is too long for a line (--max-line); --count gives its size, and --first N some "
          "of its members";
      return Outcome::limit;
    } catch (const OutOfMemory&) {
      return Outcome::limit;
    } catch (const std::bad_alloc&) {
      return Outcome::limit;
    } catch (const std::length_error&) {
      return Outcome::limit;
    }
  }
}

Outcome SetRunner::run(Record& record, Text& trace_text, Figures& figures) {
  if (options_.trace) run_traced(record, trace_text);
  pass_ = run_once(record);
  if (!options_.no_time) time(record, figures);
  if (options_.steps) figures.steps = unifier_->steps();
  figures.unifiers = count_;
  if (options_.dot) {
    const Problem& problem = record.problem();
    write_dot(problem, std::array{problem.left(), problem.right()}, {},
              std::string(algorithm_.name) + ": unifiers=" + count_, trace_text);
  }
  return count_ == "0" ? Outcome::fail : Outcome::unified;
}

// The first run on a family's problem is a rehearsal, as it is for a plain one.
void SetRunner::time(Record& record, Figures& figures) {
  constexpr std::int64_t longest_rehearsal_ns = 100'000'000;
  const bool is_family =
      std::ranges::any_of(record.tag_list(), [](Tag tag) { return tag.key == "n"; });
  times_.clear();
  core_times_.clear();
  if (is_family && pass_.ns < longest_rehearsal_ns) pass_ = run_once(record);
  for (;; pass_ = run_once(record)) {
    times_.push_back(pass_.ns);
    core_times_.push_back(pass_.core_ns);
    if (times_.size() >= options_.repeat) break;
  }
  figures.ns = median(times_);
  if (options_.phases) figures.core_ns = std::min(median(core_times_), *figures.ns);
  figures.repeats = options_.repeat;
}

// The next tool must be able to read the whole line.
std::uint64_t SetRunner::room_on_line(Record& record) const {
  constexpr std::uint64_t new_tags = 64;
  if (options_.max_answer == 0) return std::numeric_limits<std::uint64_t>::max();
  if (options_.answer_only) return options_.max_answer;
  const std::uint64_t rest = record.problem_text().size() + record.tags().size() + new_tags;
  return options_.max_answer - std::min(rest, options_.max_answer);
}

// The clock runs while members are found and brought to the arena, and stops while they are
// written.
SetRunner::Pass SetRunner::run_once(Record& record) {
  Problem& problem = record.problem();
  const std::uint64_t room = room_on_line(record);
  Pass pass;
  problem.rewind();
  text_.clear();
  writer_.start(problem, record.writer());
  deadline_.start();
  std::int64_t since = options_.no_time ? 0 : now_ns();
  const auto lap = [&]() -> std::int64_t {
    if (options_.no_time) return 0;
    const std::int64_t start = std::exchange(since, now_ns());
    return since - start - clock_cost_;
  };
  unifier_->start(problem);
  if (options_.phases) pass.ns += lap();
  if (options_.count) count_ = unifier_->count();
  while (!options_.count && unifier_->next()) {
    if (options_.phases) pass.core_ns += lap();
    unifier_->write(member_);
    pass.ns += lap();
    if (pass.bytes > most_held_of_set) text_.clear();
    const std::size_t before = text_.size();
    writer_.write(member_, pass.members++ == 0, text_);
    pass.bytes += text_.size() - before;
    if (pass.bytes > room) throw TooLong();
    problem.truncate(problem.own_cells(), problem.variable_count());
    lap();
  }
  pass.core_ns += lap();
  pass.ns += pass.core_ns;
  if (deadline_.has_passed()) throw OutOfTime();
  if (!options_.count) count_ = std::to_string(pass.members);
  return pass;
}

// It stops with the trace, and leaves the answer to an ordinary run.
void SetRunner::run_traced(Record& record, Text& trace_text) {
  TextTrace trace(record, trace_text);
  record.problem().rewind();
  deadline_.start();
  unifier_->start(record.problem(), &trace);
  if (options_.count) unifier_->count();
  while (!options_.count && !trace.is_full() && unifier_->next()) {
  }
}

void SetRunner::write_set(Record& record, Text& out) {
  constexpr std::size_t piece = std::size_t{256} << 10U;
  const bool is_complete = !unifier_->is_cut_short();
  if (text_.size() == pass_.bytes) {
    for (std::size_t done = 0; done < text_.size(); done += piece) {
      out.may_drain();
      out << text_.view().substr(done, piece);
    }
  } else {
    // This search is known to end, and a reader that is slow must not make it time out.
    SetOptions unlimited = set_options();
    unlimited.is_late = nullptr;
    unlimited.max_bytes = std::numeric_limits<std::uint64_t>::max();
    renew();
    SetUnifier again(unlimited);
    Problem& problem = record.problem();
    problem.rewind();
    again.start(problem);
    for (bool is_first = true; again.next(); is_first = false) {
      again.write(member_);
      out.may_drain();
      writer_.write(member_, is_first, out);
      problem.truncate(problem.own_cells(), problem.variable_count());
    }
  }
  record.writer().end_set(is_complete, out);
}

}  // namespace tenua
