#include "stats/growth/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "stats/growth/evidence.hpp"
#include "stats/growth/model_selection.hpp"

namespace tenua::stats {
namespace {

Point middle_of(std::span<const Point> points) {
  const auto middle = [&](double Point::*field) {
    std::vector<double> values;
    for (const Point& point : points) values.push_back(point.*field);
    return median(std::move(values));
  };
  return {middle(&Point::n), middle(&Point::size), middle(&Point::cost)};
}

std::vector<Point> one_for_each_size(std::vector<Point> points) {
  std::sort(points.begin(), points.end(),
            [](const Point& first, const Point& second) { return first.size < second.size; });
  std::vector<Point> merged;
  for (auto start = points.begin(); start != points.end();) {
    const auto end = std::find_if(start, points.end(),
                                  [&](const Point& point) { return point.size != start->size; });
    merged.push_back(middle_of({start, end}));
    start = end;
  }
  return merged;
}

// The medians of odd runs of neighbours: they lie on any rising curve that the points lie on.
std::vector<Point> thinned(std::span<const Point> points) {
  constexpr std::size_t most_points = 48;
  const std::size_t run = (points.size() + most_points - 1) / most_points | 1U;
  std::vector<Point> kept;
  for (std::size_t start = points.size() % run; start < points.size(); start += run) {
    kept.push_back(middle_of(points.subspan(start, run)));
  }
  return kept;
}

// Neighbours in time are disturbed together, so a dense run of sizes is little more evidence than
// its median. Small sizes stay apart, since they alone show the fixed cost.
std::vector<Point> thinned_in_proportion(std::span<const Point> points) {
  constexpr std::size_t runs = 20;
  const double widest = std::pow(points.back().size / points.front().size, 1.0 / runs);
  const std::size_t longest = points.size() / runs | 1U;
  std::vector<Point> kept;
  for (std::size_t start = 0, run = 1; start < points.size(); start += run) {
    const std::span<const Point> rest = points.subspan(start);
    run = 1;
    while (run + 2 <= std::min(longest, rest.size()) &&
           rest[run + 1].size < widest * rest[0].size) {
      run += 2;
    }
    kept.push_back(middle_of(rest.first(run)));
  }
  return kept;
}

// The first pairs of a run meet cold caches, and the smallest are mostly noise. Where there are
// points to spare, those are left out.
void drop_small_times(std::vector<Point>& points) {
  constexpr double widest_span = 1500;
  auto start = points.begin();
  const auto left = [&] { return static_cast<std::size_t>(points.end() - start); };
  while (left() > 2 * fewest_points && start->size * widest_span < points.back().size) ++start;
  while (left() > fewest_points && start->cost > 1.5 * (start + 1)->cost) ++start;
  points.erase(points.begin(), start);
}

// An algorithm may change its method at some size. If one curve fits all its counts from there on,
// that is its growth. Otherwise the fit to the whole stands.
GrowthFit fit_tail(std::span<const Point> points, const GrowthFit& whole) {
  for (;;) {
    const double from = 1.2 * points.front().size;
    while (!points.empty() && points.front().size < from) points = points.subspan(1);
    if (points.size() <= fewest_points) return whole;
    GrowthFit fit;
    fit.points = whole.points;
    if (!judge_points(thinned(points), true, fit)) continue;
    return fit.growth == Growth::unclear ? whole : fit;
  }
}

GrowthFit fit_counts(std::span<const Point> points, GrowthFit fit) {
  const auto is_as_first = [&](const Point& point) { return point.cost == points[0].cost; };
  if (points.back().size >= least_span * points[0].size &&
      std::all_of(points.begin(), points.end(), is_as_first)) {
    fit.growth = Growth::linear;
    fit.exponent = fit.low = fit.high = 0;
    return fit;
  }
  const bool is_exact = judge_points(thinned(points), true, fit);
  return is_exact || fit.growth != Growth::unclear ? fit : fit_tail(points, fit);
}

void bound_counts(GrowthFit& fit) {
  constexpr std::array highest{Growth::n_log_n, Growth::quadratic, Growth::cubic};
  constexpr std::array<double, 3> degrees{1, 2, INFINITY};
  const bool is_named = fit.growth != Growth::unclear;
  for (std::size_t index = 0; index < degrees.size(); ++index) {
    if (is_named ? fit.growth > highest[index] : fit.low > degrees[index] + 0.3) {
      fit.exceeds = static_cast<GrowthLimit>(index);
    } else if (!fit.keeps_to && (is_named || (fit.is_power && fit.high <= degrees[index]))) {
      fit.keeps_to = static_cast<GrowthLimit>(index);
    }
  }
}

Growth class_of(const Evidence& evidence) {
  if (evidence.keeps_to == GrowthLimit::linear) return Growth::linear;
  if (evidence.exceeds == GrowthLimit::polynomial) return Growth::exponential;
  if (!evidence.exceeds || !evidence.keeps_to) return Growth::unclear;
  if (evidence.keeps_to == GrowthLimit::quadratic && evidence.degree > 1.5)
    return Growth::quadratic;
  const bool is_cubic = evidence.exceeds == GrowthLimit::quadratic && evidence.degree == 3;
  return is_cubic ? Growth::cubic : Growth::unclear;
}

void explain_unclear_times(const Evidence& evidence, double span, GrowthFit& fit) {
  if (evidence.exceeds && evidence.keeps_to &&
      static_cast<int>(*evidence.exceeds) + 1 == static_cast<int>(*evidence.keeps_to)) {
    fit.reason = evidence.degree > 3 ? "a power above cubic" : "a power between two classes";
    return;
  }
  fit.needs_larger_sizes = true;
  fit.needs_less_noise = evidence.is_noisy;
  if (evidence.exceeds) {
    fit.reason =
        fmt::format("more than {}, but several classes fit", limit_name(*evidence.exceeds));
  } else if (evidence.keeps_to) {
    fit.reason = fmt::format("at most {}, but several classes fit", limit_name(*evidence.keeps_to));
  } else if (evidence.is_hidden && span >= least_span) {
    fit.reason = "an overhead hides the growth";
  } else if (span < least_timed_span) {
    fit.reason =
        fmt::format("the largest size must be at least {} times the smallest", least_timed_span);
  } else {
    fit.reason = evidence.is_noisy ? "noise hides the growth" : "several classes fit";
  }
}

GrowthFit fit_times(std::vector<Point> points, GrowthFit fit) {
  drop_small_times(points);
  const Evidence evidence = weigh_timings(thinned_in_proportion(points));
  fit.exceeds = evidence.exceeds;
  fit.keeps_to = evidence.keeps_to;
  fit.growth = class_of(evidence);
  if (fit.growth == Growth::unclear) {
    explain_unclear_times(evidence, points.back().size / points.front().size, fit);
    if (fit.needs_larger_sizes) return fit;  // a figure would only be that of the noise
  }
  GrowthFit figures = fit;
  figures.growth = Growth::unclear;
  judge_points(thinned(points), false, figures);
  if (figures.growth == Growth::n_log_n && fit.growth == Growth::linear)
    fit.growth = figures.growth;
  if (fit.growth == Growth::exponential) {
    set_base(points, figures.growth == fit.growth ? figures.base : std::exp(evidence.rate), fit);
  } else if (std::abs(figures.exponent - evidence.degree) <= 0.3) {
    fit.exponent = figures.exponent;
    fit.low = figures.low;
    fit.high = figures.high;
  } else {
    fit.exponent = evidence.degree;
  }
  return fit;
}

}  // namespace

std::string_view limit_name(GrowthLimit limit) {
  constexpr std::array names{"linear", "quadratic", "polynomial"};
  return names[static_cast<std::size_t>(limit)];
}

std::string_view growth_name(Growth growth) {
  constexpr std::array names{"linear", "n log n", "quadratic", "cubic", "exponential", "unclear"};
  return names[static_cast<std::size_t>(growth)];
}

GrowthFit fit_growth(std::vector<Point> points, bool are_counts) {
  points = one_for_each_size(std::move(points));
  GrowthFit fit;
  fit.points = points.size();
  if (points.size() < fewest_points) {
    fit.reason = fmt::format("too few points: {} sizes are needed", fewest_points);
    return fit;
  }
  if (!are_counts) return fit_times(std::move(points), fit);
  fit = fit_counts(points, fit);
  bound_counts(fit);
  return fit;
}

}  // namespace tenua::stats
