#include "unify/worker.hpp"

#include "stream/tags.hpp"
#include "syntax/dot.hpp"
#include "unify/watchdog.hpp"

namespace tenua::tools {
namespace {

// The tags that describe an earlier answer.
bool is_outdated(std::string_view key) {
  return key == "algo" || key == "ns" || key == "core_ns" || key == "steps" || key == "repeat" ||
         key == "skipped" || key == "verdict";
}

}  // namespace

UnifyWorker::UnifyWorker(std::span<const Entry> entries, const Venue& venue,
                         RecordOptions record_options, Setbacks& setbacks)
    : options_(venue.options),
      watchdog_(venue.watchdog),
      setbacks_(setbacks),
      record_(record_options) {
  for (const Entry& entry : entries) {
    Seat& seat = seats_.emplace_back();
    seat.contestant = entry.make(venue);
    seat.algo_tag = "algo=" + escape_tag_value(entry.name);
  }
}

void UnifyWorker::find_family(Lane& lane) {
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

void UnifyWorker::ask(std::size_t index, Text& answer) {
  Seat& seat = seats_[index];
  seat.figures = {};
  seat.story.clear();
  const auto setback = n_ ? setbacks_.find({index, family_}) : Setbacks::iterator();
  seat.is_skipped = n_ && setback != setbacks_.end() && *n_ > setback->second.n;
  if (seat.is_skipped) {
    answer << outcome_word(setback->second.outcome);
    return;
  }
  record_.problem().rewind();
  const Outcome outcome = seat.contestant->answer(record_, answer, seat.story, seat.figures);
  if (n_ && (outcome == Outcome::timeout || outcome == Outcome::limit)) {
    setbacks_[{index, family_}] = {*n_, outcome};
  }
}

void UnifyWorker::begin_record(Lane& lane) {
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

void UnifyWorker::end_record(const Seat& seat, Text& out) {
  if (!options_.answer_only) {
    const Figures& figures = seat.figures;
    record_.copy_tags_except([](std::string_view key) { return is_outdated(key); }, out << '\t');
    out << seat.algo_tag;
    if (figures.ns && !options_.no_time) out << " ns=" << *figures.ns;
    if (figures.core_ns && !options_.no_time) out << " core_ns=" << *figures.core_ns;
    if (figures.repeats > 1 && !options_.no_time) out << " repeat=" << figures.repeats;
    if (figures.steps) out << " steps=" << *figures.steps;
    if (seat.is_skipped) out << " skipped=1";
  }
  out << '\n';
}

void UnifyWorker::process(std::string_view line, LineContext& context) {
  if (!record_.read(line, &context)) return;
  record_.problem_text();  // settles the variables' names before anyone writes them
  Lane& lane = context.lane();
  if (std::exchange(lane_, &lane) != &lane) lane.out().set_outlet([&lane] { lane.flush(); });
  find_family(lane);
  if (seats_.size() == 1 && !options_.trace && !options_.dot) {
    begin_record(lane);
    ask(0, lane.out());
    end_record(seats_.front(), lane.out());
  } else {
    // Whoever runs first brings the problem into the cache for the others, so they take turns.
    first_to_run_ = (first_to_run_ + 1) % seats_.size();
    for (std::size_t turn = 0; turn < seats_.size(); ++turn) {
      const std::size_t index = (first_to_run_ + turn) % seats_.size();
      seats_[index].answer.clear();
      ask(index, seats_[index].answer);
    }
    for (const Seat& seat : seats_) {
      lane.out() << seat.story.view();
      if (options_.dot && (seat.answer.view() == "TIMEOUT" || seat.answer.view() == "LIMIT") &&
          seat.story.empty()) {
        write_dot(record_.problem(), {}, {}, seat.algo_tag + ": " + seat.answer.str(), lane.out());
      }
      if (options_.dot) continue;
      begin_record(lane);
      end_record(seat, lane.out() << seat.answer.view());
    }
  }
  // Slow pairs are not kept waiting for the rest of their block, and large answers do not pile up.
  constexpr std::size_t most_held = std::size_t{4} << 20U;
  if ((options_.jobs == 1 && flushed_at_ != watchdog_.ticks()) || lane.out().size() > most_held) {
    lane.flush();
    flushed_at_ = watchdog_.ticks();
  }
}

}  // namespace tenua::tools
