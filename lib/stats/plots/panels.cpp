#include "stats/plots/panels.hpp"

#include <fmt/format.h>

#include "stats/tables/labels.hpp"
#include "syntax/notation.hpp"
#include "syntax/unicode.hpp"

namespace tenua::stats {
namespace {

// Steps, unless that would hide an algorithm that has only times.
Measure common_measure(const Tally& tally) {
  const std::vector<Row> rows = sum_rows(tally, {"algo"}, Records::with_n);
  const auto lacks_steps = [](const Row& row) {
    return !row.cell.samples.empty() && row.cell.find(Measure::steps) == nullptr;
  };
  return std::any_of(rows.begin(), rows.end(), lacks_steps) ? leading_measure(rows, std::nullopt)
                                                            : Measure::steps;
}

BarGroup bar_group(std::span<const Row> rows, Measure measure) {
  const Names& key = rows.front().key;
  BarGroup group{excerpt(label_of(key[key.size() - 2]), 24), {}};
  for (const Row& row : rows) {
    const Outcome outcome = *std::find_if(all_outcomes.begin(), all_outcomes.end(),
                                          [&](Outcome one) { return row.count(one) > 0; });
    if (const Sample* sample = row.cell.find(measure)) {
      group.bars.push_back(
          {outcome, measure == Measure::steps ? sample->moments.mean() : sample->quantile(0.5)});
    } else if (!is_answer(outcome)) {
      group.label += fmt::format(" ({} {})", row.cell.count(), outcome_word(outcome));
    }
  }
  return group;
}

}  // namespace

std::vector<CurvePanel> curve_panels(const Tally& tally, std::optional<Measure> measure) {
  const Names tags = family_tags(tally);
  std::vector<CurvePanel> panels;
  for (const Series& series : find_series(tally, measure.value_or(common_measure(tally)))) {
    if (panels.empty() || panels.back().curves.back().family != series.family) {
      panels.push_back({family_name(tags, series.family), series.measure, {}});
    }
    panels.back().curves.push_back(series);
  }
  std::erase_if(panels, [](const CurvePanel& panel) {
    return std::all_of(panel.curves.begin(), panel.curves.end(),
                       [](const Series& series) { return series.points.empty(); });
  });
  return panels;
}

std::vector<BarPanel> bar_panels(const Tally& tally, std::optional<Measure> measure) {
  const Names tags = family_tags(tally);
  const std::vector<Row> rows =
      sum_rows(tally, joined(tags, {"algo", "outcome"}), Records::without_n);
  std::vector<BarPanel> panels;
  for (const std::span<const Row> family : split_rows(rows, tags.size())) {
    BarPanel panel{family_name(tags, family.front().key), leading_measure(family, measure), {}};
    for (const std::span<const Row> own : split_rows(family, tags.size() + 1)) {
      panel.groups.push_back(bar_group(own, panel.measure));
    }
    if (has_measure(family, panel.measure)) panels.push_back(panel);
  }
  return panels;
}

}  // namespace tenua::stats
