// The costs of each algorithm on each family, and their growth.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stats/growth/fit.hpp"
#include "stats/tally/rows.hpp"

namespace tenua::stats {

// The smallest n at which an algorithm gave no answer.
struct Unanswered {
  Outcome outcome;
  std::uint64_t n;
  double size;
  bool has_answers_too;  // to other pairs of that n
};

struct Series {
  Names family;  // the values of family_tags()
  std::string algo;
  Measure measure = Measure::ns;
  std::vector<Point> points;  // in order of n
  std::optional<Unanswered> unanswered;
  std::optional<Point> last_time;   // in ns, at the largest n before the first unanswered one
  bool has_crashed = false;         // or written noise, at any n
  std::uint64_t wrong_answers = 0;  // by their verdict tags
  bool has_steps = false;
  bool has_core_times = false;
  bool can_count_steps = false;  // under tenua-unify --steps
  GrowthFit fit;
  // Where the fit is of ns by default: the highest limit that core_ns is shown to exceed.
  std::optional<GrowthLimit> core_exceeds;
};

// Without a measure, each series takes steps if it has them, and else times. `step_counters` are
// the algorithms that can count steps, which outside programs cannot.
std::vector<Series> find_series(const Tally& tally, std::optional<Measure> measure,
                                const Names& step_counters = {});

// Why the class is unclear and what to do about it, or nothing if it is clear.
std::string explain_unclear(const Series& series);
// The same where a limit could not be ruled on. It always has advice.
std::string explain_undecided(const Series& series);

// Such as "TIMEOUT at n=24".
std::string describe(const Unanswered& unanswered);

}  // namespace tenua::stats
