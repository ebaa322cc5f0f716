#include "stats/tally/rows.hpp"

#include <map>

namespace tenua::stats {
namespace {

std::size_t index_of(const Names& names, std::string_view name) {
  return static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin());
}

// Bytes that sort as the text should: each run of digits gets its length in front.
std::string natural_order(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    const bool is_fraction = bytes.ends_with('.');
    if (digits > 0 && !is_fraction) {
      bytes += {'0', static_cast<char>(std::min<std::size_t>(digits, 127))};
    }
    bytes += text.substr(0, std::max<std::size_t>(digits, 1));
    text.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return bytes;
}

class Summer {
 public:
  Summer(const Tally& tally, const Names& tags)
      : tally_(tally), tags_(tags), algo_(index_of(tags, "algo")) {
    const Names known = joined({"gen", "spoil", "n", "algo", "outcome"}, tally.extra_tags());
    for (const std::string& tag : tags) {
      places_.push_back(index_of(known, tag));
      if (places_.back() == known.size()) {
        throw StatsError("the states were not saved with --by " + tag);
      }
    }
    for (const std::string& algo : tally.algorithms) ranks_.emplace(algo, ranks_.size());
  }

  // Algorithms are compared batch by batch, so that a time-out at one n costs only that n.
  void add(const BatchKey& batch_key, const Batch& batch) {
    std::map<Names, Cell> sums;
    for (const auto& [cell_key, cell] : batch.cells) {
      const Names key = key_of(batch_key, cell_key);
      sums[key].merge(cell);
      rows_[key].outcomes[static_cast<std::size_t>(cell_key.outcome)] += cell.count();
    }
    for (const auto& [key, cell] : sums) {
      Row& row = rows_[key];
      row.cell.merge(cell);
      if (!tally_.baseline) continue;
      const auto base = sums.find(baseline_key(key));
      for (const Measure measure : all_measures) {
        if (const Sample* own = cell.find(measure)) {
          row.comparisons[static_cast<std::size_t>(measure)].add(
              *own, base == sums.end() ? nullptr : base->second.find(measure));
        }
      }
    }
  }

  std::vector<Row> sorted_rows() {
    // Two algorithms may give one pair different outcomes or verdicts, and so different rows.
    const bool splits_pairs =
        index_of(tags_, "outcome") < tags_.size() || index_of(tags_, "verdict") < tags_.size();
    std::map<Names, Row*> order;
    for (auto& [key, row] : rows_) {
      row.key = key;
      const auto base = splits_pairs ? rows_.end() : rows_.find(baseline_key(key));
      row.pairs = std::max(row.cell.count(), base == rows_.end() ? 0 : base->second.cell.count());
      order.emplace(joined(order_of(key), key), &row);
    }
    std::vector<Row> rows;
    rows.reserve(order.size());
    for (const auto& entry : order) rows.push_back(std::move(*entry.second));
    return rows;
  }

 private:
  [[nodiscard]] Names key_of(const BatchKey& batch, const CellKey& cell) const {
    const Names values = joined({batch.gen, batch.spoil, batch.n ? std::to_string(*batch.n) : "",
                                 cell.algo, std::string(outcome_name(cell.outcome))},
                                cell.extras);
    Names key;
    for (const std::size_t place : places_) key.push_back(values[place]);
    return key;
  }

  [[nodiscard]] Names baseline_key(Names key) const {
    if (tally_.baseline) key[algo_] = *tally_.baseline;
    return key;
  }

  [[nodiscard]] Names order_of(Names key) const {
    for (std::size_t index = 0; index < key.size(); ++index) {
      std::string& value = key[index];
      if (index == algo_) value = std::to_string(ranks_.at(value));
      if (tags_[index] == "outcome") {
        const auto is_it = [&](Outcome outcome) { return outcome_name(outcome) == value; };
        value = std::to_string(std::find_if(all_outcomes.begin(), all_outcomes.end(), is_it) -
                               all_outcomes.begin());
      }
      value = natural_order(value);
    }
    return key;
  }

  const Tally& tally_;
  const Names& tags_;
  std::size_t algo_;
  std::vector<std::size_t> places_;
  std::map<std::string, std::size_t> ranks_;
  std::map<Names, Row> rows_;
};

}  // namespace

std::uint64_t Row::answered() const {
  std::uint64_t sum = 0;
  for (const Outcome outcome : all_outcomes) sum += is_answer(outcome) ? count(outcome) : 0;
  return sum;
}

std::vector<Row> sum_rows(const Tally& tally, const Names& tags, Records records) {
  Summer summer(tally, tags);
  for (const auto& [key, batch] : tally.batches) {
    if (records == Records::all || key.n.has_value() == (records == Records::with_n)) {
      summer.add(key, batch);
    }
  }
  return summer.sorted_rows();
}

std::vector<std::span<const Row>> split_rows(std::span<const Row> rows, std::size_t tags) {
  std::vector<std::span<const Row>> runs;
  while (!rows.empty()) {
    const auto first = std::span(rows.front().key).first(tags);
    const auto end = std::find_if(rows.begin(), rows.end(), [&](const Row& row) {
      return !std::equal(first.begin(), first.end(), row.key.begin());
    });
    runs.emplace_back(rows.begin(), end);
    rows = {end, rows.end()};
  }
  return runs;
}

bool has_measure(std::span<const Row> rows, Measure measure) {
  return std::any_of(rows.begin(), rows.end(),
                     [&](const Row& row) { return row.cell.find(measure) != nullptr; });
}

Names family_tags(const Tally& tally) { return joined({"gen", "spoil"}, tally.extra_tags()); }

std::string family_name(const Names& tags, const Names& values) {
  std::string name;
  for (std::size_t index = 0; index < tags.size(); ++index) {
    if (values[index].empty()) continue;
    if (!name.empty()) name += ' ';
    name += tags[index] == "gen" ? values[index] : tags[index] + '=' + values[index];
  }
  return name;
}

Names joined(Names first, const Names& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace tenua::stats
