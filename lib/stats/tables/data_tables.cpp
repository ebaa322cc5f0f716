// The figures for programs: one row a group, with plain numbers and no units. Scripts depend on
// the names of the columns, which may be added to but never changed.
#include <fmt/format.h>

#include <algorithm>

#include "stats/tables/tables.hpp"

namespace tenua::stats {
namespace {

// Fills a table row by row. The first row names the columns.
class Filler {
 public:
  void start_row() { table_.rows.emplace_back(); }
  void text(std::string_view name, std::string_view value) { add(name, std::string(value), true); }
  void figure(std::string_view name, std::string value) { add(name, std::move(value), false); }
  void count(std::string_view name, std::uint64_t value) { figure(name, std::to_string(value)); }
  void key(const Names& tags, const Names& values) {
    keys_ = tags.size();
    for (std::size_t index = 0; index < keys_; ++index) {
      add(tags[index], values[index], tags[index] != "n");
    }
  }

  // A user's tag that is named like a figure gives way.
  Table finish() {
    const std::span<Column> columns(table_.columns);
    for (Column& tag : columns.first(keys_)) {
      for (const Column& other : columns.subspan(keys_)) {
        if (other.heading == tag.heading) tag.heading = "tag=" + tag.heading;
      }
    }
    return std::move(table_);
  }

 private:
  void add(std::string_view name, std::string value, bool is_text) {
    if (table_.rows.size() == 1) table_.columns.push_back({std::string(name), is_text});
    table_.rows.back().push_back(std::move(value));
  }

  Table table_;
  std::size_t keys_ = 0;
};

void add_measure(const Row& row, Measure measure, bool has_baseline, Filler& filler) {
  const Sample* found = row.cell.find(measure);
  const Sample none;
  const Sample& sample = found == nullptr ? none : *found;
  const auto name = [&](std::string_view suffix) {
    return fmt::format("{}_{}", measure_name(measure), suffix);
  };
  const auto add = [&](std::string_view suffix, const std::string& value) {
    filler.figure(name(suffix), found == nullptr ? "" : value);
  };
  const Moments& moments = sample.moments;
  filler.count(name("count"), moments.count);
  add("total", fmt::format("{}", moments.total.low));
  add("mean", exact_figure(moments.mean()));
  add("deviation", estimated_figure(moments.deviation()));
  add("min", std::to_string(moments.least));
  add("median", exact_figure(sample.quantile(0.5)));
  add("p99", exact_figure(std::round(sample.quantile(0.99) * 100) / 100));
  add("max", std::to_string(moments.most));
  if (!has_baseline) return;
  const Ratio ratio = estimate_ratio(row.comparison(measure));
  add("ratio", estimated_figure(ratio.value));
  add("ratio_low", estimated_figure(ratio.low));
  add("ratio_high", estimated_figure(ratio.high));
  filler.count(name("compared"), row.comparison(measure).sums.count);
  filler.count(name("left_out"), row.left_out(measure));
}

void add_sets(const Sets& sets, std::span<const Measure> measures, Filler& filler) {
  filler.count("sets_complete", sets.sizes.moments.count);
  filler.count("sets_counted", sets.counted);
  filler.count("sets_partial", sets.partial);
  filler.figure("unifiers_total", sets.total_size());
  filler.figure("unifiers_mean", exact_figure(sets.mean_size()));
  filler.figure("unifiers_median", exact_figure(sets.median_size()));
  filler.figure("unifiers_max", sets.largest_size());
  for (const Measure measure : measures) {
    filler.figure(fmt::format("{}_per_member", measure_name(measure)),
                  exact_figure(sets.cost_of_member(measure)));
  }
}

}  // namespace

Table row_data(const Tally& tally, const TableOptions& options) {
  const Names tags =
      options.by.empty() ? Names{"gen", "spoil", "n", "algo", "outcome"} : with_algo(options.by);
  const std::vector<Row> rows = sum_rows(tally, tags);
  const bool has_verdicts = std::any_of(rows.begin(), rows.end(), [](const Row& row) {
    return row.cell.verdicts != Cell().verdicts;
  });
  std::vector<Measure> measures;
  for (const Measure measure : all_measures) {
    if (options.measure ? measure == options.measure : tally.has(measure)) {
      measures.push_back(measure);
    }
  }
  const bool has_sets = tally.has_sets();
  const std::size_t verdicts = !has_verdicts ? 0
                               : has_sets    ? verdict_count
                                             : syntactic_verdict_count;
  Filler filler;
  for (const Row& row : rows) {
    filler.start_row();
    filler.key(tags, row.key);
    filler.count("count", row.cell.count());
    filler.figure("symbols", exact_figure(row.cell.size()));
    for (const Measure measure : measures) {
      add_measure(row, measure, tally.baseline.has_value(), filler);
    }
    for (const Outcome outcome : all_outcomes)
      filler.count(outcome_name(outcome), row.count(outcome));
    filler.count("skipped", row.cell.skipped);
    for (std::size_t index = 0; index < verdicts; ++index) {
      std::string name = fmt::format("verdict_{}", verdict_name(static_cast<Verdict>(index)));
      std::replace(name.begin(), name.end(), '-', '_');
      filler.count(name, row.cell.verdicts[index]);
    }
    if (has_sets) add_sets(row.cell.sets, measures, filler);
  }
  return filler.finish();
}

Table growth_data(const Tally& tally, std::span<const Series> series, const TableOptions& options) {
  const Names tags = joined(family_tags(tally), {"algo"});
  Filler filler;
  for (const Series& one : series) {
    const GrowthFit& fit = one.fit;
    filler.start_row();
    filler.key(tags, joined(one.family, {one.algo}));
    filler.text("measure", measure_name(one.measure));
    filler.text("growth", growth_name(fit.growth));
    filler.figure("exponent", estimated_figure(fit.exponent));
    filler.figure("exponent_low", estimated_figure(fit.low));
    filler.figure("exponent_high", estimated_figure(fit.high));
    filler.figure("base", estimated_figure(fit.base));
    filler.figure("base_per_n", estimated_figure(fit.base_per_n));
    filler.count("points", fit.points);
    filler.text("setback", one.unanswered ? outcome_name(one.unanswered->outcome) : "");
    filler.figure("setback_n", one.unanswered ? std::to_string(one.unanswered->n) : "");
    filler.text("note", explain_unclear(one));
    if (!options.limit) continue;
    filler.text("ruling", ruling_name(rule(one, *options.limit, options.timeout_ns).kind));
  }
  return filler.finish();
}

}  // namespace tenua::stats
