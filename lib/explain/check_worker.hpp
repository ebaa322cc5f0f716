// Gives each record its verdict.
#pragma once

#include <array>
#include <atomic>

#include "explain/record_judge.hpp"
#include "stream/reporter.hpp"

namespace tenua {

struct JudgingOptions {
  CheckOptions check;
  bool allows_timeouts = false;
  bool failures_only = false;
  bool is_quiet = false;
  std::uint64_t explained = 5;
  std::uint64_t max_failures = 0;  // 0 is no limit
};

struct Score {
  std::array<std::uint64_t, verdict_count> verdicts{};
  std::uint64_t excused = 0;
};

// What the workers have in common. Changed only in turn.
struct Totals {
  Score score;
  std::atomic<std::uint64_t> failures = 0;  // counted only while something depends on it
  bool has_stopped_early = false;
};

class CheckWorker final : public LineWorker {
 public:
  CheckWorker(const JudgingOptions& options, const RecordOptions& record_options, Totals& totals,
              Reporter& reporter)
      : options_(options),
        record_(record_options),
        judge_(options.check),
        totals_(totals),
        reporter_(reporter) {}

  void process(std::string_view line, LineContext& context) override;
  void end_block() override;

 private:
  void write_record(Verdict verdict, Text& out);
  void note_failure(LineContext& context);

  const JudgingOptions& options_;
  Record record_;
  RecordJudge judge_;
  Score score_;  // of the current block
  Totals& totals_;
  Reporter& reporter_;
};

}  // namespace tenua
