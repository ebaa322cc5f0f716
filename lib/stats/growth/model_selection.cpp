#include "stats/growth/model_selection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tenua::stats {
namespace {

// Scores are in units of the noise's variance. A lead of this much is unlikely to be chance.
constexpr double clear_lead = 6;
constexpr double least_exact_span = 2.5;
constexpr double most_noise = 0.5;
constexpr double least_exponent = 0.05;
constexpr double most_exponent = 16;

class ModelSelection {
 public:
  ModelSelection(std::vector<Point> points, bool are_counts)
      : points_(std::move(points)),
        are_counts_(are_counts),
        bottom_(points_.front().size),
        top_(points_.back().size) {
    fit_all();
    // A second time, now that it is known what lies far out.
    outlying_ = std::max(2 * std::sqrt(variance_), 0.1);
    fit_all();
  }

  void judge(GrowthFit& fit) const {
    if (is_roughly_linear()) {
      fit.growth = Growth::linear;
      fit.exponent = median_slope(points_);
      fit.low = std::min(fit.exponent, top_slope());
      fit.high = std::max(fit.exponent, top_slope());
    } else if (std::sqrt(variance_) > most_noise) {
      fit.reason = "the points are too scattered";
    } else if (is_exponential()) {
      fit.growth = Growth::exponential;
      set_base(points_, std::exp(exponential_.parameter / top_), fit);
    } else if (top_ < (fits_every_count() && points_.size() > fewest_points ? least_exact_span
                                                                            : least_span) *
                          bottom_) {
      fit.reason =
          fmt::format("the largest size must be at least {} times the smallest", least_span);
    } else {
      judge_power(fit);
    }
  }

  [[nodiscard]] bool fits_every_count() const {
    return is_exact() && std::all_of(points_.begin(), points_.end(), [&](const Point& point) {
             return std::abs(best_->at(point.size) / point.cost - 1) < 0.04;
           });
  }

 private:
  [[nodiscard]] Shape power(double exponent) const {
    return [exponent, top = top_](double size) { return std::pow(size / top, exponent); };
  }
  [[nodiscard]] Curve with_lower(std::size_t lower_powers, const Shape& leading) const {
    std::vector<Shape> shapes;
    // One point at least is left over, to tell the noise by.
    for (std::size_t index = 0; index < std::min(lower_powers, points_.size() - 2); ++index) {
      shapes.push_back(power(static_cast<double>(index)));
    }
    shapes.push_back(leading);
    return fit_curve(points_, std::move(shapes), outlying_);
  }
  [[nodiscard]] Curve fit_power(double exponent) const { return with_lower(1, power(exponent)); }
  // The parameter is the slope on log axes at the largest size.
  [[nodiscard]] Curve fit_exponential(double slope) const {
    return with_lower(points_.size() > 5 ? 2 : 1, [slope, top = top_](double size) {
      return std::exp(slope * (size / top - 1));
    });
  }

  // Lower terms stay only where they earn their place.
  [[nodiscard]] Curve simplest(const Curve& full, const Curve& plain) const {
    return score(full) < score(plain) ? full : plain;
  }

  void fit_all() {
    linear_ = fit_power(1);
    n_log_n_ = with_lower(2, [top = top_](double size) { return size / top * std::log(size); });
    quadratic_ = simplest(with_lower(2, power(2)), fit_power(2));
    cubic_ = simplest(with_lower(3, power(3)), fit_power(3));
    power_ = fit_best([&](double k) { return fit_power(k); }, least_exponent, most_exponent);
    exponential_ = fit_best([&](double slope) { return fit_exponential(slope); }, 3, 200);
    // An exponential term that only the last point or two show is an outlier or a cache's edge.
    const auto last = std::span(points_).last(3);
    const bool is_steep = last[1].cost > 20 * last[0].cost && last[2].cost > 100 * last[1].cost;
    if (exponential_.exists() && exponential_.leading_share(last[0].size) < 0.5 && !is_steep)
      exponential_ = {};

    // With few points the noise is poorly known, so the usual noise counts as up to two more.
    const double usual = are_counts_ ? 0.005 : 0.1;
    variance_ = INFINITY;
    const std::array curves{&linear_, &n_log_n_, &quadratic_, &cubic_, &power_, &exponential_};
    for (const Curve* curve : curves) {
      const double freedom = static_cast<double>(points_.size()) - unknowns(*curve);
      const double weight = 4 / std::max(freedom, 2.0);
      variance_ =
          std::min(variance_, (curve->misfit + weight * usual * usual) / (freedom + weight));
    }
    best_ = *std::min_element(curves.begin(), curves.end(), [&](const Curve* a, const Curve* b) {
      return score(*a) < score(*b);
    });
  }

  static double unknowns(const Curve& curve) {
    return static_cast<double>(curve.shapes.size()) + (std::isnan(curve.parameter) ? 0 : 1);
  }
  // Akaike's criterion.
  [[nodiscard]] double score(const Curve& curve) const {
    return curve.misfit / variance_ + 2 * unknowns(curve);
  }
  [[nodiscard]] bool beats(const Curve& first, const Curve& second) const {
    return score(first) + clear_lead < score(second);
  }
  [[nodiscard]] bool is_plausible(const Curve& curve) const { return !beats(*best_, curve); }

  [[nodiscard]] bool is_exponential() const {
    if (best_ != &exponential_ || !beats(exponential_, cubic_) ||
        !beats(exponential_, quadratic_)) {
      return false;
    }
    return power_.parameter > 4.5 || (beats(exponential_, power_) && top_slope() > 2);
  }

  // How far the free power's exponent can move, up or down, within two standard errors.
  [[nodiscard]] double leeway(double direction) const {
    double distance = 0.005;
    while (distance < most_exponent && power_.parameter + direction * distance > least_exponent &&
           fit_power(power_.parameter + direction * distance).misfit <
               power_.misfit + 4 * variance_) {
      distance *= 1.25;
    }
    return distance;
  }

  // The slope over the largest sizes, without the overhead: the last factor of ten, or the upper
  // half if that is less.
  [[nodiscard]] double top_slope() const {
    const double from = top_ / std::min(std::sqrt(top_ / bottom_), 10.0) * 0.95;
    const double overhead = best_->at(1e-9);
    std::vector<Point> top;
    for (std::size_t index = 0; index < points_.size(); ++index) {
      Point point = points_[index];
      point.cost -= overhead;
      const bool is_large = point.size >= from || index + 2 >= points_.size();
      if (is_large && point.cost > std::max(overhead, 0.0)) top.push_back(point);
    }
    return top.size() < 2 ? power_.parameter : median_slope(top);
  }

  [[nodiscard]] bool is_exact() const { return are_counts_ && variance_ < 0.02 * 0.02; }

  // No curve fits an algorithm that changes its method, or outgrows a cache, on the way. It is
  // still linear if the cost of a symbol has settled over a wide range of sizes.
  [[nodiscard]] bool is_roughly_linear() const {
    if (variance_ < 0.2 * 0.2 || points_.size() < 2 * fewest_points || top_ < 100 * bottom_)
      return false;
    std::vector<double> per_symbol;
    for (const Point& point : std::span(points_).subspan(points_.size() / 2))
      per_symbol.push_back(point.cost / point.size);
    return points_.back().cost > 10 * points_.front().cost && median_slope(points_) <= 1.2 &&
           top_slope() <= 1.1 && per_symbol.back() <= 2 * median(per_symbol);
  }

  // Exact counts can show a term of higher degree before the slope has reached that degree.
  [[nodiscard]] bool judge_polynomial(GrowthFit& fit) const {
    if (!is_exact()) return false;
    const bool is_cubic = beats(cubic_, quadratic_) && cubic_.leading_share(top_) > 0.1;
    const Curve& curve = is_cubic ? cubic_ : quadratic_;
    const double share = curve.leading_share(top_);
    const bool shows =
        share >= 0.1 && median_slope(std::span(points_).last(2)) > (is_cubic ? 2.08 : 1.05);
    if (!shows || !is_plausible(curve) || !beats(curve, n_log_n_) || !beats(curve, linear_)) {
      return false;
    }
    if (share >= 0.5 && !beats(power_, curve)) {
      fit.growth = is_cubic ? Growth::cubic : Growth::quadratic;
    } else if (beats(curve, power_)) {
      fit.reason = fmt::format("a {} term is taking over", is_cubic ? "cubic" : "quadratic");
      fit.needs_larger_sizes = true;
    } else {
      return false;
    }
    fit.high = std::max(fit.high, is_cubic ? 3.0 : 2.0);
    return true;
  }

  [[nodiscard]] bool is_almost_linear(const GrowthFit& fit, double slope) const {
    const double of_n_log_n = 1.05 + 1 / std::log(std::sqrt(top_ * bottom_));
    double most = are_counts_ ? std::min(of_n_log_n, 1.25) : 1.25;
    // Among small sizes, only exact counts tell n log n from the start of a quadratic.
    if (is_plausible(n_log_n_)) most = std::max(most, std::min(of_n_log_n, is_exact() ? 2 : 1.32));
    if (!is_exact() && top_ < 2 * least_span * bottom_) most = 1.15;
    if (best_ == &linear_ && fit.high < 1.5) return true;
    return power_.parameter <= most && power_.parameter + leeway(1) <= most + 0.2 &&
           slope <= most + (are_counts_ && variance_ < 0.01 ? 0.1 : 0.25);
  }

  // Over a few small sizes, the start of a quadratic bends just as n log n does.
  [[nodiscard]] bool may_turn_quadratic() const {
    return are_counts_ && is_n_log_n() && is_plausible(quadratic_) &&
           quadratic_.leading_share(top_) >= 0.1;
  }

  // Whether the last four counts lie on one line, so that any bend is in the smallest pairs.
  [[nodiscard]] bool ends_straight() const {
    const auto last = std::span(points_).last(fewest_points);
    const auto rise = [&](std::size_t to) {
      return (last[to].cost - last[0].cost) / (last[to].size - last[0].size);
    };
    return are_counts_ && std::abs(rise(1) - rise(3)) + std::abs(rise(2) - rise(3)) < 1e-9;
  }

  // Whether the cost of a symbol clearly rises.
  [[nodiscard]] bool is_n_log_n() const {
    const double overhead = n_log_n_.at(1e-9);
    const auto per_symbol = [&](double size) { return (n_log_n_.at(size) - overhead) / size; };
    return score(n_log_n_) + 2 < score(linear_) && power_.parameter > 1.03 &&
           per_symbol(top_) > 1.3 * per_symbol(bottom_) && !ends_straight();
  }

  void judge_power(GrowthFit& fit) const {
    const double slope = top_slope();
    // Where the curve bends, the largest sizes say most about what lies beyond them.
    const bool bends = best_->misfit + 4 * variance_ < power_.misfit;
    fit.exponent = best_ == &linear_ || !bends ? power_.parameter : slope;
    fit.low = fit.exponent - leeway(-1);
    fit.high = fit.exponent + leeway(1);
    fit.is_power = !is_plausible(exponential_) && slope < fit.exponent + 0.5;
    const auto is_near = [&](double degree) {
      return std::abs(fit.exponent - degree) <= 0.3 && fit.low > degree - 0.6 &&
             fit.high < degree + 0.6 && std::abs(slope - degree) < 0.6;
    };
    if (is_plausible(exponential_) && fit.high > 2.5) {
      fit.reason = "a power and an exponential fit alike";
      fit.needs_larger_sizes = true;
    } else if (judge_polynomial(fit)) {
      return;
    } else if (is_almost_linear(fit, slope) && may_turn_quadratic()) {
      fit.is_power = false;
      fit.high = std::max(fit.high, 2.0);
      fit.reason = "n log n and a quadratic fit alike";
      fit.needs_larger_sizes = true;
    } else if (is_almost_linear(fit, slope)) {
      fit.growth = is_n_log_n() ? Growth::n_log_n : Growth::linear;
      fit.exponent = power_.parameter;
      fit.low = fit.exponent - leeway(-1);
      fit.high = fit.exponent + leeway(1);
    } else if (is_near(2) || is_near(3)) {
      fit.growth = is_near(2) ? Growth::quadratic : Growth::cubic;
    } else if (fit.high - fit.low > 0.5) {
      fit.is_power = false;
      fit.reason = "too noisy for this range of sizes";
    } else if (is_plausible(power_) && fit.is_power) {
      fit.reason = fit.exponent > 3 ? "a power above cubic" : "a power between two classes";
    } else {
      fit.is_power = false;
      fit.reason = "no one curve fits all sizes";
    }
  }

  std::vector<Point> points_;
  bool are_counts_;
  double bottom_;
  double top_;
  double outlying_ = 0.3;
  double variance_ = 1e-6;
  Curve linear_, n_log_n_, quadratic_, cubic_, power_, exponential_;
  const Curve* best_ = nullptr;
};

}  // namespace

void set_base(std::span<const Point> points, double base, GrowthFit& fit) {
  const Point& middle = points[(points.size() - 1) / 2];
  const double steps_of_n = points.back().n - middle.n;
  fit.base = base;
  if (steps_of_n > 0)
    fit.base_per_n = std::pow(base, (points.back().size - middle.size) / steps_of_n);
}

bool judge_points(std::vector<Point> points, bool are_counts, GrowthFit& fit) {
  const ModelSelection selection(std::move(points), are_counts);
  selection.judge(fit);
  return selection.fits_every_count();
}

}  // namespace tenua::stats
