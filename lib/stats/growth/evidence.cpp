#include "stats/growth/evidence.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <tuple>
#include <vector>

#include "stats/growth/likelihood.hpp"

namespace tenua::stats {
namespace {

// Differences of scores, which are natural logarithms.
constexpr double lead_to_exceed = 6;
constexpr double lead_to_keep = 3;
constexpr double near_tie = 2;

constexpr double exponential_degree = INFINITY;

// A curve whose leading term makes up most of its growth at the largest size.
struct Candidate {
  double degree = 0;
  double rate = NAN;  // of an exponential: its slope on log axes at the largest size
  std::vector<Terms> terms;
  Likelihood fit;

  [[nodiscard]] double part(std::size_t term, std::size_t point) const {
    return fit.factors[term] * terms[point][term];
  }
  [[nodiscard]] double growing_part(std::size_t point) const {
    return part(1, point) + part(2, point);
  }
  [[nodiscard]] double at(std::size_t point) const { return part(0, point) + growing_part(point); }
};

class Candidates {
 public:
  explicit Candidates(std::span<const Point> points) : points_(points), top_(points.size() - 1) {
    for (const double degree : {0.5, 1.0, 1.25}) add(degree, 0, power(degree));
    add(1, 0, [top = points.back().size](double x) { return x * std::log(1 + x * top); });
    for (const double degree : {1.5, 1.75, 2.0, 2.25, 2.5, 3.0, 3.5, 4.0, 5.0, 6.5, 9.0}) {
      add(degree, 1, power(degree));
    }
    add(3, 2, power(3));
    add_exponentials();
  }

  // The likeliest of those with a degree in this range.
  [[nodiscard]] const Candidate& best(double least = 0, double most = exponential_degree) const {
    const Candidate* found = nullptr;
    for (const Candidate& one : all_) {
      const bool is_better = found == nullptr || one.fit.score > found->fit.score;
      if (one.degree >= least && one.degree <= most && is_better) found = &one;
    }
    return *found;
  }

  [[nodiscard]] bool exceeds(double degree) const {
    const Candidate& steep = best(degree + 0.5);
    const double innocent = most_innocent_excess(steep, degree);
    const double last = excess(steep, degree, top_);
    // A sudden rise has to show before the last point.
    const bool is_sudden = steep.degree > degree + 1 && excess(steep, degree, top_ - 1) < innocent;
    return steep.fit.score > best(0, degree + 0.25).fit.score + lead_to_exceed &&
           last >= innocent && !is_sudden;
  }

  // Over a few small sizes a high power looks like an exponential, but no unifier has one.
  [[nodiscard]] bool is_exponential() const {
    const double score = best(exponential_degree).fit.score;
    return score > best(0, 3.5).fit.score + lead_to_exceed &&
           score > best().fit.score - near_tie / 2 && exceeds(1);
  }

  // The next degree has to be ruled out. Far steeper curves can pass through any last point, so
  // they count only if they rise beyond doubt.
  [[nodiscard]] bool keeps_to(double degree, double next) const {
    const Candidate& flat = best(0, degree + 0.25);
    const auto is_better = [&](const Candidate& other) {
      return other.fit.score > flat.fit.score + near_tie &&
             excess(other, degree, top_) >= most_innocent_excess(other, degree);
    };
    // One lasting disturbance can fake a small rise.
    const double lead = flat.at(top_) < 16 * flat.at(0) ? lead_to_keep + near_tie : lead_to_keep;
    return flat.fit.score > best(next, next + 0.5).fit.score + lead &&
           std::none_of(all_.begin(), all_.end(), is_better) && !is_hidden(flat) &&
           span() >= least_timed_span;
  }

  // A unifier reads its input, so a cost that grows more slowly than that is still mostly fixed.
  [[nodiscard]] bool is_hidden(const Candidate& curve) const {
    constexpr double least_rise = 6;
    return curve.at(top_) < least_rise * curve.at(0) ||
           best(0, 0.5).fit.score > best(1).fit.score + near_tie / 2;
  }

 private:
  // Of the size as a share of the largest.
  using Term = std::function<double(double)>;

  [[nodiscard]] double span() const { return points_.back().size / points_.front().size; }

  static Term power(double degree) {
    return [degree](double x) { return std::pow(x, degree); };
  }

  // A lower degree of 0 stands for no lower term.
  const Candidate& add(double degree, double lower, const Term& leading, double rate = NAN) {
    Candidate curve{degree, rate, {}, {}};
    for (const Point& point : points_) {
      const double x = point.size / points_.back().size;
      curve.terms.push_back({1, lower == 0 ? 0 : lower == 1 ? x : x * x, leading(x)});
    }
    curve.fit = fit_timings(points_, curve.terms);
    if (curve.part(2, top_) < 2 * curve.part(1, top_)) {
      // It has turned into a curve of the lower degree. The nearest one of its own degree stands
      // in: that in which the leading term takes over at half the largest size.
      const double factor = std::clamp(std::pow(0.5, lower) / leading(0.5), 2.0, 16.0);
      for (Terms& terms : curve.terms) terms = {1, 0, terms[1] + factor * terms[2]};
      curve.fit = fit_timings(points_, curve.terms);
    }
    // A lower term has to earn its place, and so has an unusual degree.
    const bool is_usual = degree == 1 || degree == 2 || degree == 3;
    curve.fit.score -= (curve.fit.factors[1] > 0 ? 1 : 0) + (is_usual ? 0 : 1);
    return all_.emplace_back(std::move(curve));
  }

  void add_exponentials() {
    const auto add_rate = [&](double rate) {
      add(
          exponential_degree, 1, [rate](double x) { return std::exp(rate * (x - 1)); }, rate);
    };
    constexpr double least_rate = 4;
    constexpr int coarse_steps = 7;
    constexpr int halvings = 4;
    double step = 1.5;
    for (int index = 0; index < coarse_steps; ++index) add_rate(least_rate * std::pow(step, index));
    for (int halving = 0; halving < halvings; ++halving) {
      step = std::sqrt(step);
      const double middle = best(exponential_degree).rate;
      if (middle / step >= least_rate) add_rate(middle / step);
      add_rate(middle * step);
    }
  }

  // The first point at which the fixed cost is the smaller part.
  [[nodiscard]] std::size_t knee(const Candidate& curve) const {
    std::size_t point = 0;
    while (point < top_ && curve.growing_part(point) < curve.part(0, point)) ++point;
    return point;
  }

  // By what factor the curve has outgrown that degree, from its knee up to the point.
  [[nodiscard]] double excess(const Candidate& curve, double degree, std::size_t point) const {
    const std::size_t first = knee(curve);
    return curve.growing_part(point) / curve.growing_part(first) /
           std::pow(points_[point].size / points_[first].size, degree);
  }

  // Page faults, cache misses and a shared core make a step several times as dear as the pairs
  // grow. That looks much like a steeper term taking over from a lower one, and within a narrow
  // range of sizes it can look like a plain steep curve.
  [[nodiscard]] double most_innocent_excess(const Candidate& curve, double degree) const {
    const std::size_t first = knee(curve);
    if (curve.degree < degree + 0.75 || curve.part(1, first) > curve.part(2, first)) return 10;
    return span() < 300 ? 6 : 3;
  }

  std::span<const Point> points_;
  std::size_t top_;
  std::vector<Candidate> all_;
};

}  // namespace

Evidence weigh_timings(std::span<const Point> points) {
  const Candidates candidates(points);
  Evidence evidence;
  if (candidates.is_exponential()) {
    evidence.exceeds = GrowthLimit::polynomial;
  } else if (candidates.exceeds(2)) {
    evidence.exceeds = GrowthLimit::quadratic;
  } else if (candidates.exceeds(1)) {
    evidence.exceeds = GrowthLimit::linear;
  }
  // From the highest limit down, so that the lowest stays.
  for (const auto& [limit, degree, next] :
       {std::tuple(GrowthLimit::polynomial, 5.0, exponential_degree),
        std::tuple(GrowthLimit::quadratic, 2.0, 3.0), std::tuple(GrowthLimit::linear, 1.0, 2.0)}) {
    if (evidence.exceeds < limit && candidates.keeps_to(degree, next)) evidence.keeps_to = limit;
  }
  constexpr std::array lowest{1.5, 2.5, exponential_degree};
  constexpr std::array highest{1.25, 2.25, 9.0};
  const Candidate& best =
      candidates.best(evidence.exceeds ? lowest[static_cast<std::size_t>(*evidence.exceeds)] : 0,
                      evidence.keeps_to ? highest[static_cast<std::size_t>(*evidence.keeps_to)]
                                        : exponential_degree);
  evidence.degree = best.degree;
  evidence.rate = best.rate / points.back().size;
  evidence.is_hidden = candidates.is_hidden(best);
  const auto is_disturbed = [](double error) { return std::abs(error) > 0.5; };
  evidence.is_noisy = best.fit.noise > 0.12 || std::ranges::any_of(best.fit.errors, is_disturbed);
  return evidence;
}

}  // namespace tenua::stats
