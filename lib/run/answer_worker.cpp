#include "run/answer_worker.hpp"

#include <algorithm>

#include "run/watchdog.hpp"
#include "stream/tags.hpp"
#include "syntax/dot/dot.hpp"

namespace tenua {

AnswerWorker::AnswerWorker(std::span<const SolverEntry> entries, const RunContext& run_context,
                           RecordOptions record_options, LimitsMet& limits_met)
    : options_(run_context.options),
      watchdog_(run_context.watchdog),
      limits_met_(limits_met),
      record_(record_options),
      ahead_(std::move(record_options)) {
  for (const SolverEntry& entry : entries) {
    Slot& slot = slots_.emplace_back();
    slot.solver = entry.make(run_context);
    slot.solver->use(ahead_);
    slot.use = entry.use;
    slot.algo_tag = "algo=" + escape_tag_value(entry.name);
  }
}

// Under `--algo all` a refusal is an error only if nobody takes the line.
void AnswerWorker::choose_solvers() {
  const Problem& problem = record_.problem();
  refusal_.clear();
  was_plain_ = problem.is_syntactic();
  std::string last_refusal;
  for (Slot& slot : slots_) {
    std::string why = was_plain_ ? "" : slot.solver->refusal(problem);
    slot.takes_line = was_plain_ ? slot.use != Use::for_sets_unless_refused : why.empty();
    if (why.empty()) continue;
    if (slot.use == Use::always && refusal_.empty()) refusal_ = why;
    last_refusal = std::move(why);
  }
  if (std::ranges::none_of(slots_, &Slot::takes_line)) {
    throw SyntaxError(0, refusal_.empty() ? last_refusal : refusal_);
  }
}

void AnswerWorker::find_family(Lane& lane) {
  n_.reset();
  if (options_.no_skip) return;
  for (const Tag& tag : record_.tag_list()) {
    if (tag.key == "n") n_ = tag_number(tag.value);
  }
  const auto gen = n_ ? find_tag(record_.tags(), "gen") : std::nullopt;
  if (!gen) return n_.reset();
  family_.assign(*gen).append(" ").append(find_tag(record_.tags(), "spoil").value_or(""));
  lane.take_turn();  // whether to skip depends on every earlier line
}

void AnswerWorker::ask(std::size_t index, Text& answer) {
  Slot& slot = slots_[index];
  slot.figures = {};
  slot.trace_text.clear();
  const auto unanswered = n_ ? limits_met_.find({index, family_}) : LimitsMet::iterator();
  slot.is_skipped = n_ && unanswered != limits_met_.end() && *n_ > unanswered->second.n;
  if (slot.is_skipped) {
    answer << outcome_word(unanswered->second.outcome);
    return;
  }
  record_.problem().rewind();
  const Outcome outcome = slot.solver->answer(record_, answer, slot.trace_text, slot.figures);
  if (n_ && (outcome == Outcome::timeout || outcome == Outcome::limit)) {
    limits_met_[{index, family_}] = {*n_, outcome};
  }
}

void AnswerWorker::begin_record(Lane& lane) {
  constexpr std::size_t most_copied = std::size_t{1} << 20U;
  if (options_.answer_only) return;
  const std::string_view problem = record_.problem_text();
  if (problem.size() > most_copied) {
    lane.write(problem);
  } else {
    lane.out() << problem;
  }
  lane.out() << '\t';
}

void AnswerWorker::end_record(const Slot& slot, Text& out) {
  if (!options_.answer_only) {
    const Figures& figures = slot.figures;
    record_.copy_tags_except([](std::string_view key) { return describes_answer(key); },
                             out << '\t');
    out << slot.algo_tag;
    if (!figures.unifiers.empty()) out << " unifiers=" << figures.unifiers;
    if (figures.ns && !options_.no_time) out << " ns=" << *figures.ns;
    if (figures.core_ns && !options_.no_time) out << " core_ns=" << *figures.core_ns;
    if (figures.repeats > 1 && !options_.no_time) out << " repeat=" << figures.repeats;
    if (figures.steps) out << " steps=" << *figures.steps;
    if (slot.is_skipped) out << " skipped=1";
  }
  out << '\n';
}

void AnswerWorker::answer_in_turns(Lane& lane) {
  // Whoever runs first brings the problem into the cache for the others, so they take turns.
  first_to_run_ = (first_to_run_ + 1) % slots_.size();
  for (std::size_t turn = 0; turn < slots_.size(); ++turn) {
    const std::size_t index = (first_to_run_ + turn) % slots_.size();
    slots_[index].answer.clear();
    if (slots_[index].takes_line) ask(index, slots_[index].answer);
  }
  for (const Slot& slot : slots_) {
    if (!slot.takes_line) continue;
    lane.out() << slot.trace_text.view();
    if (options_.dot && (slot.answer.view() == "TIMEOUT" || slot.answer.view() == "LIMIT") &&
        slot.trace_text.empty()) {
      write_dot(record_.problem(), {}, {}, slot.algo_tag + ": " + slot.answer.str(), lane.out());
    }
    if (options_.dot) continue;
    begin_record(lane);
    end_record(slot, lane.out() << slot.answer.view());
  }
}

void AnswerWorker::process(std::string_view line, LineContext& context) {
  if (!record_.read(line, &context)) return;
  if (!was_plain_ || !record_.problem().is_syntactic()) choose_solvers();
  record_.problem_text();  // settles the variables' names before anyone writes them
  ahead_.move_to({line, context.rest()});
  Lane& lane = context.lane();
  if (std::exchange(lane_, &lane) != &lane) lane.out().set_outlet([&lane] { lane.flush(); });
  find_family(lane);
  if (slots_.size() == 1 && !options_.trace && !options_.dot) {
    begin_record(lane);
    ask(0, lane.out());
    end_record(slots_.front(), lane.out());
  } else {
    answer_in_turns(lane);
  }
  // Slow pairs are not kept waiting for the rest of their block, and large answers do not pile up.
  constexpr std::size_t most_held = std::size_t{4} << 20U;
  if ((options_.jobs == 1 && flushed_at_ != watchdog_.ticks()) || lane.out().size() > most_held) {
    lane.flush();
    flushed_at_ = watchdog_.ticks();
  }
  if (was_plain_) return;
  const auto hinter = std::ranges::find_if(
      slots_, [](const Slot& slot) { return slot.takes_line && !slot.figures.hint.empty(); });
  if (hinter != slots_.end()) context.warn(SyntaxError(0, std::string(hinter->figures.hint)));
  // The records of those who took the line are whole, and stand.
  if (!refusal_.empty()) throw SyntaxError(0, refusal_);
}

}  // namespace tenua
