#include "stats/growth/curve.hpp"

#include <algorithm>
#include <numeric>

namespace tenua::stats {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& first, const Vector& second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

// Least squares by Gram-Schmidt, which copes with columns of very different scales.
Vector solve(std::vector<Vector> columns, Vector target) {
  const std::size_t count = columns.size();
  columns.push_back(std::move(target));
  std::vector<Vector> parts(count, Vector(count + 1));
  for (std::size_t own = 0; own < count; ++own) {
    const double length = dot(columns[own], columns[own]);
    for (std::size_t later = own + 1; later <= count; ++later) {
      const double part = parts[own][later] = dot(columns[own], columns[later]) / length;
      for (std::size_t row = 0; row < columns[own].size(); ++row) {
        columns[later][row] -= part * columns[own][row];
      }
    }
  }
  Vector factors(count);
  for (std::size_t own = count; own-- > 0;) {
    factors[own] = parts[own][count];
    for (std::size_t later = own + 1; later < count; ++later) {
      factors[own] -= parts[own][later] * factors[later];
    }
  }
  return factors;
}

void fit_factors(std::span<const Point> points, double outlying, Curve& curve) {
  constexpr int rounds = 8;
  std::vector<Vector> values;
  for (const Shape& shape : curve.shapes) {
    Vector& column = values.emplace_back();
    for (const Point& point : points) column.push_back(shape(point.size));
  }
  // The first round takes the costs themselves for the curve.
  Vector fitted;
  for (const Point& point : points) fitted.push_back(point.cost);
  curve.misfit = INFINITY;
  for (int round = 0; round < rounds; ++round) {
    std::vector<Vector> columns = values;
    Vector target(points.size());
    for (std::size_t row = 0; row < points.size(); ++row) {
      const double error = std::log(points[row].cost / fitted[row]);
      const double weight = std::sqrt(outlying / std::max(std::abs(error), outlying));
      for (Vector& column : columns) column[row] *= weight / fitted[row];
      target[row] = weight * (1 + error);
    }
    const Vector factors = solve(std::move(columns), std::move(target));
    double misfit = 0;
    for (std::size_t row = 0; row < points.size(); ++row) {
      fitted[row] = 0;
      for (std::size_t shape = 0; shape < values.size(); ++shape) {
        fitted[row] += factors[shape] * values[shape][row];
      }
      const double error = std::abs(std::log(points[row].cost / fitted[row]));
      misfit += error < outlying ? error * error : outlying * (2 * error - outlying);
    }
    if (round == 0 || misfit < curve.misfit) curve.factors = factors;
    if (!(misfit < curve.misfit * 0.999)) break;  // NaN too: the curve went below zero
    curve.misfit = misfit;
  }
}

}  // namespace

double Curve::at(double size) const {
  double sum = 0;
  for (std::size_t index = 0; index < shapes.size(); ++index) {
    sum += factors[index] * shapes[index](size);
  }
  return sum;
}

double Curve::leading_share(double size) const {
  return factors.back() * shapes.back()(size) / at(size);
}

Curve fit_curve(std::span<const Point> points, std::vector<Shape> shapes, double outlying) {
  constexpr double largest_correction = 0.25;
  const Point& top = points.back();
  Curve curve;
  curve.shapes = std::move(shapes);
  for (;;) {
    fit_factors(points, outlying, curve);
    if (curve.shapes.size() == 1) return curve;
    Vector terms;
    for (std::size_t index = 0; index + 1 < curve.shapes.size(); ++index) {
      terms.push_back(curve.factors[index] * curve.shapes[index](top.size));
    }
    const auto worst = std::min_element(terms.begin(), terms.end());
    if (curve.exists() && curve.factors.back() > 0 && *worst > -largest_correction * top.cost) {
      return curve;
    }
    curve.shapes.erase(curve.shapes.begin() + (worst - terms.begin()));
  }
}

Curve fit_best(const std::function<Curve(double)>& fit, double least, double most) {
  constexpr int coarse_steps = 24;
  constexpr int halvings = 10;
  Curve best;
  const auto attempt = [&](double parameter) {
    if (!(parameter >= least && parameter <= most)) return;
    Curve curve = fit(parameter);
    curve.parameter = parameter;
    if (curve.misfit < best.misfit) best = std::move(curve);
  };
  double step = std::pow(most / least, 1.0 / coarse_steps);
  for (int index = 0; index < coarse_steps; ++index) attempt(least * std::pow(step, index + 0.5));
  for (int halving = 0; halving < halvings; ++halving) {
    step = std::sqrt(step);
    const double middle = best.parameter;
    attempt(middle / step);
    attempt(middle * step);
  }
  return best;
}

double median_slope(std::span<const Point> points) {
  Vector slopes;
  for (std::size_t second = 1; second < points.size(); ++second) {
    for (const Point& first : points.first(second)) {
      slopes.push_back(std::log(points[second].cost / first.cost) /
                       std::log(points[second].size / first.size));
    }
  }
  return median(std::move(slopes));
}

double median(std::vector<double> values) {
  if (values.empty()) return NAN;
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace tenua::stats
