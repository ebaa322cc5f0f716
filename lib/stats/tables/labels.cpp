#include "stats/tables/labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "stats/tables/table.hpp"

namespace tenua::stats {

Names with_algo(Names tags) {
  if (std::find(tags.begin(), tags.end(), "algo") == tags.end()) {
    // Each algorithm's outcomes belong together.
    const bool ends_in_outcome = !tags.empty() && tags.back() == "outcome";
    tags.insert(tags.end() - (ends_in_outcome ? 1 : 0), "algo");
  }
  return tags;
}

std::string label_of(const std::string& value) { return value.empty() ? "(none)" : value; }

std::string measure_label(Measure measure) {
  constexpr std::array labels{"time", "core time", "steps"};
  return labels[static_cast<std::size_t>(measure)];
}

std::string show_figure(Measure measure, double value) {
  return measure == Measure::steps ? show_number(value) : show_time(value);
}

std::string show_mean(const Row& row, Measure measure) {
  const Sample* sample = row.cell.find(measure);
  return sample == nullptr ? "" : show_figure(measure, sample->moments.mean());
}

std::string show_ratio(double value) {
  if (std::isnan(value)) return {};
  return value >= 0.1 && value < 10 ? fmt::format("{:.2f}", value) : show_number(value);
}

std::string show_interval(const Ratio& ratio) {
  return std::isnan(ratio.low) ? "" : show_ratio(ratio.low) + " to " + show_ratio(ratio.high);
}

Measure leading_measure(std::span<const Row> rows, std::optional<Measure> wanted) {
  if (wanted) return *wanted;
  for (const Measure measure : all_measures) {
    if (has_measure(rows, measure)) return measure;
  }
  return Measure::ns;
}

std::string titled(const std::string& family, const std::string& rest) {
  return family.empty() ? rest : family + ": " + rest;
}

}  // namespace tenua::stats
