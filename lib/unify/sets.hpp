// Sets of unifiers and matchers: the way in to every algorithm that knows laws or matching.
#pragma once

#include <memory>
#include <string>

#include "term/forms.hpp"
#include "unify/unifier.hpp"

namespace tenua {

struct SetOptions {
  const Algorithm* algorithm = nullptr;  // null is the default one
  bool minimal = false;
  std::uint64_t first = 0;  // stop after this many members; 0 is never
  Form form = Form::automatic;
  const std::atomic<bool>* is_late = nullptr;
  std::uint64_t max_bytes = std::numeric_limits<std::uint64_t>::max();
};

// Why the algorithm cannot take the problem, and which one can. Empty if it takes it.
std::string set_refusal(const Algorithm& algorithm, const Problem& problem);

// Gives the members of a complete set one at a time, in memory that does not grow with their number
// unless they have to be compared. Any call may throw OutOfTime or OutOfMemory, after which the
// next must be start().
class SetUnifier {
 public:
  explicit SetUnifier(const SetOptions& options);
  ~SetUnifier();

  // The algorithm must take the problem, which must not be rewound until the next start().
  void start(Problem& problem, Trace* trace = nullptr);
  // Finds the next member.
  bool next();
  // Adds that member to the arena. Its cells may be truncated away afterwards, but no variables.
  void write(Answer& member);
  // Whether next() has stopped at SetOptions::first, so that there may be more.
  [[nodiscard]] bool is_cut_short() const;
  // In the place of all next(): the size of the minimal set, in decimal.
  std::string count();

  [[nodiscard]] std::uint64_t steps() const;
  [[nodiscard]] std::uint64_t used_bytes() const;

 private:
  class Work;
  std::unique_ptr<Work> work_;
};

// These two take any problem. They throw as SetUnifier does, or std::invalid_argument with a
// refusal.
void find_unifiers(Problem& problem, AnswerSet& set, const SetOptions& options = {});
std::string count_unifiers(Problem& problem, const SetOptions& options = {});

}  // namespace tenua
