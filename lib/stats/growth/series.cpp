#include "stats/growth/series.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "stream/tags.hpp"
#include "syntax/notation.hpp"

namespace tenua::stats {
namespace {

Measure best_measure(std::span<const Row> rows) {
  for (const Measure measure : {Measure::steps, Measure::ns, Measure::core_ns}) {
    if (has_measure(rows, measure)) return measure;
  }
  return Measure::ns;
}

void add_row(const Row& row, Series& series) {
  const std::uint64_t n = tag_number(row.key.back()).value_or(0);
  const Point at{static_cast<double>(n), row.cell.size(), 0};
  for (const Verdict verdict :
       {Verdict::not_unifier, Verdict::not_general, Verdict::cyclic, Verdict::missed,
        Verdict::wrong_reason, Verdict::incomplete, Verdict::redundant}) {
    series.wrong_answers += row.cell.verdicts[static_cast<std::size_t>(verdict)];
  }
  bool is_whole = true;
  for (const Outcome outcome :
       {Outcome::timeout, Outcome::limit, Outcome::crash, Outcome::garbled}) {
    if (row.count(outcome) == 0) continue;
    is_whole = false;
    if (!series.unanswered) series.unanswered = {outcome, n, at.size, row.answered() > 0};
    series.has_crashed |= outcome == Outcome::crash || outcome == Outcome::garbled;
  }
  // The pairs that were answered, where others of their size were not, are the easy ones.
  if (!is_whole) return;
  if (const Sample* sample = row.cell.find(series.measure)) {
    // A time of 0 is below what the clock can tell, and has no place on a log axis.
    const double cost = series.measure == Measure::steps ? std::max(sample->moments.mean(), 1.0)
                                                         : sample->quantile(0.5);
    if (cost > 0) series.points.push_back({at.n, at.size, cost});
  }
  const Sample* times = row.cell.find(Measure::ns);
  if (times != nullptr && !series.unanswered) {
    series.last_time = {at.n, at.size, times->quantile(0.5)};
  }
}

// Only what can be done with these records and this algorithm.
Names remedies(const Series& series, bool needs_larger_sizes) {
  const GrowthFit& fit = series.fit;
  Names advice;
  if (series.measure != Measure::steps && (needs_larger_sizes || fit.needs_less_noise)) {
    if (series.has_steps) advice.emplace_back("--measure steps");
    if (series.measure == Measure::ns && series.has_core_times) {
      advice.emplace_back("--measure core_ns");
    }
    if (series.has_steps) return advice;
    if (series.can_count_steps) advice.emplace_back("tenua-unify --steps");
  }
  if (needs_larger_sizes) {
    const bool is_timed_out = series.unanswered && series.unanswered->outcome == Outcome::timeout;
    advice.push_back(!series.unanswered
                         ? "larger n"
                         : fmt::format("more sizes below n={}", series.unanswered->n));
    if (is_timed_out) advice.emplace_back("a longer --timeout");
  }
  if (fit.needs_less_noise) advice.emplace_back("tenua-unify --repeat 5");
  return advice;
}

std::string with_advice(const Series& series, bool needs_larger_sizes) {
  const Names advice = remedies(series, needs_larger_sizes);
  if (advice.empty()) return series.fit.reason;
  return fmt::format("{}; try {}", series.fit.reason, fmt::join(advice, ", or "));
}

std::optional<GrowthLimit> exceeded_by_core_times(std::span<const Row> rows) {
  Series core;
  core.measure = Measure::core_ns;
  for (const Row& row : rows) add_row(row, core);
  return fit_growth(core.points, false).exceeds;
}

}  // namespace

std::vector<Series> find_series(const Tally& tally, std::optional<Measure> measure,
                                const Names& step_counters) {
  const Names tags = family_tags(tally);
  const std::vector<Row> rows = sum_rows(tally, joined(tags, {"algo", "n"}), Records::with_n);
  std::vector<Series> all;
  for (const std::span<const Row> own : split_rows(rows, tags.size() + 1)) {
    Series& series = all.emplace_back();
    series.family = own.front().key;
    series.algo = series.family[tags.size()];
    series.family.resize(tags.size());
    series.measure = measure.value_or(best_measure(own));
    series.has_steps = has_measure(own, Measure::steps);
    series.has_core_times = has_measure(own, Measure::core_ns);
    series.can_count_steps = std::ranges::count(step_counters, series.algo) > 0;
    for (const Row& row : own) add_row(row, series);
    series.fit = fit_growth(series.points, series.measure == Measure::steps);
    if (!measure && series.measure == Measure::ns && series.has_core_times) {
      series.core_exceeds = exceeded_by_core_times(own);
    }
  }
  return all;
}

std::string explain_unclear(const Series& series) {
  return with_advice(series, series.fit.needs_larger_sizes);
}

std::string explain_undecided(const Series& series) {
  if (series.points.empty() && !series.unanswered) {
    return fmt::format("{}, and no answer has a figure for {}; was it run with --no-time?",
                       series.fit.reason, measure_name(series.measure));
  }
  if (series.fit.points >= fewest_points) return with_advice(series, true);
  if (!series.unanswered) return series.fit.reason + "; try more values of n";
  return fmt::format("{}; try more sizes below n={}", series.fit.reason, series.unanswered->n);
}

std::string describe(const Unanswered& unanswered) {
  return fmt::format("{} at n={}", outcome_word(unanswered.outcome), unanswered.n);
}

}  // namespace tenua::stats
