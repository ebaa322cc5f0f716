#include <numeric>

#include "stats/tables/tables.hpp"

namespace tenua::stats {

Table verdict_table(const Tally& tally) {
  Table table;
  table.title = "Verdicts";
  table.columns = {{"algo", true}, {"records"}};
  for (std::size_t index = 0; index < verdict_count; ++index) {
    table.columns.push_back({std::string(verdict_name(static_cast<Verdict>(index)))});
  }
  table.columns.push_back({"unchecked"});
  std::uint64_t judged = 0;
  for (const Row& row : sum_rows(tally, {"algo"})) {
    const auto& verdicts = row.cell.verdicts;
    Names fields{label_of(row.key[0]), std::to_string(row.cell.count()),
                 std::to_string(verdicts[0])};
    for (const std::uint64_t count : std::span(verdicts).subspan(1)) {
      fields.push_back(show_unless_zero(count));
    }
    const std::uint64_t own = std::accumulate(verdicts.begin(), verdicts.end(), std::uint64_t{0});
    judged += own;
    table.rows.push_back(joined(fields, {show_unless_zero(row.cell.count() - own)}));
  }
  if (judged == 0) return {};
  table.drop_empty_columns();
  return table;
}

}  // namespace tenua::stats
