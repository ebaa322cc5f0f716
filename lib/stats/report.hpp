// All that tenua-stats has to say about a tally.
#pragma once

#include <cstdint>
#include <string>

#include "stats/tables/tables.hpp"

namespace tenua::stats {

enum class ReportFormat : std::uint8_t { table, csv, json, markdown, latex };

struct ReportOptions {
  TableOptions tables;
  ReportFormat format = ReportFormat::table;
  Names step_counters;  // see find_series()
};

struct Report {
  std::string text;
  Names warnings;  // what a reader of the text must be told
  // Under a limit on growth: the gravest ruling, and a sentence for each that is not "within".
  Ruling::Kind ruling = Ruling::within;
  Names objections;
};

// The tally must have records. `warnings` are those from making it. Throws StatsError.
Report make_report(const Tally& tally, const ReportOptions& options, const Names& warnings = {});

}  // namespace tenua::stats
