// What tenua-stats says about a tally: tables for people (views.cpp, growth_view.cpp), and plain
// figures for programs (data.cpp).
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "stats/growth/ruling.hpp"
#include "stats/tables/table.hpp"

namespace tenua::stats {

struct ReportOptions {
  Names by;  // empty for the tables that suit the records
  std::optional<Measure> measure;
  bool is_growth_only = false;
  std::optional<GrowthLimit> limit;
  double timeout_ns = 10e9;
};

std::vector<Table> make_tables(const Tally& tally, std::span<const Series> series,
                               const ReportOptions& options);
Table growth_table(const Tally& tally, std::span<const Series> series,
                   const ReportOptions& options);

std::string report_csv(const Tally& tally, std::span<const Series> series,
                       const ReportOptions& options);
std::string report_json(const Tally& tally, std::span<const Series> series,
                        const ReportOptions& options, const Names& warnings);

// What a reader of any of them must be told, as sentences.
Names find_caveats(const Tally& tally);

// The tags, with algo added if it is not among them: algorithms are never averaged together.
Names with_algo(Names tags);
// A tag's value, or a word for records that lack the tag.
std::string label_of(const std::string& value);
// What stands in a table or plot for the measure: "time", "core time" or "steps".
std::string measure_label(Measure measure);
std::string show_figure(Measure measure, double value);
// The wanted measure, or else the first that one of the rows has.
Measure leading_measure(std::span<const Row> rows, std::optional<Measure> wanted);

}  // namespace tenua::stats
