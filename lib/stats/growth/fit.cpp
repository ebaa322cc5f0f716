#include "stats/growth/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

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

}  // namespace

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
  const auto is_as_first = [&](const Point& point) { return point.cost == points[0].cost; };
  if (are_counts && points.back().size >= least_span * points[0].size &&
      std::all_of(points.begin(), points.end(), is_as_first)) {
    fit.growth = Growth::linear;
    fit.exponent = fit.low = fit.high = 0;
    return fit;
  }
  if (!are_counts) drop_small_times(points);
  const bool is_exact = judge_points(thinned(points), are_counts, fit);
  if (!are_counts || is_exact || fit.growth != Growth::unclear) return fit;
  return fit_tail(points, fit);
}

}  // namespace tenua::stats
