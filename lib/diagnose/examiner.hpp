// Experiments on the unifier, once it has failed. Nothing here throws when the time is up: an
// experiment that could not be made has no result, and confirms nothing.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>

#include "diagnose/subject.hpp"

namespace tenua::diagnose {

class Examiner {
 public:
  using IsWanted = std::function<bool(const Trial&)>;
  struct Shrunk {
    Trial trial;
    bool is_minimal = false;
  };

  Examiner(const TestOptions& options, Subject& subject, Timer& timer)
      : options_(options), subject_(subject), timer_(timer) {}

  // Both remember their results, and give null when the time is up. observe() uses a fresh process
  // only once distrust() has been called, since a start costs as much as hundreds of pairs.
  const Trial* observe(const std::string& problem);
  const Trial* observe_fresh(const std::string& problem);
  // On a fresh process that first gets the history. None also if the process does not survive that.
  std::optional<Trial> replay(std::span<const std::string> history, const std::string& problem,
                              bool is_patient = false);

  // The same problem has had different results.
  void distrust() { is_distrusted_ = true; }
  [[nodiscard]] bool is_distrusted() const { return is_distrusted_; }

  // `until` is a time of the timer. The result has the names that the program was sent.
  Shrunk shrink(const Trial& trial, const IsWanted& is_wanted, double until);
  // Calls `fails` with smaller and smaller problems that the unifier is meant for. Returns whether
  // it got to the end.
  bool shrink_text(const std::string& problem, const std::function<bool(const std::string&)>& fails,
                   double until);

  [[nodiscard]] const TestOptions& options() const { return options_; }
  [[nodiscard]] const Timer& timer() const { return timer_; }
  // The time when that share of what is left has passed.
  [[nodiscard]] double after_share(double share) const {
    return timer_.now() + share * timer_.left();
  }

 private:
  const TestOptions& options_;
  Subject& subject_;
  Timer& timer_;
  bool is_distrusted_ = false;
  std::map<std::string, Trial> seen_;
  std::map<std::string, Trial> seen_fresh_;
};

// The problem with the run's theory and sign, in the unifier's signature. None if the unifier is
// not meant for it.
std::optional<std::string> adapted(const std::string& problem, const TestOptions& options);

}  // namespace tenua::diagnose
