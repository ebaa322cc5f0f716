// Puts each problem to every contestant, and writes a record for each.
#pragma once

#include <deque>
#include <map>
#include <span>
#include <string>

#include "stream/record.hpp"
#include "unify/contestant.hpp"

namespace tenua::tools {

// For each contestant and family, the smallest n that met a limit. Used in turn.
struct Setback {
  std::uint64_t n;
  Outcome outcome;
};
using Setbacks = std::map<std::pair<std::size_t, std::string>, Setback>;

class UnifyWorker final : public LineWorker {
 public:
  UnifyWorker(std::span<const Entry> entries, const Venue& venue, RecordOptions record_options,
              Setbacks& setbacks);
  void process(std::string_view line, LineContext& context) override;

 private:
  struct Seat {
    std::unique_ptr<Contestant> contestant;
    std::string algo_tag;
    Text answer;
    Text story;
    Figures figures;
    bool is_skipped = false;
  };

  void find_family(Lane& lane);
  void ask(std::size_t index, Text& answer);
  void begin_record(Lane& lane);
  void end_record(const Seat& seat, Text& out);

  const RunOptions& options_;
  const Watchdog& watchdog_;
  Setbacks& setbacks_;
  const Lane* lane_ = nullptr;
  Record record_;
  std::deque<Seat> seats_;
  std::size_t first_to_run_ = 0;
  std::uint64_t flushed_at_ = 0;
  std::optional<std::uint64_t> n_;  // set if skipping applies to this problem
  std::string family_;
};

}  // namespace tenua::tools
