// Fits a curve, such as c + b * size + a * size^2, to costs in log space: an error of 10% weighs
// the same at every size. Each round solves a linear least-squares problem for the relative errors
// (Gauss-Newton), and gives less weight to points that lie far out (Huber), since one interrupted
// timing should not bend a curve.
#pragma once

#include <cmath>
#include <functional>
#include <span>
#include <vector>

namespace tenua::stats {

struct Point {
  double n;
  double size;  // in symbols
  double cost;  // above 0
};

using Shape = std::function<double(double size)>;

struct Curve {
  // A sum of shapes, the fastest growing last. Its factor is positive.
  std::vector<Shape> shapes;
  std::vector<double> factors;
  double misfit = INFINITY;  // the sum of squared errors in log space, far points counting less
  double parameter = NAN;    // see fit_best()

  [[nodiscard]] bool exists() const { return std::isfinite(misfit); }
  [[nodiscard]] double at(double size) const;
  // The part of at(size) that is due to the last shape.
  [[nodiscard]] double leading_share(double size) const;
};

// The points are in order of size. Errors above `outlying` count in proportion, not squared. A
// lower shape may have a negative factor only as a small correction, or else curves could imitate
// each other.
Curve fit_curve(std::span<const Point> points, std::vector<Shape> shapes, double outlying);

// The best of the curves that a positive parameter between two bounds gives.
Curve fit_best(const std::function<Curve(double)>& fit, double least, double most);

// The median of the slopes between all pairs of points on log axes (Theil and Sen).
double median_slope(std::span<const Point> points);

double median(std::vector<double> values);

}  // namespace tenua::stats
