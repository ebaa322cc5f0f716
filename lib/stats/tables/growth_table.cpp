#include <fmt/format.h>
#include <fmt/ranges.h>

#include "stats/tables/tables.hpp"

namespace tenua::stats {
namespace {

std::string show_fit(const GrowthFit& fit) {
  if (!std::isnan(fit.base)) {
    const std::string per_symbol = fmt::format("{:.3f}^size", fit.base);
    return std::isnan(fit.base_per_n) ? per_symbol
                                      : fmt::format("{} = {:.2f}^n", per_symbol, fit.base_per_n);
  }
  return std::isnan(fit.exponent) ? "" : fmt::format("size^{:.2f}", fit.exponent);
}

}  // namespace

Table growth_table(const Tally& tally, std::span<const Series> series,
                   const TableOptions& options) {
  Table table;
  table.title = "Growth with the size of the pair, in symbols";
  for (const char* heading : {"family", "algo", "of", "growth", "fit"}) {
    table.columns.push_back({heading, true});
  }
  table.columns.push_back({"points"});
  table.columns.push_back(
      {options.limit ? "at most " + std::string(limit_name(*options.limit)) : "", true});
  table.columns.push_back({"note", true});
  const Names tags = family_tags(tally);
  for (std::size_t index = 0; index < series.size(); ++index) {
    const Series& one = series[index];
    const bool is_new_family = index > 0 && one.family != series[index - 1].family;
    if (is_new_family && tally.algorithms.size() > 1) table.breaks.push_back(index);
    Names notes;
    if (!one.fit.reason.empty()) notes.push_back(explain_unclear(one));
    if (one.unanswered) notes.push_back(describe(*one.unanswered));
    if (one.wrong_answers > 0) notes.push_back(fmt::format("{} wrong", one.wrong_answers));
    const std::string_view ruling =
        options.limit ? ruling_name(rule(one, *options.limit, options.timeout_ns).kind) : "";
    table.rows.push_back({family_name(tags, one.family), label_of(one.algo),
                          one.points.empty() ? "" : measure_label(one.measure),
                          std::string(growth_name(one.fit.growth)), show_fit(one.fit),
                          std::to_string(one.fit.points), std::string(ruling),
                          fmt::format("{}", fmt::join(notes, "; "))});
  }
  table.drop_empty_columns();
  return table;
}

}  // namespace tenua::stats
