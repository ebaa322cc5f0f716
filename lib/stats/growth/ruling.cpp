#include "stats/growth/ruling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace tenua::stats {
namespace {

// The ruling on the costs stands if they lead up to the time limit.
Ruling rule_on_timeout(const Series& series, const Unanswered& first, GrowthLimit limit,
                       double timeout_ns, Ruling ruling) {
  const std::string what = describe(first);
  if (!series.last_time) {
    return {Ruling::undecided,
            what + ", and there are no times to judge it by; try smaller n, or without --no-time"};
  }
  // Without a class, the steepest growth that the limit admits has to fall short.
  constexpr std::array steepest{1.25, 2.25, 4.0};
  const double exponent = ruling.kind == Ruling::within
                              ? std::fmax(std::fmax(series.fit.high, series.fit.exponent), 1.0)
                              : steepest[static_cast<std::size_t>(limit)];
  const double expected =
      series.last_time->cost * std::pow(first.size / series.last_time->size, exponent);
  if (3 * expected >= timeout_ns) return ruling;
  if (20 * expected >= timeout_ns) {
    return {Ruling::undecided,
            what + ", which a busy machine could explain; try a longer --timeout"};
  }
  return {
      Ruling::exceeded,
      fmt::format("{}, which the smaller sizes do not explain if tenua-unify had --timeout {:g}",
                  what, std::isinf(timeout_ns) ? 0 : timeout_ns / 1e9)};
}

}  // namespace

std::string_view ruling_name(Ruling::Kind kind) {
  constexpr std::array names{"within", "exceeded", "undecided"};
  return names[kind];
}

Ruling rule(const GrowthFit& fit, GrowthLimit limit) {
  const bool is_exceeded = fit.exceeds >= limit;
  if (!is_exceeded && !(fit.keeps_to && fit.keeps_to <= limit))
    return {Ruling::undecided, fit.reason};
  const std::string reason =
      fit.growth != Growth::unclear ? fmt::format("it is {}", growth_name(fit.growth))
      : std::isnan(fit.exponent)    ? "it is " + fit.reason
                                    : fmt::format("its exponent is {:.2f}", fit.exponent);
  return {is_exceeded ? Ruling::exceeded : Ruling::within, reason};
}

Ruling rule(const Series& series, GrowthLimit limit, double timeout_ns) {
  Ruling ruling = rule(series.fit, limit);
  if (ruling.kind == Ruling::exceeded) return ruling;
  if (ruling.kind == Ruling::undecided) ruling.reason = explain_undecided(series);
  // Reading and writing the terms is linear, and can hide a steeper unifier in the round trip.
  if (ruling.kind == Ruling::within && series.core_exceeds >= limit) {
    return {Ruling::undecided,
            "its whole time keeps to the limit, but its core time does not; try --measure core_ns"};
  }
  // The cost of a wrong answer says nothing about that of a right one.
  if (series.wrong_answers > 0) {
    return {Ruling::undecided,
            fmt::format("tenua-check found {} of its answers wrong; mend those first",
                        series.wrong_answers)};
  }
  if (!series.unanswered) return ruling;
  const Unanswered& first = *series.unanswered;
  const std::string what = describe(first);
  if (series.has_crashed) {
    return {Ruling::undecided,
            fmt::format("it crashed or wrote noise: first {}; mend that, or try smaller n", what)};
  }
  if (series.points.empty()) return {Ruling::undecided, ruling.reason + "; " + what};
  if (first.has_answers_too || series.points.back().size > first.size) {
    return {Ruling::undecided, fmt::format("{}, though {} pairs were answered; try higher limits",
                                           what, first.has_answers_too ? "other such" : "larger")};
  }
  // It may be the answer that is too large, and the limit on memory is not in the records.
  if (first.outcome == Outcome::limit) {
    return {Ruling::undecided,
            what + ", which says nothing of time; try smaller n, or raise the limit"};
  }
  return rule_on_timeout(series, first, limit, timeout_ns, ruling);
}

}  // namespace tenua::stats
