// Tables of n against algorithm.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

#include "stats/tables/tables.hpp"
#include "stream/tags.hpp"
#include "syntax/notation.hpp"

namespace tenua::stats {
namespace {

// The words for the records of a row that have no answer, such as "TIMEOUT" or "2 skipped".
Names unanswered_of(const Row& row) {
  Names words;
  const auto add = [&](std::uint64_t count, std::string_view word) {
    if (count == 0) return;
    words.push_back(row.cell.count() == 1 ? std::string(word) : fmt::format("{} {}", count, word));
  };
  const bool is_all_skipped = row.cell.skipped == row.cell.count();
  for (const Outcome outcome : all_outcomes) {
    if (!is_answer(outcome) && !is_all_skipped) add(row.count(outcome), outcome_word(outcome));
  }
  add(row.cell.skipped, is_all_skipped ? "skipped" : "of them skipped");
  return words;
}

std::string figure_field(const Row& row, Measure measure) {
  Names words = unanswered_of(row);
  if (row.cell.find(measure) != nullptr) {
    words.insert(words.begin(), show_mean(row, measure));
  } else if (row.cell.samples.empty()) {
    for (const Outcome outcome : all_outcomes) {
      if (!is_answer(outcome) || row.count(outcome) == 0) continue;
      const std::string name(outcome_name(outcome));
      words.push_back(row.cell.count() == 1 ? name
                                            : fmt::format("{} {}", row.count(outcome), name));
    }
  }
  return fmt::format("{}", fmt::join(words, ", "));
}

std::string ratio_field(const Row& row, Measure measure) {
  const Ratio ratio = estimate_ratio(row.comparison(measure));
  if (std::isnan(ratio.value)) return fmt::format("{}", fmt::join(unanswered_of(row), ", "));
  std::string field = show_ratio(ratio.value);
  if (!std::isnan(ratio.low)) field += " (" + show_interval(ratio) + ")";
  if (row.left_out(measure) > 0) field += fmt::format(", {} left out", row.left_out(measure));
  return field;
}

std::string members_field(const Row& row) {
  const Sets& sets = row.cell.sets;
  const Moments& sizes = sets.sizes.moments;
  Names words;
  if (sizes.count == 1 || (sets.huge.empty() && sizes.least == sizes.most)) {
    words.push_back(sets.largest_size());
  } else if (sizes.count > 0) {
    words.push_back(sets.huge.empty() ? show_number(sets.mean_size()) : "up to " + sets.huge);
  }
  const auto add = [&](std::uint64_t count, const std::string& word) {
    if (count > 0)
      words.push_back(row.cell.count() == 1 ? word : fmt::format("{} {}", count, word));
  };
  add(sets.partial, "partial");
  add(row.count(Outcome::fail), "FAIL");
  return fmt::format("{}", fmt::join(joined(words, unanswered_of(row)), ", "));
}

Moments lengths_at(const Tally& tally, const Row& row) {
  return tally.batches.at({row.key[0], row.key[1], tag_number(row.key[2])}).lengths();
}

void fill_sizes(const Tally& tally, std::span<const Row> family, Table& table,
                const std::function<std::string(const Row&)>& field_of) {
  table.columns = {{"n"}, {"symbols"}, {"pairs"}};
  std::map<std::string, std::size_t> places;
  for (const Row& row : family) places[row.key[3]] = 0;
  for (const std::string& algo : tally.algorithms) {
    if (!places.contains(algo)) continue;
    places[algo] = table.columns.size();
    table.columns.push_back({label_of(algo)});
  }
  bool is_repeated = false;
  for (const std::span<const Row> at_n : split_rows(family, 3)) {
    const Names& key = at_n.front().key;
    const Moments lengths = lengths_at(tally, at_n.front());
    is_repeated |= lengths.count > 2;
    Names fields{key[2], show_number(2 * lengths.mean()), std::to_string(lengths.count / 2)};
    fields.resize(table.columns.size());
    for (const Row& row : at_n) fields[places[row.key[3]]] = field_of(row);
    table.rows.push_back(std::move(fields));
  }
  if (is_repeated) return;
  table.columns.erase(table.columns.begin() + 2);
  for (Names& fields : table.rows) fields.erase(fields.begin() + 2);
}

void add_set_tables(const Tally& tally, std::span<const Row> family, const std::string& name,
                    Measure measure, std::vector<Table>& tables) {
  if (std::ranges::none_of(family, [](const Row& row) { return row.cell.sets.count() > 0; }))
    return;
  tables.emplace_back().title = titled(name, "members a set");
  fill_sizes(tally, family, tables.back(), members_field);
  const auto cost = [&](const Row& row) { return row.cell.sets.cost_of_member(measure); };
  if (std::ranges::all_of(family, [&](const Row& row) { return std::isnan(cost(row)); })) return;
  tables.emplace_back().title = titled(name, measure_label(measure) + " a member");
  fill_sizes(tally, family, tables.back(),
             [&](const Row& row) { return show_figure(measure, cost(row)); });
}

}  // namespace

std::vector<Table> size_tables(const Tally& tally, const TableOptions& options) {
  std::vector<Table> tables;
  const std::vector<Row> rows = sum_rows(tally, {"gen", "spoil", "n", "algo"}, Records::with_n);
  for (const std::span<const Row> family : split_rows(rows, 2)) {
    const Names& key = family.front().key;
    const std::string name = family_name({"gen", "spoil"}, key);
    const Measure leading = leading_measure(family, options.measure);
    Moments lengths;
    for (const std::span<const Row> at_n : split_rows(family, 3)) {
      lengths.merge(lengths_at(tally, at_n.front()));
    }
    Table& first = tables.emplace_back(table_of_pairs(name, lengths));
    const bool has_figures = has_measure(family, leading);
    first.title += has_figures ? ", " + measure_label(leading) + " a pair" : ", outcomes";
    fill_sizes(tally, family, first, [&](const Row& row) { return figure_field(row, leading); });
    for (const Measure measure : all_measures) {
      if (options.measure || measure == leading || !has_measure(family, measure)) continue;
      Table& table = tables.emplace_back();
      table.title = titled(name, measure_label(measure) + " a pair");
      fill_sizes(tally, family, table, [&](const Row& row) { return figure_field(row, measure); });
    }
    add_set_tables(tally, family, name, leading, tables);
    if (!tally.baseline || !has_figures) continue;
    Table& ratios = tables.emplace_back();
    ratios.title =
        titled(name, fmt::format("{} as a ratio to {}", measure_label(leading), *tally.baseline));
    fill_sizes(tally, family, ratios, [&](const Row& row) { return ratio_field(row, leading); });
  }
  return tables;
}

}  // namespace tenua::stats
