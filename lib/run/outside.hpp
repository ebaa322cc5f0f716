// Another program as a contestant, and what the user is told about it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "syntax/notation.hpp"
#include "unify/contestant.hpp"

namespace tenua::tools {

struct ExternalOptions {
  std::vector<std::string> arguments;
  Syntax syntax = Syntax::tenua;
  std::optional<double> start_timeout;  // seconds; 0 is no limit
  bool sends_sentinels = true;
  bool is_quiet = false;  // say nothing of trouble with single pairs, as when it is sought
};

// Each contestant that it makes runs a process of its own.
Entry external_entry(const std::string& name, const ExternalOptions& options);

}  // namespace tenua::tools
