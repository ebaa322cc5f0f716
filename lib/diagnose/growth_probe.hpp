// How the unifier's cost grows, family by family.
//
// The sizes of a family rise until a pair costs some tens of milliseconds. Each step is so short
// that even an exponential could only treble the cost. The series is then run again, and each size
// keeps its least CPU time, since a busy machine only ever adds to it. If that does not decide, the
// series goes on to dearer sizes. A built-in algorithm is judged on its steps.
#pragma once

#include <vector>

#include "diagnose/findings.hpp"
#include "diagnose/subject.hpp"

namespace tenua::diagnose {

// Takes at most about that many seconds. Wrong answers that it meets are added to `wrong`.
GrowthFindings probe_growth(const TestOptions& options, Subject& subject, Timer& timer,
                            double seconds, std::vector<Trial>& wrong);

}  // namespace tenua::diagnose
