#include "stats/tables/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace tenua::stats {

Names find_caveats(const Tally& tally) {
  Names caveats;
  const auto is_even = [](const auto& entry) { return entry.second.is_even(); };
  if (!std::all_of(tally.batches.begin(), tally.batches.end(), is_even)) {
    caveats.emplace_back(
        "the algorithms were not all given the same pairs, so their figures cover different "
        "sets; a pair is counted once, and enters a ratio, only if its records stand together");
  }
  if (!tally.baseline) return caveats;
  std::set<std::string> apart;
  for (const Row& row : sum_rows(tally, {"algo"})) {
    for (const Comparison& comparison : row.comparisons) {
      if (comparison.has_totals) apart.insert(label_of(row.key[0]));
    }
  }
  if (!apart.empty()) {
    caveats.push_back(fmt::format(
        "the records of {} do not stand beside the baseline's: the ratios are of totals over the "
        "same pairs, and the intervals are the wider ones of unpaired samples",
        fmt::join(apart, ", ")));
  }
  return caveats;
}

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

Measure leading_measure(std::span<const Row> rows, std::optional<Measure> wanted) {
  if (wanted) return *wanted;
  for (const Measure measure : all_measures) {
    if (has_measure(rows, measure)) return measure;
  }
  return Measure::ns;
}

}  // namespace tenua::stats
