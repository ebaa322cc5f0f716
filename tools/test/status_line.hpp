// The progress line of tenua-test. It is drawn from the run's own thread, which looks in many times
// a second even while the program is silent.
#pragma once

#include "diagnose/options.hpp"

namespace tenua::tools {

class StatusLine {
 public:
  // Does nothing unless standard error is a terminal.
  explicit StatusLine(double total_seconds);
  // Erases the line.
  ~StatusLine();
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;

  void update(const diagnose::Status& status);

 private:
  double total_seconds_;
  bool is_wanted_;
  bool is_drawn_ = false;
  double due_ = 0.3;  // a run that ends at once needs none
};

// Whether the descriptor is a terminal, and NO_COLOR is not set.
bool takes_colour(int descriptor);

}  // namespace tenua::tools
