// The sizes of the sets and the cost of a member, for each algorithm or for each group of --by.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "stats/tables/tables.hpp"

namespace tenua::stats {
namespace {

// The rows' keys end in the values of these tags.
Table set_table(const std::string& family, const Names& tags, std::span<const Row> rows,
                std::optional<Measure> wanted) {
  Table table;
  table.title = titled(family, "sets of unifiers");
  for (const std::string& tag : tags) table.columns.push_back({tag, tag != "n"});
  for (const char* heading :
       {"complete", "members", "mean", "median", "maximum", "counted", "partial"}) {
    table.columns.push_back({heading});
  }
  for (const Measure measure : all_measures)
    table.columns.push_back({measure_label(measure) + "/member"});
  bool has_other_kinds = false;
  for (const Row& row : rows) {
    const Sets& sets = row.cell.sets;
    if (sets.count() == 0) continue;
    has_other_kinds |= sets.partial + sets.counted > 0;
    Names fields;
    for (const std::string& value : std::span(row.key).last(tags.size())) {
      fields.push_back(label_of(value));
    }
    fields = joined(fields, {std::to_string(sets.sizes.moments.count), sets.total_size(),
                             show_number(sets.mean_size()), show_number(sets.median_size()),
                             sets.largest_size(), show_unless_zero(sets.counted),
                             show_unless_zero(sets.partial)});
    for (const Measure measure : all_measures) {
      const bool is_shown = wanted.value_or(measure) == measure;
      fields.push_back(is_shown ? show_figure(measure, sets.cost_of_member(measure)) : "");
    }
    table.rows.push_back(std::move(fields));
  }
  table.drop_empty_columns();
  if (has_other_kinds) {
    table.notes.emplace_back(
        "Sizes leave out the partial sets, and the cost of a member leaves out the counted ones.");
  }
  return table;
}

}  // namespace

std::vector<Table> set_tables(const Tally& tally, const TableOptions& options) {
  if (!tally.has_sets()) return {};
  if (!options.by.empty()) {
    const Names tags = with_algo(options.by);
    return {set_table(fmt::format("By {}", fmt::join(tags, ", ")), tags, sum_rows(tally, tags),
                      options.measure)};
  }
  std::vector<Table> tables;
  const std::vector<Row> rows = sum_rows(tally, {"gen", "spoil", "algo"}, Records::without_n);
  for (const std::span<const Row> family : split_rows(rows, 2)) {
    tables.push_back(set_table(family_name({"gen", "spoil"}, family.front().key), {"algo"}, family,
                               options.measure));
  }
  return tables;
}

}  // namespace tenua::stats
