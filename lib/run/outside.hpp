// Another program as a solver, and what the user is told about it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "run/solver.hpp"
#include "syntax/notation.hpp"

namespace tenua {

struct ExternalOptions {
  std::vector<std::string> arguments;
  Syntax syntax = Syntax::tenua;
  std::optional<double> start_timeout;  // seconds; 0 is no limit
  bool sends_sentinels = true;
  bool is_quiet = false;  // say nothing of trouble with single pairs, as when it is sought
};

// Each solver that it makes runs a process of its own.
SolverEntry external_entry(const std::string& name, const ExternalOptions& options);

}  // namespace tenua
