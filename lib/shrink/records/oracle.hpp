// Whatever says how a problem fails: a unifier with the checker, or a command's exit status.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "run/solver.hpp"
#include "tenua/verdict.hpp"

namespace tenua {

struct Observation {
  // What must stay the same: "cyclic", "no-answer (CRASH)", "exit status 3" and so on.
  std::string failure;
  std::string answer = "?";  // column 2
  std::string tags{};
  bool is_timeout = false;
  // The kind of the right answer, for a unifier's failure. It must stay the same too: to accept a
  // clash and to accept a cycle are different faults with one verdict.
  Outcome right = Outcome::unasked;
};

// For Observation::failure. It is empty for Verdict::ok, and if the checker has given up.
std::string failure_name(Verdict verdict, Outcome outcome);

class Oracle {
 public:
  virtual ~Oracle() = default;
  // `problem` is column 1, as a tool writes it.
  virtual Observation observe(std::string_view problem, CheckOptions check) = 0;
};

// The unifier is started when it is first needed.
std::unique_ptr<Oracle> unifier_oracle(const SolverEntry& entry, const RunOptions& run,
                                       Reporter& reporter);
// The shell command is run once for each problem, which it gets on standard input.
std::unique_ptr<Oracle> command_oracle(const std::string& command, const RunOptions& run);
// Remembers what was seen on small problems. Failures that have one cause shrink along the same
// paths, and a crash costs a restart each time.
std::unique_ptr<Oracle> remembering(std::unique_ptr<Oracle> oracle);

}  // namespace tenua
