// The time of one run. Every wait asks must_stop(), so nothing that a program does can outlast it.
#pragma once

#include <algorithm>

#include "diagnose/options.hpp"
#include "external/suspension.hpp"

namespace tenua::diagnose {

class Timer {
 public:
  explicit Timer(const TestOptions& options)
      : options_(options), end_(options.seconds - std::min(options.seconds / 15, 0.5)) {
    if (options.algorithm != nullptr) end_ -= options.patient_seconds();
  }

  // In seconds since the start.
  [[nodiscard]] double now() const { return RunningClock::seconds_since(start_); }
  [[nodiscard]] double left() const { return std::max(end_ - now(), 0.0); }

  bool must_stop() {
    status.seconds = now();
    if (options_.on_status) options_.on_status(status);
    if (!is_interrupted_ && options_.is_interrupted && options_.is_interrupted()) {
      is_interrupted_ = true;
      end_ = 0;
    }
    return status.seconds >= end_;
  }
  [[nodiscard]] bool is_interrupted() const { return is_interrupted_; }
  // Gives an interrupted run a moment to make sense of the failures so far.
  void allow_last_words() {
    if (is_interrupted_ && end_ == 0) end_ = std::min(now() + 1.5, options_.seconds);
  }

  Status status;

 private:
  const TestOptions& options_;
  RunningClock::time_point start_ = RunningClock::now();
  double end_;  // a little early, to leave time for the report
  bool is_interrupted_ = false;
};

}  // namespace tenua::diagnose
