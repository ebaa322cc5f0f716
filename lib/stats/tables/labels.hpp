// The words that tables and plots use for tags, measures and their figures.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "stats/tally/rows.hpp"

namespace tenua::stats {

// The tags, with algo added if it is not among them: algorithms are never averaged together.
Names with_algo(Names tags);
// A tag's value, or a word for records that lack the tag.
std::string label_of(const std::string& value);
// What stands in a table or plot for the measure: "time", "core time" or "steps".
std::string measure_label(Measure measure);
std::string show_figure(Measure measure, double value);
// Each is empty where there is no such figure.
std::string show_mean(const Row& row, Measure measure);
std::string show_ratio(double value);
std::string show_interval(const Ratio& ratio);
// The wanted measure, or else the first that one of the rows has.
Measure leading_measure(std::span<const Row> rows, std::optional<Measure> wanted);
// Such as "std6: 3 pairs", or only the rest for records without a family.
std::string titled(const std::string& family, const std::string& rest);

}  // namespace tenua::stats
