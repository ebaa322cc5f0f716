// Shrinks each failing record, and writes each distinct result once.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "generate/restrictions/restrictions.hpp"
#include "shrink/records/oracle.hpp"
#include "shrink/shrink.hpp"

namespace tenua {

struct ShrinkOptions {
  CheckOptions check;
  Restrictions restrictions;
  bool allows_timeouts = false;
  bool uses_status = false;  // --test: the records' own answers say nothing
  std::uint64_t max_tests = shrink::Budget().tests;
  double max_seconds = 60;        // 0 is no limit
  std::uint64_t max_results = 0;  // 0 is no limit
};

// One unifier or command. Waiting out the whole timeout for every reduction that hangs would use up
// the budget, so the search goes by a hasty twin with a short one wherever it can.
struct Subject {
  std::string name;
  std::unique_ptr<Oracle> patient;
  std::unique_ptr<Oracle> hasty;  // may be null
};

struct ShrinkCounts {
  std::uint64_t records = 0;
  std::uint64_t left_out = 0;  // the unifier is not meant for them
  std::uint64_t shrunk = 0;
  std::uint64_t results = 0;
  std::uint64_t unreproduced = 0;
  std::uint64_t unfinished = 0;
  std::uint64_t tests = 0;
};

class ShrinkWorker final : public LineWorker {
 public:
  ShrinkWorker(const ShrinkOptions& options, const RecordOptions& record_options,
               std::vector<Subject>& subjects)
      : options_(options), subjects_(subjects), given_(record_options) {}

  void process(std::string_view line, LineContext& context) override;
  [[nodiscard]] const ShrinkCounts& tally() const { return tally_; }

 private:
  struct Shrunk {
    shrink::Result result;
    std::string text;
    Observation seen;
  };

  std::optional<std::string> recorded_failure();
  std::vector<Subject*> subjects_of_record();
  Observation treat(Subject& subject, const std::optional<std::string>& wanted,
                    LineContext& context);
  Shrunk reduce(Oracle& oracle, Observation seen);
  void report(const Subject& subject, Shrunk& shrunk, LineContext& context);
  [[nodiscard]] bool is_wanted(const Observation& seen,
                               const std::optional<std::string>& wanted) const;

  const ShrinkOptions& options_;
  std::vector<Subject>& subjects_;
  Record given_;
  Record encoded_;  // the same problem in the signature, which is not in the syntax of the input
  Record* record_ = &given_;
  CheckOptions check_;  // for this record
  std::set<std::tuple<std::string, std::string, std::vector<std::uint32_t>>> written_;
  ShrinkCounts tally_;
};

}  // namespace tenua
