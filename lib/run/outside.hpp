// Another program as a solver.
#pragma once

#include <optional>
#include <string>

#include "external/question.hpp"
#include "run/solver.hpp"

namespace tenua {

struct ExternalOptions {
  ProgramOptions program;               // its limits are set from the run's
  std::optional<double> start_timeout;  // seconds; 0 is no limit
  bool is_quiet = false;  // say nothing of trouble with single pairs, as when it is sought
};

// Each solver that it makes runs a process of its own.
SolverEntry external_entry(const std::string& name, const ExternalOptions& options);

}  // namespace tenua
