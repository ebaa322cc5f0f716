#include "stats/growth/likelihood.hpp"

#include <algorithm>
#include <numbers>

namespace tenua::stats {
namespace {

constexpr std::size_t term_count = std::tuple_size_v<Terms>;

// The normal equations of weighted least squares.
struct NormalEquations {
  std::array<Terms, term_count> products{};
  Terms sums{};

  void add(const Terms& terms, double scale, double target, double weight) {
    for (std::size_t row = 0; row < term_count; ++row) {
      const double weighted = weight * terms[row] * scale;
      sums[row] += weighted * target;
      for (std::size_t column = 0; column < term_count; ++column) {
        products[row][column] += weighted * terms[column] * scale;
      }
    }
  }

  // For the terms whose bit is set. A term that the others can stand in for gets NaN.
  [[nodiscard]] Terms solve(unsigned used) const {
    auto [matrix, factors] = *this;
    const auto is_used = [&](std::size_t term) { return (used >> term & 1U) != 0; };
    for (std::size_t pivot = 0; pivot < term_count; ++pivot) {
      if (!is_used(pivot)) continue;
      if (!(matrix[pivot][pivot] > 1e-10 * products[pivot][pivot])) return {NAN, NAN, NAN};
      for (std::size_t row = 0; row < term_count; ++row) {
        const double part = row == pivot ? 0 : matrix[row][pivot] / matrix[pivot][pivot];
        factors[row] -= part * factors[pivot];
        for (std::size_t column = 0; column < term_count; ++column) {
          matrix[row][column] -= part * matrix[pivot][column];
        }
      }
    }
    for (std::size_t term = 0; term < term_count; ++term) {
      factors[term] = is_used(term) ? factors[term] / matrix[term][term] : 0;
    }
    return factors;
  }

  // The best solution with no negative factor is the plain solution for some of the terms.
  [[nodiscard]] Terms solve_without_negatives() const {
    unsigned present = 0;
    for (std::size_t term = 0; term < term_count; ++term) {
      present |= products[term][term] > 0 ? 1U << term : 0;
    }
    Terms best{};
    double best_gain = 0;
    for (unsigned used = present; used > 0; used = (used - 1) & present) {
      const Terms factors = solve(used);
      if (!(factors[0] >= 0 && factors[1] >= 0 && factors[2] >= 0)) continue;
      if (used == present) return factors;
      const double gain = factors[0] * sums[0] + factors[1] * sums[1] + factors[2] * sums[2];
      if (gain > best_gain) {
        best = factors;
        best_gain = gain;
      }
    }
    return best;
  }
};

double normal_density(double error, double width) {
  const double deviations = error / width;
  return std::exp(-deviations * deviations / 2) * std::numbers::inv_sqrtpi /
         (std::numbers::sqrt2 * width);
}

// Returns the logarithm of the likelihood, and for each error the chance that it is a normal one.
double weigh_errors(std::span<const double> errors, double noise, std::span<double> weights) {
  constexpr double slowed_share = 0.15;
  constexpr double hastened_share = 0.02;
  constexpr double lasting_share = 0.4;
  constexpr double drift = 0.5;             // of a lasting disturbance, from one point to the next
  constexpr double most_lasting_error = 3;  // twenty times as slow
  double likelihood = 1;
  double lasts = 0;
  for (std::size_t index = 0; index < errors.size(); ++index) {
    const double error = errors[index];
    const double far = 1 + std::abs(error);
    const double normal = (1 - lasts) * (1 - slowed_share) * normal_density(error, noise);
    double disturbed = error > 0 ? slowed_share : hastened_share * 3 / (far * far);
    disturbed *= (1 - lasts) / (far * far);
    if (lasts > 0 && error > 0 && error < most_lasting_error) {
      disturbed += lasts * normal_density(error - errors[index - 1], drift);
    }
    likelihood *= normal + disturbed;
    weights[index] = normal / (normal + disturbed);
    lasts = error > 0 ? lasting_share * (1 - weights[index]) : 0;
  }
  return std::log(likelihood);
}

}  // namespace

// Expectation and maximisation: the weights follow from the curve, and the next curve from the
// weights. The first curve has the least squared errors as shares of the costs, on which a slow
// timing has little pull.
Likelihood fit_timings(std::span<const Point> points, std::span<const Terms> terms) {
  constexpr int most_rounds = 12;
  // A few points can agree by chance, so this much noise counts as one more of them.
  constexpr double usual_noise = 0.2;
  std::vector<double> errors(points.size());
  std::vector<double> weights(points.size(), 1);
  std::vector<double> fitted;
  for (const Point& point : points) fitted.push_back(point.cost);
  Likelihood best;
  for (int round = 0; round < most_rounds; ++round) {
    NormalEquations equations;
    for (std::size_t index = 0; index < points.size(); ++index) {
      equations.add(terms[index], 1 / fitted[index], 1 + errors[index], weights[index]);
    }
    const Terms factors = equations.solve_without_negatives();
    double squares = usual_noise * usual_noise;
    double count = 1;
    for (std::size_t index = 0; index < points.size(); ++index) {
      const Terms& own = terms[index];
      fitted[index] = factors[0] * own[0] + factors[1] * own[1] + factors[2] * own[2];
      const double error = errors[index] = std::log(points[index].cost / fitted[index]);
      const double weight = round == 0 ? 1 / (1 + 4 * error * error) : weights[index];
      squares += weight * error * error;
      count += weight;
    }
    const double noise = std::sqrt(squares / count);
    const double score =
        weigh_errors(errors, noise, weights) - std::pow(usual_noise / noise, 2) / 2;
    const double gain = score - best.score;
    if (gain > 0) best = {score, factors, noise, errors};
    if (!(gain > 0.05)) break;
  }
  return best;
}

}  // namespace tenua::stats
