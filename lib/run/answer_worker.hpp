// Puts each problem to every solver, and writes a record for each.
#pragma once

#include <deque>
#include <map>
#include <span>
#include <string>

#include "run/lookahead.hpp"
#include "run/solver.hpp"
#include "stream/record.hpp"

namespace tenua {

// For each solver and family, the smallest n that met a limit. Used in turn.
struct Unanswered {
  std::uint64_t n;
  Outcome outcome;
};
using LimitsMet = std::map<std::pair<std::size_t, std::string>, Unanswered>;

class AnswerWorker final : public LineWorker {
 public:
  AnswerWorker(std::span<const SolverEntry> entries, const RunContext& run_context,
               RecordOptions record_options, LimitsMet& limits_met);
  void process(std::string_view line, LineContext& context) override;
  void end_block() override { ahead_.end_block(); }

 private:
  struct Slot {
    std::unique_ptr<Solver> solver;
    std::string algo_tag;
    Text answer;
    Text trace_text;
    Figures figures;
    Use use = Use::always;
    bool takes_line = true;
    bool is_skipped = false;
  };

  void choose_solvers();
  void find_family(Lane& lane);
  void answer_in_turns(Lane& lane);
  void ask(std::size_t index, Text& answer);
  void begin_record(Lane& lane);
  void end_record(const Slot& slot, Text& out);

  const RunOptions& options_;
  const Watchdog& watchdog_;
  LimitsMet& limits_met_;
  const Lane* lane_ = nullptr;
  Record record_;
  Lookahead ahead_;
  std::deque<Slot> slots_;
  std::size_t first_to_run_ = 0;
  std::uint64_t flushed_at_ = 0;
  std::optional<std::uint64_t> n_;  // set if skipping applies to this problem
  std::string family_;
  bool was_plain_ = false;  // the last line, so the solvers are chosen for a plain one
  std::string refusal_;     // of this line, if it is an error
};

}  // namespace tenua
