// Puts pairs to the unifier and keeps those that fail, without letting one kind of pair use up the
// time.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "diagnose/causes/cause.hpp"
#include "diagnose/findings.hpp"
#include "diagnose/subject.hpp"

namespace tenua::diagnose {

class PairRun {
 public:
  PairRun(const TestOptions& options, Subject& subject, Timer& timer, Findings& findings)
      : options_(options), subject_(subject), timer_(timer), findings_(findings) {}

  // The regressions, and the pairs of the level.
  void run_level();
  // Random pairs, until that time of the timer.
  void search(double until);
  // After either, however it ended.
  void note_mishap();
  // Whether no pair has got a reply that could be read.
  [[nodiscard]] bool is_hopeless() const { return troubles_ > 0 && troubles_ == findings_.pairs; }

  [[nodiscard]] std::vector<Failure>& failures() { return failures_; }
  // Pairs at which the process had run out of memory, though a fresh one could answer them.
  [[nodiscard]] const std::vector<Trial>& exhaustions() const { return exhaustions_; }

 private:
  // The pairs of one kind that have hung or killed the program.
  struct Losses {
    std::uint64_t pairs = 0;
    double seconds = 0;
  };

  Losses& losses_like(const Traits& traits);
  bool is_cut_short(const std::string& problem);
  [[nodiscard]] bool must_leave_time() const;
  std::vector<std::string> level_problems();
  std::size_t take_some(std::span<const std::string> problems);
  void take(Trial trial);
  void note_failure(Trial trial);

  const TestOptions& options_;
  Subject& subject_;
  Timer& timer_;
  Findings& findings_;
  std::vector<Failure> failures_;
  std::vector<Trial> exhaustions_;
  std::array<Losses, 6> losses_{};
  double lost_seconds_ = 0;
  Losses* last_loser_ = nullptr;
  std::uint64_t troubles_ = 0;
  std::uint64_t advised_ = 0;  // failures that an option of the protocol would mend
};

}  // namespace tenua::diagnose
