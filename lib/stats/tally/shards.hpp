// Notices a missing or doubled shard. There are three witnesses: the label K/M that a run was
// given, the numbers (tag i) of the random pairs that it saw, and a fingerprint of its records.
// Shard K of M holds every M-th pair, so the numbers of all shards fill a range exactly once, and
// any shard that is missing, even the last, leaves holes.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

namespace tenua::stats {

struct Shard {
  static constexpr std::uint64_t most = 1'000'000;
  std::uint64_t index = 0;
  std::uint64_t count = 1;
};

// The numbers first, first + stride, ... of the pairs of one stream, if they are that regular.
struct Progression {
  std::uint64_t first = 0;
  std::uint64_t stride = 0;  // 0 while there is one number, and for irregular ones
  std::uint64_t count = 0;
  std::uint64_t first_pair = 0;  // its hash: the same seed under other options gives other pairs

  void add(std::uint64_t number, std::uint64_t pair);
  [[nodiscard]] bool is_regular() const { return count == 1 || stride > 0; }
  [[nodiscard]] std::uint64_t last() const { return first + stride * (count - 1); }
};

// The tags gen, seed and algo.
using StreamKey = std::tuple<std::string, std::string, std::string>;

// One run of counting.
struct Part {
  std::string origin;  // the file that it was loaded from, for messages
  std::optional<Shard> shard;
  std::uint64_t records = 0;
  bool has_bad_input = false;
  std::uint64_t fingerprint = 0;  // of the records, without their answers and times
  std::vector<std::string> algorithms;
  std::map<StreamKey, Progression> streams;
};

// Each is a sentence for the user.
struct ShardFindings {
  std::vector<std::string> doubled;  // or from different splits: the sum would be wrong
  std::vector<std::string> missing;
  std::vector<std::string> doubts;
};

ShardFindings check_shards(std::span<const Part> parts);

}  // namespace tenua::stats
