// The unifier under test, and the time that it gets for a pair.
//
// Pairs go in batches until a batch has trouble. From then on they go one at a time and back to
// back, with no sentinel between them: answering one may clear the very state that should be
// caught. A pair gets the patient time-out until the test has failed anyway. The time-out then
// follows the program's speed, and more closely once it has been seen to hang.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "diagnose/options.hpp"
#include "diagnose/timer.hpp"
#include "diagnose/trial.hpp"
#include "run/solver.hpp"
#include "run/watchdog.hpp"

namespace tenua::diagnose {

class Subject {
 public:
  Subject(const TestOptions& options, Timer& timer, Reporter& reporter);
  ~Subject();
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;

  // These throw Interrupted when the timer says so, and ProgramError if the program is of no use.
  Trial ask(const std::string& problem);
  Trial ask_patiently(const std::string& problem);
  Trial ask_within(const std::string& problem, double seconds);
  // Answers the first few, at least one.
  std::vector<Trial> ask_some(std::span<const std::string> problems);
  // The trouble that ended a batch, unless its pairs had trouble too when they went alone.
  std::optional<Trial> take_mishap() {
    if (mishap_ && mishap_->is_hasty) mishap_.reset();
    return std::exchange(mishap_, std::nullopt);
  }

  // The next pair gets a fresh process.
  void restart();
  // Whether trials get their cost. Measuring takes time of its own.
  void measure_costs(bool measures);
  [[nodiscard]] bool counts_steps() const { return options_.algorithm != nullptr; }

  // The one that it was found to speak.
  [[nodiscard]] Syntax syntax() const {
    return program_ ? program_->syntax() : program_options_.syntax;
  }

  [[nodiscard]] double patient() const { return patient_; }
  [[nodiscard]] double hasty() const;
  [[nodiscard]] bool has_hung() const { return has_hung_; }
  void note_hang() { has_hung_ = true; }
  // Whether a large pair has met a time-out.
  [[nodiscard]] bool is_slow() const { return is_slow_; }
  // No pair is then worth a long wait, but for a fault's example.
  void note_failure() { has_failed_ = true; }
  // Sentences about "it" that concern no single pair.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  [[nodiscard]] double brisk() const;
  Program& program();
  void ask_program(Trial& trial);
  void ask_algorithm(Trial& trial);
  std::vector<Trial> ask_batch(std::span<const std::string> problems);
  [[nodiscard]] CheckOptions check() const;

  const TestOptions& options_;
  Timer& timer_;
  double patient_;
  bool has_hung_ = false;
  bool has_failed_ = false;
  bool is_slow_ = false;
  std::vector<std::string> warnings_;
  double usual_seconds_ = 0;  // a moving mean of the round trips
  std::shared_ptr<std::vector<std::string>> session_;
  Record record_;

  bool sends_batches_;
  std::optional<Trial> mishap_;
  std::size_t pairs_of_mishap_ = 0;  // those of its batch that have yet to go alone

  ProgramOptions program_options_;
  std::optional<Program> program_;  // made when it is first asked

  RunOptions run_;
  std::optional<Watchdog> watchdog_;
  std::unique_ptr<Solver> solver_;
};

}  // namespace tenua::diagnose
