// An algorithm's cost as a ratio to the baseline's, on the pairs that both answered.
//
// It is the ratio R of the two totals, so a time of 0 ns does no harm, as it would to a mean of
// ratios or of logarithms. The interval is the ratio estimator's (the delta method), taken on
// log R so that it stays positive: its variance is sum((own - R * base)^2) / sum(own)^2. Where a
// few pairs make up most of a total, that is too sure of itself. So the degrees of freedom come
// from the effective number of pairs, sum(x)^2 / sum(x^2), and not from their count.
#pragma once

#include <cmath>
#include <cstdint>

#include "stats/tally/tally.hpp"

namespace tenua::stats {

// The pairs that a ratio rests on.
struct Comparison {
  Paired sums;
  // Whether some of them came in as totals, from runs whose records did not stand together. Their
  // products are unknown, and the interval is then the wider one for independent samples.
  bool has_totals = false;

  // Both are of the same batch. `base` may be null.
  void add(const Sample& own, const Sample* base);
};

// A field is NaN where the data cannot give it.
struct Ratio {
  double value = NAN;
  double low = NAN;  // of the 95% confidence interval
  double high = NAN;
};

Ratio estimate_ratio(const Comparison& comparison);

}  // namespace tenua::stats
