// Counts records into a tally. Nearly every record falls into the same batch as the one before, so
// its cell is found with a few short comparisons, and nothing is allocated.
//
// Neighbouring records belong to one pair if they have the same problem and the same i, and come
// from different algorithms. So a pair that a generator repeats counts each time.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "stats/tally/tally.hpp"
#include "stream/record.hpp"

namespace tenua::stats {

class Counter {
 public:
  // The tally must be empty but for `by` and `baseline`. `describes_part` adds the work that
  // Tally::parts needs, which only a saved state has a use for.
  Counter(Tally& tally, bool describes_part, const RecordOptions& options = {});

  // Throws SyntaxError for a bad line, and then has counted nothing.
  void count(std::string_view line, LineContext* context = nullptr);
  // Call it once, after the last line.
  void finish(std::optional<Shard> shard = {}, bool has_bad_input = false);
  [[nodiscard]] std::uint64_t records() const { return part_.records; }

 private:
  using Figures = std::array<std::optional<std::uint64_t>, all_measures.size()>;

  // The tags of one record. Texts are still escaped.
  struct Tags {
    std::string_view gen, spoil, algo, seed, i;
    std::optional<std::uint64_t> n;
    Figures figures;
    std::optional<Verdict> verdict;
    std::optional<std::string_view> unifiers;
    bool is_skipped = false;
  };

  // What one answer says of its set.
  struct Members {
    std::uint64_t size = 0;  // 0 if it has none, or is no set
    std::string_view huge;   // the size, if it is beyond 64 bits
    bool is_partial = false;
    bool is_counted = false;
  };

  struct Algorithm {
    std::string tag;  // as it was spelt
    std::string name;
    std::uint64_t hash = 0;
    bool is_baseline = false;
    std::uint64_t last_pair = 0;   // the number of the last pair that it met
    const Batch* batch = nullptr;  // the one that `cells` are in
    std::array<Cell*, all_outcomes.size()> cells{};
    const Batch* stream_batch = nullptr;  // with `seed`, what `stream` was looked up for
    std::string seed;
    Progression* stream = nullptr;
  };

  void read_tags(std::string_view line, Tags& tags) const;
  Outcome read_outcome(const Tags& tags, Members& members, std::string_view line);
  Outcome read_set(const Tags& tags, Members& members, std::string_view line);
  static void add_set(const Members& members, const Figures& figures, Sets& sets);
  bool enter_batch(const Tags& tags);
  Algorithm& find_algorithm(std::string_view tag);
  Cell& find_cell(Algorithm& algorithm, Outcome outcome);
  void end_pair();
  void describe(const Tags& tags, Algorithm& algorithm, std::uint64_t pair);

  Tally& tally_;
  bool describes_part_;
  std::vector<std::string> extra_tags_;
  Record record_;
  Answer answer_;
  AnswerSet set_;
  Part part_;

  BatchKey spelt_batch_;
  Batch* batch_ = nullptr;
  std::uint64_t batch_hash_ = 0;
  std::vector<Algorithm> algorithms_;
  std::map<std::string, std::size_t, std::less<>> algorithm_places_;  // by name
  std::size_t last_algorithm_ = 0;
  CellKey key_;

  // The pair whose records are being read.
  std::uint64_t pair_number_ = 0;
  std::uint64_t pair_identity_ = 0;
  Figures baseline_figures_;
  std::vector<std::pair<Cell*, Figures>> waiting_;  // for the baseline's figures
};

}  // namespace tenua::stats
