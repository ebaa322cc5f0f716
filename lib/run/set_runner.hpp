// Runs a built-in algorithm on a problem whose answer is a set: times it, limits it and writes it.
//
// A set that ends in LIMIT or TIMEOUT must leave no members on its line, so nothing is passed on
// before the search is over. A set that is too long to hold is searched for twice: once to learn
// that it fits, and once to write it.
#pragma once

#include "run/solver.hpp"
#include "run/watchdog.hpp"
#include "syntax/tuned/member_writer.hpp"
#include "unify/sets.hpp"

namespace tenua {

class SetRunner {
 public:
  SetRunner(const Algorithm& algorithm, const RunOptions& options, Deadline& deadline,
            std::int64_t clock_cost);

  // As Solver::answer().
  Outcome answer(Record& record, Text& answer, Text& trace_text, Figures& figures);

 private:
  struct Pass {
    std::uint64_t members = 0;
    std::uint64_t bytes = 0;
    std::int64_t ns = 0;
    std::int64_t core_ns = 0;
  };
  class TooLong : public std::exception {};

  [[nodiscard]] SetOptions set_options() const;
  void renew();
  Outcome run_within_limits(Record& record, Text& trace_text, Figures& figures);
  Outcome run(Record& record, Text& trace_text, Figures& figures);
  Pass run_once(Record& record);
  void time(Record& record, Figures& figures);
  void run_traced(Record& record, Text& trace_text);
  void write_set(Record& record, Text& out);
  [[nodiscard]] std::uint64_t room_on_line(Record& record) const;

  const Algorithm& algorithm_;
  const RunOptions& options_;
  Deadline& deadline_;
  std::int64_t clock_cost_;
  std::unique_ptr<SetUnifier> unifier_;
  Answer member_;
  MemberWriter writer_;
  Text text_;  // the whole set, unless it is shorter than pass_.bytes
  Pass pass_;
  std::string count_;
  std::vector<std::int64_t> times_;
  std::vector<std::int64_t> core_times_;
};

}  // namespace tenua
