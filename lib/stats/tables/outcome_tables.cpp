// Tables with a row of figures for each algorithm and outcome, or for each group of --by.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "stats/tables/tables.hpp"

namespace tenua::stats {
namespace {

double total_of(const Row& row, Measure measure) {
  const Sample* sample = row.cell.find(measure);
  return sample == nullptr ? NAN : static_cast<double>(sample->moments.total.value());
}

// A process that loses its core during one timing can double a total of a million small pairs.
std::string outlier_note(const Row& row, Measure measure) {
  const Sample* sample = row.cell.find(measure);
  if (sample == nullptr || measure == Measure::steps) return {};
  const auto most = static_cast<double>(sample->moments.most);
  const double total = total_of(row, measure);
  if (most < 0.1 * total || most < 20 * sample->quantile(0.99)) return {};
  Names key = row.key;
  std::erase(key, "");
  return fmt::format("One pair took {}, {} of the time of {}. On a busy machine, trust medians.",
                     show_time(most), show_share(most, total), fmt::join(key, " "));
}

class OutcomeTables {
 public:
  OutcomeTables(const Tally& tally, const TableOptions& options)
      : tally_(tally), options_(options) {}

  [[nodiscard]] std::vector<Table> by_family() const {
    std::vector<Table> tables;
    const Names tags{"gen", "spoil", "algo"};
    const std::vector<Row> sums = sum_rows(tally_, tags, Records::without_n);
    std::map<Names, Row> parts;
    for (Row& row : sum_rows(tally_, joined(tags, {"outcome"}), Records::without_n)) {
      parts[row.key] = row;
    }
    for (const std::span<const Row> family : split_rows(sums, 2)) {
      const Names& key = family.front().key;
      const Moments lengths = tally_.batches.at({key[0], key[1], std::nullopt}).lengths();
      Table& table =
          tables.emplace_back(table_of_pairs(family_name({"gen", "spoil"}, key), lengths));
      const Measure measure = leading_measure(family, options_.measure);
      table.columns = {{"algo", true}, {"outcome", true}};
      for (const Row& sum : family) add_outcomes(sum, parts, measure, table);
      end_figures(family, measure, table);
    }
    return tables;
  }

  [[nodiscard]] Table by_tags() const {
    const Names tags = with_algo(options_.by);
    const std::vector<Row> rows = sum_rows(tally_, tags);
    const Measure measure = leading_measure(rows, options_.measure);
    Table table = table_of_pairs(fmt::format("By {}", fmt::join(tags, ", ")), tally_.lengths());
    for (const std::string& tag : tags) table.columns.push_back({tag, tag != "n"});
    // An outcome's share is of all the outcomes in its group.
    Names outer = tags;
    const bool has_outcome = std::erase(outer, "outcome") > 0;
    std::map<Names, Row> wholes;
    for (Row& row : sum_rows(tally_, outer)) wholes[row.key] = row;
    for (const Row& row : rows) {
      Names key = row.key;
      Names outer_key;
      for (std::size_t index = 0; index < tags.size(); ++index) {
        if (tags[index] != "outcome") outer_key.push_back(key[index]);
        key[index] = label_of(key[index]);
      }
      add_figures(key, row, has_outcome ? &wholes[outer_key] : nullptr, measure, table);
    }
    end_figures(rows, measure, table);
    return table;
  }

 private:
  void add_outcomes(const Row& sum, const std::map<Names, Row>& parts, Measure measure,
                    Table& table) const {
    table.breaks.push_back(table.rows.size());
    const std::string algo = label_of(sum.key[2]);
    for (const Outcome outcome : all_outcomes) {
      const std::string name(outcome_name(outcome));
      const auto part = parts.find(joined(sum.key, {name}));
      // The three classic outcomes keep their rows, unless the algorithm does not tell them apart.
      const bool is_expected = outcome == Outcome::unified ||
                               (is_failure(outcome) && outcome != Outcome::fail &&
                                sum.count(Outcome::fail) == 0 && sum.cell.sets.count() == 0);
      if (part != parts.end()) {
        add_figures({algo, name}, part->second, &sum, measure, table);
      } else if (is_expected && sum.answered() > 0) {
        add_figures({algo, name}, Row(), &sum, measure, table);
      }
    }
    add_figures({algo, "sum"}, sum, &sum, measure, table);
  }

  // One row of figures. Shares are of `whole`. Without one, the outcomes get columns instead.
  void add_figures(Names fields, const Row& row, const Row* whole, Measure measure,
                   Table& table) const {
    const bool is_first = table.rows.empty();
    const auto add = [&](std::string_view heading, std::string field) {
      if (is_first) table.columns.push_back({std::string(heading)});
      fields.push_back(std::move(field));
    };
    const auto count = [](const Row& one) { return static_cast<double>(one.cell.count()); };
    const std::string label = measure_label(measure);
    const Sample* sample = row.cell.find(measure);
    add("count", std::to_string(row.cell.count()));
    if (whole != nullptr) add("share", show_share(count(row), count(*whole)));
    for (const Outcome outcome : all_outcomes) {
      if (whole == nullptr) add(outcome_name(outcome), show_unless_zero(row.count(outcome)));
    }
    add("skipped", show_unless_zero(row.cell.skipped));
    add("unmeasured",
        sample == nullptr ? "" : show_unless_zero(row.answered() - sample->moments.count));
    add(label, show_figure(measure, total_of(row, measure)));
    if (whole != nullptr) {
      add(label + " share", show_share(total_of(row, measure), total_of(*whole, measure)));
    }
    add(label + "/pair", show_mean(row, measure));
    add("median", sample == nullptr ? "" : show_figure(measure, sample->quantile(0.5)));
    add("p99", sample == nullptr ? "" : show_figure(measure, sample->quantile(0.99)));
    for (const Measure other : all_measures) {
      if (!options_.measure && other != measure) {
        add(measure_label(other) + "/pair", show_mean(row, other));
      }
    }
    if (tally_.baseline) {
      const Ratio ratio = estimate_ratio(row.comparison(measure));
      add("ratio", show_ratio(ratio.value));
      add("95% interval", show_interval(ratio));
      add("left out", row.cell.count() == 0 ? "" : std::to_string(row.left_out(measure)));
    }
    table.rows.push_back(std::move(fields));
  }

  void end_figures(std::span<const Row> rows, Measure measure, Table& table) const {
    table.drop_empty_columns();
    if (!has_measure(rows, measure)) return;
    const auto lacks_answers = [](const Row& row) { return row.answered() < row.cell.count(); };
    if (std::any_of(rows.begin(), rows.end(), lacks_answers)) {
      table.notes.emplace_back("Totals, means and quantiles cover the answered pairs only.");
    }
    for (const Row& row : rows) {
      const std::string note = outlier_note(row, measure);
      if (note.empty()) continue;
      table.notes.push_back(note);
      break;
    }
    if (!tally_.baseline) return;
    table.notes.push_back(
        fmt::format("Ratio: total {} over that of {}, on the pairs that both answered.",
                    measure_label(measure), *tally_.baseline));
  }

  const Tally& tally_;
  const TableOptions& options_;
};

}  // namespace

std::vector<Table> outcome_tables(const Tally& tally, const TableOptions& options) {
  const OutcomeTables tables(tally, options);
  return options.by.empty() ? tables.by_family() : std::vector{tables.by_tags()};
}

Table table_of_pairs(const std::string& family, const Moments& lengths) {
  Table table;
  table.title = titled(family, show_count(lengths.count / 2, "pair"));
  table.lead = {fmt::format("Term length: mean {:.2f}, deviation {:.2f}, maximum {}, minimum {}",
                            lengths.mean(), lengths.deviation(), lengths.most, lengths.least)};
  return table;
}

}  // namespace tenua::stats
