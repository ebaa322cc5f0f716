#include "stats/growth/series.hpp"

#include <fmt/format.h>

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
  for (const Verdict verdict : {Verdict::not_unifier, Verdict::not_general, Verdict::cyclic,
                                Verdict::missed, Verdict::wrong_reason}) {
    series.wrong_answers += row.cell.verdicts[static_cast<std::size_t>(verdict)];
  }
  bool is_whole = true;
  for (const Outcome outcome :
       {Outcome::timeout, Outcome::limit, Outcome::crash, Outcome::garbled}) {
    if (row.count(outcome) == 0) continue;
    is_whole = false;
    if (!series.limit_met) series.limit_met = {outcome, n, at.size};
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
  if (times != nullptr && !series.limit_met)
    series.last_time = {at.n, at.size, times->quantile(0.5)};
}

Ruling rule_on_fit(const GrowthFit& fit, GrowthLimit limit) {
  constexpr std::array highest{Growth::n_log_n, Growth::quadratic, Growth::cubic};
  const auto index = static_cast<std::size_t>(limit);
  if (fit.growth != Growth::unclear) {
    return {fit.growth <= highest[index] ? Ruling::within : Ruling::exceeded,
            fmt::format("it is {}", growth_name(fit.growth))};
  }
  const double degree =
      limit == GrowthLimit::polynomial ? INFINITY : static_cast<double>(index + 1);
  const std::string exponent = fmt::format("its exponent is {:.2f}", fit.exponent);
  if (fit.low > degree + 0.3) return {Ruling::exceeded, exponent};
  if (fit.is_power && fit.high <= degree) return {Ruling::within, exponent};
  return {Ruling::undecided, fit.reason};
}

// Whether growth of that exponent would have come near the time limit by the size that met it.
bool leads_to_timeout(const Series& series, const LimitMet& limit_met, double exponent,
                      double timeout_ns) {
  constexpr double slack = 3;
  if (limit_met.outcome != Outcome::timeout || !series.last_time) return false;
  const double factor = std::pow(limit_met.size / series.last_time->size, exponent);
  return slack * factor * series.last_time->cost >= timeout_ns;
}

}  // namespace

std::vector<Series> find_series(const Tally& tally, std::optional<Measure> measure) {
  const Names tags = family_tags(tally);
  const std::vector<Row> rows = sum_rows(tally, joined(tags, {"algo", "n"}), Records::with_n);
  std::vector<Series> all;
  for (const std::span<const Row> own : split_rows(rows, tags.size() + 1)) {
    Series& series = all.emplace_back();
    series.family = own.front().key;
    series.algo = series.family[tags.size()];
    series.family.resize(tags.size());
    series.measure = measure.value_or(best_measure(own));
    for (const Row& row : own) add_row(row, series);
    series.fit = fit_growth(series.points, series.measure == Measure::steps);
  }
  return all;
}

std::string_view limit_name(GrowthLimit limit) {
  constexpr std::array names{"linear", "quadratic", "polynomial"};
  return names[static_cast<std::size_t>(limit)];
}

std::string_view ruling_name(Ruling::Kind kind) {
  constexpr std::array names{"within", "exceeded", "undecided"};
  return names[kind];
}

Ruling rule(const Series& series, GrowthLimit limit, double timeout_ns) {
  Ruling ruling = rule_on_fit(series.fit, limit);
  if (ruling.kind == Ruling::exceeded) return ruling;
  // The cost of a wrong answer says nothing about that of a right one.
  if (series.wrong_answers > 0) {
    return {Ruling::undecided,
            fmt::format("tenua-check found {} of its answers wrong", series.wrong_answers)};
  }
  if (!series.limit_met) return ruling;
  const LimitMet& limit_met = *series.limit_met;
  const std::string what = describe(limit_met);
  if (series.has_crashed) return {Ruling::undecided, "it crashed or wrote noise: first " + what};
  if (series.points.empty()) return {Ruling::undecided, ruling.reason + "; " + what};
  if (series.points.back().size > limit_met.size) {
    return {Ruling::undecided, what + ", though larger pairs were answered"};
  }
  const double exponent = ruling.kind == Ruling::within ? std::max(series.fit.high, 1.0)
                                                        : static_cast<double>(limit) + 1;
  if (leads_to_timeout(series, limit_met, exponent, timeout_ns)) return ruling;
  return {Ruling::exceeded, what + ", which the smaller sizes do not explain"};
}

std::string describe(const LimitMet& limit_met) {
  return fmt::format("{} at n={}", outcome_word(limit_met.outcome), limit_met.n);
}

}  // namespace tenua::stats
