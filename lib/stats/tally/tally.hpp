// All that is remembered of a stream of records. Records are counted in cells as fine as any table
// needs, and every table is a sum of cells (rows.hpp). Each field is a whole number that adds up
// in any order, so tallies merge exactly.
//
// A set of pairs is remembered by a fingerprint: the sum of their hashes. That tells whether two
// algorithms met the same pairs, however far apart their records stood.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "stats/tally/shards.hpp"
#include "stats/tally/sketch.hpp"
#include "tenua/substitution.hpp"
#include "tenua/verdict.hpp"

namespace tenua::stats {

// The data cannot give what was asked for. The message is complete.
class StatsError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Measure : std::uint8_t { ns, core_ns, steps };
inline constexpr std::array all_measures{Measure::ns, Measure::core_ns, Measure::steps};
// Its tag.
std::string_view measure_name(Measure measure);

// In the order of the tables.
inline constexpr std::array all_outcomes{Outcome::clash,   Outcome::cycle,   Outcome::fail,
                                         Outcome::unified, Outcome::timeout, Outcome::limit,
                                         Outcome::crash,   Outcome::garbled, Outcome::unasked};
// "clash", "unifiable", "timeout", "unanswered" and so on.
std::string_view outcome_name(Outcome outcome);

// Sums over the pairs that both an algorithm (own) and the baseline (base) have a figure for.
struct Paired {
  std::uint64_t count = 0;
  Sum own, base, own_squares, base_squares, products;

  void add(std::uint64_t own_value, std::uint64_t base_value);
  void merge(const Paired& other);
};

// The values of one measure. Only answers count: never a TIMEOUT, LIMIT, CRASH or GARBLED.
struct Sample {
  Moments moments;
  Sketch sketch;
  std::uint64_t fingerprint = 0;
  Paired paired;

  void merge(const Sample& other);
  [[nodiscard]] double quantile(double share) const;
};

// The answers with members to problems that have declarations, or are of matching.
struct Sets {
  // A measure's total over the answers that have it and list their members, and those members.
  struct Cost {
    Sum total;
    Sum members;
  };

  Sample sizes;               // of the complete sets. A size beyond 64 bits counts as 2^64 - 1.
  std::string huge;           // the largest such size, in decimal
  std::uint64_t partial = 0;  // these end in `| ...`, and have no size
  std::uint64_t counted = 0;  // these have only their size, from --count
  std::array<Cost, all_measures.size()> costs{};

  [[nodiscard]] std::uint64_t count() const { return sizes.moments.count + partial; }
  void note_huge(std::string_view size);
  // These are NaN where they are not known.
  [[nodiscard]] double mean_size() const;
  [[nodiscard]] double median_size() const;
  [[nodiscard]] double cost_of_member(Measure measure) const;
  // In decimal, and empty where they are not known.
  [[nodiscard]] std::string total_size() const;
  [[nodiscard]] std::string largest_size() const;
  void merge(const Sets& other);
};

struct Cell {
  Moments lengths;  // of the terms: two to a record
  std::uint64_t skipped = 0;
  std::uint64_t fingerprint = 0;
  std::array<std::uint64_t, verdict_count> verdicts{};
  std::vector<Sample> samples;  // by Measure; only as long as it has to be
  Sets sets;

  [[nodiscard]] std::uint64_t count() const { return lengths.count / 2; }
  // The mean number of symbols in a pair.
  [[nodiscard]] double size() const { return 2 * lengths.mean(); }
  Sample& sample(Measure measure) {
    const auto index = static_cast<std::size_t>(measure);
    if (index >= samples.size()) samples.resize(index + 1);
    return samples[index];
  }
  // Null if no record had the measure.
  [[nodiscard]] const Sample* find(Measure measure) const;
  void merge(const Cell& other);
};

// Tag values are unescaped, and empty where the tag is missing.
struct CellKey {
  std::string algo;
  Outcome outcome = Outcome::unasked;
  std::vector<std::string> extras;  // the values of Tally::extra_tags()

  bool operator<(const CellKey& other) const {
    return std::tie(algo, outcome, extras) < std::tie(other.algo, other.outcome, other.extras);
  }
};

struct BatchKey {
  std::string gen;
  std::string spoil;
  std::optional<std::uint64_t> n;

  bool operator<(const BatchKey& other) const {
    return std::tie(gen, spoil, n) < std::tie(other.gen, other.spoil, other.n);
  }
};

// The records of one generator at one n.
struct Batch {
  Moments adjacent_lengths;  // neighbouring records of one pair count once
  std::map<CellKey, Cell> cells;

  // Whether every algorithm that occurs here met the same pairs.
  [[nodiscard]] bool is_even() const;
  // The terms of each pair, once. Exact if is_even(), or if each pair's records stood together.
  [[nodiscard]] Moments lengths() const;
};

struct Tally {
  std::vector<std::string> by;  // as in --by
  std::optional<std::string> baseline;
  std::vector<std::string> algorithms;  // in order of first appearance
  std::map<BatchKey, Batch> batches;
  std::vector<Part> parts;  // the runs that this is the sum of

  // The tags of `by` that are not counted apart anyway.
  [[nodiscard]] std::vector<std::string> extra_tags() const;
  [[nodiscard]] std::uint64_t records() const;
  // The terms of each pair, once.
  [[nodiscard]] Moments lengths() const;
  [[nodiscard]] bool has(Measure measure) const;
  // Whether there is a set, or a verdict that only sets get.
  [[nodiscard]] bool has_sets() const;
  // Throws StatsError if the other was made with another grouping or baseline.
  void merge(const Tally& other);
};

}  // namespace tenua::stats
