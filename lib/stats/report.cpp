#include "stats/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <span>
#include <vector>

namespace tenua::stats {
namespace {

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

Names find_unknown_tags(const Tally& tally, const Names& tags) {
  Names warnings;
  for (const std::string& tag : tags) {
    if (tag != "algo" && sum_rows(tally, {tag, "algo"}).back().key[0].empty()) {
      warnings.push_back("--by: no record has the tag " + tag);
    }
  }
  return warnings;
}

std::vector<Table> tables_for_people(const Tally& tally, std::span<const Series> series,
                                     const TableOptions& options) {
  if (options.is_growth_only) return {growth_table(tally, series, options)};
  std::vector<Table> tables = outcome_tables(tally, options);
  for (Table& table : set_tables(tally, options)) tables.push_back(std::move(table));
  if (options.by.empty()) {
    for (Table& table : size_tables(tally, options)) tables.push_back(std::move(table));
    const auto is_fitted = [](const Series& one) { return one.fit.points >= fewest_points; };
    if (std::ranges::any_of(series, is_fitted))
      tables.push_back(growth_table(tally, series, options));
  }
  tables.push_back(verdict_table(tally));
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  return tables;
}

std::string json_report(const Tally& tally, std::span<const Series> series,
                        const TableOptions& options, const Names& warnings) {
  const Moments lengths = tally.lengths();
  Names quoted;
  for (const std::string& warning : warnings) quoted.push_back(json_string(warning));
  return fmt::format(
      R"({{
  "version": 1,
  "records": {},
  "pairs": {},
  "term_length": {{"mean": {}, "deviation": {}, "max": {}, "min": {}}},
  "baseline": {},
  "warnings": [{}],
  "rows": {},
  "growth": {}
}}
)",
      tally.records(), lengths.count / 2, exact_figure(lengths.mean()),
      estimated_figure(lengths.deviation()), lengths.most, lengths.least,
      tally.baseline ? json_string(*tally.baseline) : "null", fmt::join(quoted, ", "),
      write_json(row_data(tally, options)), write_json(growth_data(tally, series, options)));
}

std::string report_text(const Tally& tally, std::span<const Series> series,
                        const TableOptions& options, ReportFormat format, const Names& warnings) {
  if (format == ReportFormat::json) return json_report(tally, series, options, warnings);
  if (format == ReportFormat::csv) {
    return write_csv(options.is_growth_only ? growth_data(tally, series, options)
                                            : row_data(tally, options));
  }
  const std::vector<Table> tables = tables_for_people(tally, series, options);
  if (format == ReportFormat::markdown) return write_markdown(tables);
  return format == ReportFormat::latex ? write_latex(tables) : write_text(tables);
}

void add_ruling(const Names& tags, const Series& series, GrowthLimit limit, double timeout_ns,
                Report& report) {
  const auto [kind, reason] = rule(series, limit, timeout_ns);
  if (kind == Ruling::within) return;
  const std::string family = family_name(tags, series.family);
  const std::string who = one_line(label_of(series.algo) + (family.empty() ? "" : " on " + family));
  report.objections.push_back(
      kind == Ruling::exceeded
          ? fmt::format("{} exceeds --max-growth {}: {}", who, limit_name(limit), reason)
          : fmt::format("cannot tell how {} grows: {}", who, reason));
  if (report.ruling != Ruling::exceeded) report.ruling = kind;
}

}  // namespace

Report make_report(const Tally& tally, const ReportOptions& options, const Names& warnings) {
  const TableOptions& tables = options.tables;
  Report report;
  report.warnings =
      joined(joined(warnings, find_caveats(tally)), find_unknown_tags(tally, tables.by));
  const std::vector<Series> series = find_series(tally, tables.measure, options.step_counters);
  if (tables.is_growth_only && series.empty()) {
    throw StatsError("too few points to fit growth: no record has the tag n");
  }
  report.text = report_text(tally, series, tables, options.format, report.warnings);
  if (!tables.limit) return report;
  for (const Series& one : series)
    add_ruling(family_tags(tally), one, *tables.limit, tables.timeout_ns, report);
  return report;
}

}  // namespace tenua::stats
