#include "stats/tally/ratio.hpp"

namespace tenua::stats {
namespace {

// The 97.5th percentile of Student's t: Fisher's expansion, and a table where that is poor.
double student_t(double freedom) {
  constexpr std::array first{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262};
  const double whole = std::max(std::round(freedom), 1.0);
  if (whole <= first.size()) return first[static_cast<std::size_t>(whole) - 1];
  return 1.95996 + (2.37227 + (2.8225 + 2.5558 / whole) / whole) / whole;
}

}  // namespace

void Comparison::add(const Sample& own, const Sample* base) {
  const bool has_same_pairs = base != nullptr && base->fingerprint == own.fingerprint &&
                              base->moments.count == own.moments.count;
  if (own.paired.count == own.moments.count || !has_same_pairs) return sums.merge(own.paired);
  has_totals = true;
  sums.merge({own.moments.count, own.moments.total, base->moments.total, own.moments.squares,
              base->moments.squares, Sum()});
}

Ratio estimate_ratio(const Comparison& comparison) {
  const Paired& sums = comparison.sums;
  const long double own = sums.own.value();
  const long double base = sums.base.value();
  if (sums.count == 0 || base == 0) return {};
  const auto value = static_cast<double>(own / base);
  if (own == 0) return {value};
  // Each total is scaled to 1.
  const long double own_squares = sums.own_squares.value() / (own * own);
  const long double base_squares = sums.base_squares.value() / (base * base);
  const long double products =
      comparison.has_totals ? 1.0L / sums.count : sums.products.value() / (own * base);
  const auto effective = static_cast<double>(1 / std::max(own_squares, base_squares));
  constexpr double fewest_effective = 1.5;
  if (sums.count < 2 || !std::isfinite(effective) || effective < fewest_effective) return {value};
  const auto spread = static_cast<double>(own_squares - 2 * products + base_squares);
  const double error = std::sqrt(std::max(spread, 0.0) * effective / (effective - 1));
  const double factor = std::exp(student_t(effective - 1) * error);
  return {value, value / factor, value * factor};
}

}  // namespace tenua::stats
