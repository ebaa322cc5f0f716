// The tables of a tally. Each is made by the file of its name.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "stats/growth/ruling.hpp"
#include "stats/tables/labels.hpp"
#include "stats/tables/table.hpp"

namespace tenua::stats {

struct TableOptions {
  Names by;  // empty for the tables that suit the records
  std::optional<Measure> measure;
  bool is_growth_only = false;
  std::optional<GrowthLimit> limit;
  double timeout_ns = 10e9;
};

// For people. A table that has nothing to show has no rows.
// One for each family without n, or with `by` one for all records.
std::vector<Table> outcome_tables(const Tally& tally, const TableOptions& options);
// The same, of the sizes of the sets and the cost of a member.
std::vector<Table> set_tables(const Tally& tally, const TableOptions& options);
// For each family with n, one a measure, those of its sets, and one of ratios.
std::vector<Table> size_tables(const Tally& tally, const TableOptions& options);
Table growth_table(const Tally& tally, std::span<const Series> series, const TableOptions& options);
Table verdict_table(const Tally& tally);

// For programs, by data_tables.cpp.
Table row_data(const Tally& tally, const TableOptions& options);
Table growth_data(const Tally& tally, std::span<const Series> series, const TableOptions& options);

// An empty table, whose title and lead tell of the pairs with these terms.
Table table_of_pairs(const std::string& family, const Moments& lengths);

}  // namespace tenua::stats
