#include <fmt/format.h>
#include <gmock/gmock.h>

#include <span>

#include "stats/growth/ruling.hpp"
#include "unit/stats/growth/simulation.hpp"

namespace tenua::stats {
namespace {

constexpr std::array three_decades{Sweep{10, 10240, 2, 0}, Sweep{1, 1024, 2, 0},
                                   Sweep{10, 10000, 3.16, 0}};
constexpr std::array short_sweeps{Sweep{1, 14, 1, 1}, Sweep{1, 20, 1, 1}, Sweep{1, 100, 1, 1},
                                  Sweep{10, 640, 2, 0}, Sweep{10, 10000, 10, 0}};

// The shares of some runs.
struct Rulings {
  double within = 0;
  double exceeded = 0;
};

// Runs each sweep on each kind of machine in turn.
Rulings simulate(Growth growth, GrowthLimit limit, std::span<const Sweep> sweeps, std::size_t runs,
                 bool is_hidden = false, std::uint64_t seed = 0) {
  Noise noise(seed + static_cast<std::uint64_t>(growth));
  Rulings shares;
  for (std::size_t run = 0; run < runs; ++run) {
    std::vector<Point> points = true_costs(growth, sweeps[run % sweeps.size()], noise);
    if (is_hidden) points = hidden(points, noise);
    points = measured(points, all_machines[run % all_machines.size()], noise);
    const Ruling::Kind kind = rule(fit_growth(points, false), limit).kind;
    shares.within += kind == Ruling::within ? 1.0 / static_cast<double>(runs) : 0;
    shares.exceeded += kind == Ruling::exceeded ? 1.0 / static_cast<double>(runs) : 0;
  }
  return shares;
}

TEST(GrowthGate, PassesMostLinearRunsOverThreeDecadesAndFailsAlmostNone) {
  for (const Growth growth : {Growth::linear, Growth::n_log_n}) {
    const Rulings shares = simulate(growth, GrowthLimit::linear, three_decades, 420);
    EXPECT_LT(shares.exceeded, 0.01);
    EXPECT_GT(shares.within, growth == Growth::linear ? 0.65 : 0.5);
  }
}

TEST(GrowthGate, FailsMostQuadraticRunsOverThreeDecadesAndPassesAlmostNone) {
  const Rulings shares = simulate(Growth::quadratic, GrowthLimit::linear, three_decades, 420);
  EXPECT_LT(shares.within, 0.01);
  EXPECT_GT(shares.exceeded, 0.85);
}

TEST(GrowthGate, TellsQuadraticFromCubic) {
  const Rulings quadratic = simulate(Growth::quadratic, GrowthLimit::quadratic, three_decades, 315);
  EXPECT_LT(quadratic.exceeded, 0.01);
  EXPECT_GT(quadratic.within, 0.6);
  const Rulings cubic = simulate(Growth::cubic, GrowthLimit::quadratic, three_decades, 315);
  EXPECT_LT(cubic.within, 0.01);
  EXPECT_GT(cubic.exceeded, 0.6);
}

TEST(GrowthGate, TellsExponentialFromCubic) {
  const auto small_steps = std::span(short_sweeps).first(2);
  const Rulings shares = simulate(Growth::exponential, GrowthLimit::polynomial, small_steps, 210);
  EXPECT_LT(shares.within, 0.01);
  EXPECT_GT(shares.exceeded, 0.85);
  EXPECT_LT(simulate(Growth::cubic, GrowthLimit::polynomial, small_steps, 210).exceeded, 0.01);
}

TEST(GrowthGate, IsSeldomWrongOnShortSweeps) {
  EXPECT_LT(simulate(Growth::linear, GrowthLimit::linear, short_sweeps, 420).exceeded, 0.01);
  EXPECT_LT(simulate(Growth::quadratic, GrowthLimit::linear, short_sweeps, 420).within, 0.01);
}

TEST(GrowthGate, IsSeldomWrongWhereFixedCostsHideTheGrowth) {
  EXPECT_LT(simulate(Growth::linear, GrowthLimit::linear, three_decades, 420, true).exceeded, 0.01);
  EXPECT_LT(simulate(Growth::quadratic, GrowthLimit::linear, three_decades, 630, true).within,
            0.01);
}

// The table in docs/experiments.md, on seeds that the thresholds were not set by.
TEST(GrowthGate, DISABLED_Calibration) {
  const auto row = [](Growth growth, GrowthLimit limit, bool keeps_to_it) {
    fmt::print("| {} | `{}` |", growth_name(growth), limit_name(limit));
    for (int column = 0; column < 3; ++column) {
      const auto sweeps = column == 1 ? std::span<const Sweep>(short_sweeps) : three_decades;
      const auto [within, exceeded] = simulate(growth, limit, sweeps, 4200, column == 2, 1000);
      const double wrong = keeps_to_it ? exceeded : within;
      fmt::print(" {:.0f}%, {:.2f}% |", 100 * (within + exceeded - wrong), 100 * wrong);
      EXPECT_LT(wrong, 0.01);
    }
    fmt::print("\n");
  };
  row(Growth::linear, GrowthLimit::linear, true);
  row(Growth::n_log_n, GrowthLimit::linear, true);
  row(Growth::quadratic, GrowthLimit::linear, false);
  row(Growth::quadratic, GrowthLimit::quadratic, true);
  row(Growth::cubic, GrowthLimit::quadratic, false);
}

TEST(GrowthGate, DoesNotPassACostThatGrowsMoreSlowlyThanItsInput) {
  std::vector<Point> points;
  for (double size = 12; size < 20'000; size *= 2) {
    points.push_back({size, size, 1e5 * std::pow(size, 0.48)});
  }
  const GrowthFit fit = fit_growth(points, false);
  EXPECT_EQ(rule(fit, GrowthLimit::linear).kind, Ruling::undecided);
  EXPECT_EQ(fit.reason, "an overhead hides the growth");
}

}  // namespace
}  // namespace tenua::stats
