#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <numeric>

#include "stats/tables/report.hpp"
#include "syntax/notation.hpp"

namespace tenua::stats {
namespace {

std::string unless_zero(std::uint64_t count) { return count == 0 ? "" : std::to_string(count); }

double total_of(const Row& row, Measure measure) {
  const Sample* sample = row.cell.find(measure);
  return sample == nullptr ? NAN : static_cast<double>(sample->moments.total.value());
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

std::string titled(const std::string& family, const std::string& rest) {
  return family.empty() ? rest : family + ": " + rest;
}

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

class Viewer {
 public:
  Viewer(const Tally& tally, const ReportOptions& options) : tally_(tally), options_(options) {
    for (const auto& [key, batch] : tally.batches) {
      const Moments lengths = batch.lengths();
      lengths_[{key.gen, key.spoil, key.n ? "n" : ""}].merge(lengths);
      all_lengths_.merge(lengths);
      if (key.n) batches_[{key.gen, key.spoil, std::to_string(*key.n)}] = lengths;
    }
  }

  void add_by_outcome() {
    const Names tags{"gen", "spoil", "algo"};
    const std::vector<Row> sums = sum_rows(tally_, tags, Records::without_n);
    std::map<Names, Row> parts;
    for (Row& row : sum_rows(tally_, joined(tags, {"outcome"}), Records::without_n)) {
      parts[row.key] = row;
    }
    for (const std::span<const Row> family : split_rows(sums, 2)) {
      const Names& key = family.front().key;
      Table& table = start(family_name({"gen", "spoil"}, key), lengths_[{key[0], key[1], ""}]);
      const Measure measure = leading_measure(family, options_.measure);
      table.columns = {{"algo", true}, {"outcome", true}};
      for (const Row& sum : family) add_outcomes(sum, parts, measure, table);
      end_figures(family, measure, table);
    }
  }

  void add_by_size() {
    const std::vector<Row> rows = sum_rows(tally_, {"gen", "spoil", "n", "algo"}, Records::with_n);
    for (const std::span<const Row> family : split_rows(rows, 2)) {
      const Names& key = family.front().key;
      const std::string name = family_name({"gen", "spoil"}, key);
      const Measure leading = leading_measure(family, options_.measure);
      Table& first = start(name, lengths_[{key[0], key[1], "n"}]);
      const bool has_figures = has_measure(family, leading);
      first.title += has_figures ? ", " + measure_label(leading) + " a pair" : ", outcomes";
      fill_sizes(family, first, [&](const Row& row) { return figure_field(row, leading); });
      for (const Measure measure : all_measures) {
        if (options_.measure || measure == leading || !has_measure(family, measure)) continue;
        Table& table = tables_.emplace_back();
        table.title = titled(name, measure_label(measure) + " a pair");
        fill_sizes(family, table, [&](const Row& row) { return figure_field(row, measure); });
      }
      if (!tally_.baseline || !has_figures) continue;
      Table& ratios = tables_.emplace_back();
      ratios.title = titled(
          name, fmt::format("{} as a ratio to {}", measure_label(leading), *tally_.baseline));
      fill_sizes(family, ratios, [&](const Row& row) { return ratio_field(row, leading); });
    }
  }

  void add_by_tags() {
    const Names tags = with_algo(options_.by);
    const std::vector<Row> rows = sum_rows(tally_, tags);
    const Measure measure = leading_measure(rows, options_.measure);
    Table& table = start(fmt::format("By {}", fmt::join(tags, ", ")), all_lengths_);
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
  }

  void add_verdicts() {
    Table table;
    table.title = "Verdicts";
    table.columns = {{"algo", true}, {"records"}};
    for (std::size_t index = 0; index < verdict_count; ++index) {
      table.columns.push_back({std::string(verdict_name(static_cast<Verdict>(index)))});
    }
    table.columns.push_back({"unchecked"});
    std::uint64_t judged = 0;
    for (const Row& row : sum_rows(tally_, {"algo"})) {
      const auto& verdicts = row.cell.verdicts;
      Names fields{label_of(row.key[0]), std::to_string(row.cell.count()),
                   std::to_string(verdicts[0])};
      for (const std::uint64_t count : std::span(verdicts).subspan(1)) {
        fields.push_back(unless_zero(count));
      }
      const std::uint64_t own = std::accumulate(verdicts.begin(), verdicts.end(), std::uint64_t{0});
      judged += own;
      table.rows.push_back(joined(fields, {unless_zero(row.cell.count() - own)}));
    }
    table.drop_empty_columns();
    if (judged > 0) tables_.push_back(table);
  }

  std::vector<Table>& tables() { return tables_; }

 private:
  Table& start(const std::string& name, const Moments& lengths) {
    Table& table = tables_.emplace_back();
    table.title = titled(name, show_count(lengths.count / 2, "pair"));
    table.lead = {fmt::format("Term length: mean {:.2f}, deviation {:.2f}, maximum {}, minimum {}",
                              lengths.mean(), lengths.deviation(), lengths.most, lengths.least)};
    return table;
  }

  void add_outcomes(const Row& sum, const std::map<Names, Row>& parts, Measure measure,
                    Table& table) const {
    table.breaks.push_back(table.rows.size());
    const std::string algo = label_of(sum.key[2]);
    for (const Outcome outcome : all_outcomes) {
      const std::string name(outcome_name(outcome));
      const auto part = parts.find(joined(sum.key, {name}));
      // The three classic outcomes keep their rows, unless the algorithm does not tell them apart.
      const bool is_expected =
          outcome == Outcome::unified ||
          (is_failure(outcome) && outcome != Outcome::fail && sum.count(Outcome::fail) == 0);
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
      if (whole == nullptr) add(outcome_name(outcome), unless_zero(row.count(outcome)));
    }
    add("skipped", unless_zero(row.cell.skipped));
    add("unmeasured", sample == nullptr ? "" : unless_zero(row.answered() - sample->moments.count));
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

  static std::string figure_field(const Row& row, Measure measure) {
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

  static std::string ratio_field(const Row& row, Measure measure) {
    const Ratio ratio = estimate_ratio(row.comparison(measure));
    if (std::isnan(ratio.value)) return fmt::format("{}", fmt::join(unanswered_of(row), ", "));
    std::string field = show_ratio(ratio.value);
    if (!std::isnan(ratio.low)) field += " (" + show_interval(ratio) + ")";
    if (row.left_out(measure) > 0) field += fmt::format(", {} left out", row.left_out(measure));
    return field;
  }

  template <class FieldOf>
  void fill_sizes(std::span<const Row> family, Table& table, FieldOf field_of) {
    table.columns = {{"n"}, {"symbols"}, {"pairs"}};
    std::map<std::string, std::size_t> places;
    for (const Row& row : family) places[row.key[3]] = 0;
    for (const std::string& algo : tally_.algorithms) {
      if (!places.contains(algo)) continue;
      places[algo] = table.columns.size();
      table.columns.push_back({label_of(algo)});
    }
    bool is_repeated = false;
    for (const std::span<const Row> at_n : split_rows(family, 3)) {
      const Names& key = at_n.front().key;
      const Moments& lengths = batches_[{key[0], key[1], key[2]}];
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

  const Tally& tally_;
  const ReportOptions& options_;
  std::map<Names, Moments> lengths_;  // by gen, spoil and whether there is an n
  std::map<Names, Moments> batches_;  // by gen, spoil and n
  Moments all_lengths_;
  std::vector<Table> tables_;
};

}  // namespace

std::vector<Table> make_tables(const Tally& tally, std::span<const Series> series,
                               const ReportOptions& options) {
  if (options.is_growth_only) return {growth_table(tally, series, options)};
  Viewer viewer(tally, options);
  if (options.by.empty()) {
    viewer.add_by_outcome();
    viewer.add_by_size();
    const auto is_fitted = [](const Series& one) { return one.fit.points >= fewest_points; };
    if (std::any_of(series.begin(), series.end(), is_fitted)) {
      viewer.tables().push_back(growth_table(tally, series, options));
    }
  } else {
    viewer.add_by_tags();
  }
  viewer.add_verdicts();
  return std::move(viewer.tables());
}

}  // namespace tenua::stats
