#include "diagnose/growth_probe.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "diagnose/examiner.hpp"
#include "generate/generator.hpp"
#include "syntax/unicode.hpp"

namespace tenua::diagnose {
namespace {

using stats::Ruling;

// The likeliest to be the worst come first, in case the time ends.
constexpr auto unification_families =
    std::to_array<std::string_view>({"twin", "std6", "chain", "std5", "std1", "deep"});
constexpr auto matching_families = std::to_array<std::string_view>({"std1", "deep"});

constexpr double dear_seconds = 0.03;
constexpr double dear_steps = 2e6;
constexpr double large_symbols = 60'000;
constexpr int most_extensions = 2;  // each to thrice the cost and the size

GrowthClass class_of(const stats::GrowthFit& fit) {
  switch (fit.growth) {
    case stats::Growth::linear:
    case stats::Growth::n_log_n:
      return GrowthClass::linear;
    case stats::Growth::quadratic:
      return GrowthClass::quadratic;
    case stats::Growth::cubic:
      return GrowthClass::polynomial;
    case stats::Growth::exponential:
      return GrowthClass::exponential;
    default:
      const bool is_between =
          stats::rule(fit, stats::GrowthLimit::quadratic).kind == Ruling::exceeded &&
          stats::rule(fit, stats::GrowthLimit::polynomial).kind == Ruling::within;
      return is_between ? GrowthClass::polynomial : GrowthClass::undecided;
  }
}

class FamilyProbe {
 public:
  FamilyProbe(std::string_view family, const TestOptions& options, Subject& subject, Timer& timer,
              std::vector<Trial>& wrong)
      : family_(family), options_(options), subject_(subject), timer_(timer), wrong_(wrong) {}

  // Goes on from where the last call stopped.
  void run(double until) {
    until_ = until;
    climb(std::pow(3, extensions_));
    for (int round = 0; round < 2 && !subject_.counts_steps(); ++round) repeat();
    fit_ = stats::fit_growth(points_, subject_.counts_steps());
    if (!is_late()) ++extensions_;
  }
  // A series that was cut short may look linear only because its sizes are small.
  [[nodiscard]] bool wants_more() const {
    if (extensions_ == 0) return class_of(fit_) != GrowthClass::exponential;
    return class_of(fit_) == GrowthClass::undecided && extensions_ <= most_extensions;
  }
  // Whether it takes pairs many times as large as the other does, at no more cost.
  [[nodiscard]] bool outruns(const FamilyProbe& other) const {
    const stats::Point& last = other.points_.back();
    return std::ranges::any_of(points_, [&](const stats::Point& point) {
      return point.size >= 3 * last.size && point.cost <= last.cost;
    });
  }

  [[nodiscard]] bool has_pairs() const { return !points_.empty() || has_failed_; }
  [[nodiscard]] const stats::GrowthFit& fit() const { return fit_; }
  [[nodiscard]] FamilyGrowth result() const {
    FamilyGrowth result{
        .family = std::string(family_), .growth = class_of(fit_), .remark = ending_};
    if (ending_.empty() && has_long_answers_ && result.growth > GrowthClass::linear) {
      result.remark =
          "its answers are far longer than the problems, which triangular ones need not be";
    }
    if (!points_.empty()) {
      result.n = static_cast<std::uint64_t>(points_.back().n);
      result.cost = points_.back().cost;
    }
    if (options_.max_growth) result.ruling = stats::rule(fit_, *options_.max_growth);
    return result;
  }
  // Whether the series ended at a limit of the program's that says nothing about its growth.
  [[nodiscard]] bool is_barred() const { return is_ended_ && !has_run_away_; }

 private:
  [[nodiscard]] bool is_late() const { return timer_.now() > until_; }

  [[nodiscard]] std::string problem_at(std::uint64_t n) const {
    GeneratorOptions drawn;
    drawn.sizes = Sizes(n);
    drawn.restrictions = options_.restrictions;
    const std::string problem = make_generator(family_, drawn)->problem(0);
    return problem.empty() || !options_.record.matches ? problem
                                                       : adapted(problem, options_).value_or("");
  }

  void end_at(const Trial& trial, std::uint64_t n) {
    is_ended_ = has_failed_ = true;
    has_run_away_ = trial.shows(symptom::timeout | symptom::limit);
    std::string_view what = "is wrong";
    if (trial.shows(symptom::crash)) what = "dies";
    if (trial.shows(symptom::overflow)) what = "meets a recursion limit";
    if (trial.shows(symptom::timeout)) what = "gives no answer in time";
    if (trial.shows(symptom::limit)) what = "meets a limit on memory or size";
    if (trial.shows(symptom::garbled)) what = "writes something unreadable";
    ending_ = fmt::format("it {} at n = {}", what, n);
    if (trial.shows(symptom::silent) && !trial.last_words.empty())
      ending_ += fmt::format(" ({})", excerpt(trial.last_words, 60));
    if (trial.shows(symptom::any & ~symptom::silent)) wrong_.push_back(trial);
  }

  // Doubles n, or goes as far as an exponential through the last points would take to treble.
  [[nodiscard]] std::uint64_t next_n() const {
    if (points_.empty()) return 2;
    const stats::Point& last = points_.back();
    double step = last.n < 64 ? last.n / 3 : last.n * 0.6;
    if (points_.size() > 2) {
      const stats::Point& earlier = points_[points_.size() - 3];
      const double rate = std::log(last.cost / earlier.cost) / (last.n - earlier.n);
      if (rate > 0) step = std::min(step, std::log(2.5) / rate);
    }
    return static_cast<std::uint64_t>(last.n + std::max(step, 1.0));
  }

  [[nodiscard]] bool is_dear(double cost, double scale) const {
    if (subject_.counts_steps()) return cost > scale * dear_steps;
    const double fixed =
        points_.empty() ? cost : std::ranges::min(points_, {}, &stats::Point::cost).cost;
    return cost > scale * std::max(dear_seconds, 4 * fixed) + fixed;
  }

  void climb(double scale) {
    while (!is_ended_ && !is_late()) {
      if (!points_.empty() &&
          (is_dear(points_.back().cost, scale) || points_.back().size > scale * large_symbols))
        return;
      const std::uint64_t n = next_n();
      std::string problem = problem_at(n);
      is_ended_ = problem.empty();
      if (is_ended_) return;
      Trial trial = subject_.ask_within(problem, subject_.patient());
      // One cold start or collection of garbage must not end the series.
      if (!trial.fails() && !subject_.counts_steps() &&
          (points_.empty() || trial.cost > 1.5 * points_.back().cost)) {
        const Trial again = subject_.ask_within(problem, subject_.patient());
        if (!again.fails()) trial.cost = std::min(trial.cost, again.cost);
      }
      if (trial.fails()) return end_at(trial, n);
      is_ended_ = trial.cost <= 0;  // this system does not tell
      if (is_ended_) return;
      points_.push_back({static_cast<double>(n), static_cast<double>(trial.size), trial.cost});
      has_long_answers_ = trial.answer.size() > 20 * problem.size();
      problems_.push_back(std::move(problem));
    }
  }

  void repeat() {
    for (std::size_t index = 0; index < points_.size() && !is_late(); ++index) {
      const Trial trial = subject_.ask_within(problems_[index], subject_.patient());
      if (trial.fails()) return;
      if (trial.cost > 0) points_[index].cost = std::min(points_[index].cost, trial.cost);
    }
  }

  std::string_view family_;
  const TestOptions& options_;
  Subject& subject_;
  Timer& timer_;
  std::vector<Trial>& wrong_;
  double until_ = 0;
  int extensions_ = 0;
  bool has_long_answers_ = false;
  std::vector<stats::Point> points_;
  std::vector<std::string> problems_;
  stats::GrowthFit fit_;
  bool is_ended_ = false;
  bool has_failed_ = false;
  bool has_run_away_ = false;
  std::string ending_;
};

// The limit that a class keeps to, for asking whether an undecided family may be worse.
stats::GrowthLimit limit_of(GrowthClass growth) {
  if (growth == GrowthClass::linear) return stats::GrowthLimit::linear;
  return growth == GrowthClass::quadratic ? stats::GrowthLimit::quadratic
                                          : stats::GrowthLimit::polynomial;
}

// An undecided family leaves the worst undecided, unless it is known to be no worse, or was stopped
// by something like a recursion limit before it showed anything.
bool may_be_worse(const FamilyProbe& probe, stats::GrowthLimit limit) {
  const Ruling::Kind kind = stats::rule(probe.fit(), limit).kind;
  return kind == Ruling::exceeded || (kind == Ruling::undecided && !probe.is_barred());
}

void sum_up(const std::vector<FamilyProbe>& probes, const TestOptions& options,
            GrowthFindings& findings) {
  for (const FamilyProbe& probe : probes) {
    if (probe.has_pairs() || !probe.is_barred()) findings.families.push_back(probe.result());
  }
  std::ranges::stable_sort(findings.families, std::greater(), &FamilyGrowth::growth);
  if (findings.families.empty()) {
    findings.remark = "no family could be measured";
    return;
  }
  const GrowthClass worst = findings.families.front().growth;
  const auto is_open = [&](const FamilyProbe& probe) {
    const auto is_outrun = [&](const FamilyProbe& other) {
      return worst > GrowthClass::linear && class_of(other.fit()) == worst && probe.outruns(other);
    };
    return class_of(probe.fit()) == GrowthClass::undecided &&
           may_be_worse(probe, limit_of(worst)) && std::ranges::none_of(probes, is_outrun);
  };
  if (worst == GrowthClass::exponential || std::ranges::none_of(probes, is_open))
    findings.growth = worst;
  if (!options.max_growth) return;
  for (const FamilyGrowth& family : findings.families) {
    if (family.ruling.kind != Ruling::exceeded) continue;
    findings.ruling = {Ruling::exceeded,
                       fmt::format("{}: {}", family.family, family.ruling.reason)};
    return;
  }
  const auto open = std::ranges::find_if(
      probes, [&](const FamilyProbe& probe) { return may_be_worse(probe, *options.max_growth); });
  if (open != probes.end()) {
    const FamilyGrowth family = open->result();
    findings.ruling = {Ruling::undecided,
                       fmt::format("{}: {}", family.family, family.ruling.reason)};
  } else if (worst != GrowthClass::undecided) {
    findings.ruling = {Ruling::within, ""};
  }
}

}  // namespace

std::string_view growth_class_name(GrowthClass growth) {
  constexpr std::array names{"undecided", "linear", "quadratic", "polynomial", "exponential"};
  return names[static_cast<std::size_t>(growth)];
}

GrowthFindings probe_growth(const TestOptions& options, Subject& subject, Timer& timer,
                            double seconds, std::vector<Trial>& wrong) {
  GrowthFindings findings;
  findings.is_in_steps = subject.counts_steps();
  if (options.max_growth) findings.ruling = {Ruling::undecided, "no family was decided"};
  const std::span<const std::string_view> families =
      options.record.matches ? std::span<const std::string_view>(matching_families)
                             : unification_families;
  std::vector<FamilyProbe> probes;
  probes.reserve(families.size());
  for (const std::string_view family : families)
    probes.emplace_back(family, options, subject, timer, wrong);
  timer.status.stage = "measuring growth";
  const double end = timer.now() + seconds;
  subject.measure_costs(true);
  try {
    for (auto waiting = std::ranges::count_if(probes, &FamilyProbe::wants_more);
         waiting > 0 && timer.now() < end;
         waiting = std::ranges::count_if(probes, &FamilyProbe::wants_more)) {
      for (FamilyProbe& probe : probes) {
        // Most families need far less than an even share, so each may take two.
        if (probe.wants_more())
          probe.run(timer.now() + 2.0 / static_cast<double>(1 + waiting--) * (end - timer.now()));
      }
    }
  } catch (const Interrupted&) {
    findings.remark = timer.is_interrupted() ? "the run was interrupted" : "the time ended first";
  }
  subject.measure_costs(false);
  sum_up(probes, options, findings);
  const bool is_unfinished = std::ranges::any_of(probes, &FamilyProbe::wants_more);
  if (findings.growth == GrowthClass::undecided && is_unfinished && !timer.is_interrupted()) {
    findings.remark = "the time ended first; raise --time";
  }
  return findings;
}

}  // namespace tenua::diagnose
