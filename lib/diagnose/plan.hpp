// The whole of tenua-test's work: the level's pairs, the faults behind their failures, growth, and
// a search with the time that remains.
#pragma once

#include "diagnose/findings.hpp"
#include "diagnose/options.hpp"
#include "stream/reporter.hpp"

namespace tenua::diagnose {

// Throws ProgramError if the program cannot be tested at all.
Findings test_unifier(const TestOptions& options, Reporter& reporter);

}  // namespace tenua::diagnose
