// Sums the cells of a tally by any of its tags. Every table and plot starts here.
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "stats/tally/ratio.hpp"
#include "stats/tally/tally.hpp"

namespace tenua::stats {

using Names = std::vector<std::string>;

struct Row {
  Names key;  // the values of the tags that were asked for
  Cell cell;
  std::array<std::uint64_t, all_outcomes.size()> outcomes{};
  std::array<Comparison, all_measures.size()> comparisons;
  std::uint64_t pairs = 0;  // that the algorithm or the baseline met: the most a ratio could use

  [[nodiscard]] std::uint64_t count(Outcome outcome) const {
    return outcomes[static_cast<std::size_t>(outcome)];
  }
  [[nodiscard]] std::uint64_t answered() const;
  [[nodiscard]] const Comparison& comparison(Measure measure) const {
    return comparisons[static_cast<std::size_t>(measure)];
  }
  [[nodiscard]] std::uint64_t left_out(Measure measure) const {
    return pairs - comparison(measure).sums.count;
  }
};

enum class Records : std::uint8_t { all, with_n, without_n };

// The tags are among gen, spoil, n, algo, outcome and the tally's extra ones, and include algo.
// The rows are sorted: algorithms as they appeared, and other values with their numbers in order.
std::vector<Row> sum_rows(const Tally& tally, const Names& tags, Records records = Records::all);

// The runs of rows that agree in their first `tags` values.
std::vector<std::span<const Row>> split_rows(std::span<const Row> rows, std::size_t tags);

bool has_measure(std::span<const Row> rows, Measure measure);

// The tags that keep families apart in growth fits and plots: gen, spoil and the extra ones.
Names family_tags(const Tally& tally);
// Such as "std6 spoil=cycle". It is empty if the values are.
std::string family_name(const Names& tags, const Names& values);

Names joined(Names first, const Names& second);

}  // namespace tenua::stats
