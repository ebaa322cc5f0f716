// From failures to faults.
//
// Failures are sorted by what was seen and by the confirmed cause, if any, that accounts for them.
// A few of each sort are shrunk, keeping the verdict and the kind of right answer.
// A result that a cause accounts for belongs to that cause. Any other is shrunk once
// more, this time keeping only that it fails: one slip often shows in several ways, and the rarer
// ways then lead to the plainest. Results that end up needing the same of a problem are one fault.
// Its example must fail on a fresh process too, or else all is done again with one for each pair.
#pragma once

#include <cstdint>
#include <vector>

#include "diagnose/causes/cause.hpp"
#include "diagnose/findings.hpp"

namespace tenua::diagnose {

struct Diagnosis {
  std::vector<Fault> faults;    // the commonest first
  std::uint64_t undecided = 0;  // time-outs that could not be confirmed
  std::uint64_t stalls = 0;     // a lone time-out that did not come again, and so is no fault
};

Diagnosis find_faults(std::vector<Failure> failures, Examiner& examiner);

}  // namespace tenua::diagnose
