#include "stats/tally/shards.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <queue>
#include <set>

#include "stats/tally/sum.hpp"

namespace tenua::stats {
namespace {

std::string listed(std::vector<std::uint64_t> numbers) {
  constexpr std::size_t most_shown = 12;
  const std::size_t count = numbers.size();
  numbers.resize(std::min(count, most_shown));
  return fmt::format("{}{}", fmt::join(numbers, ", "),
                     count > most_shown ? fmt::format(" and {} more", count - most_shown) : "");
}

// There is a flag for each shard, and one at least is false.
std::string name_missing(const std::vector<bool>& is_there) {
  std::vector<std::uint64_t> absent;
  for (std::uint64_t index = 0; index < is_there.size(); ++index) {
    if (!is_there[index]) absent.push_back(index);
  }
  const bool is_one = absent.size() == 1;
  return fmt::format("shard{} {} of {} {} missing", is_one ? "" : "s", listed(absent),
                     is_there.size(), is_one ? "is" : "are");
}

// Each algorithm may have run apart, so a label may occur once for each.
void check_labels(std::span<const Part> parts, const Part& labelled, ShardFindings& findings) {
  const std::uint64_t count = labelled.shard.value_or(Shard()).count;
  std::map<std::uint64_t, std::map<std::string, const Part*>> seen;
  std::set<std::string> algorithms;
  for (const Part& part : parts) {
    if (!part.shard || part.shard->count != count) {
      findings.doubled.push_back(
          fmt::format("{} is one of {} shards, but {} is not: they are from different runs",
                      labelled.origin, count, part.origin));
      return;
    }
    auto& holders = seen[part.shard->index];
    for (const std::string& algo : part.algorithms) {
      algorithms.insert(algo);
      const auto [holder, is_new] = holders.emplace(algo, &part);
      if (is_new) continue;
      findings.doubled.push_back(fmt::format("shard {} of {} is doubled: it is in {} and in {}",
                                             part.shard->index, count, holder->second->origin,
                                             part.origin));
      break;
    }
  }
  std::vector<bool> is_there(count);
  for (const auto& entry : seen) is_there[entry.first] = true;
  if (seen.size() < count) findings.missing.push_back(name_missing(is_there));
  for (const auto& entry : seen) {
    const auto lacking = std::find_if(algorithms.begin(), algorithms.end(), [&](const auto& algo) {
      return !entry.second.contains(algo);
    });
    if (entry.second.empty() || lacking == algorithms.end()) continue;
    findings.missing.push_back(
        fmt::format("shard {} of {} is missing for {}", entry.first, count, *lacking));
    break;
  }
}

void check_fingerprints(std::span<const Part> parts, ShardFindings& findings) {
  std::map<std::pair<std::uint64_t, std::uint64_t>, const Part*> seen;
  for (const Part& part : parts) {
    const auto [earlier, is_new] = seen.emplace(std::pair(part.records, part.fingerprint), &part);
    if (is_new || part.records == 0) continue;
    findings.doubled.push_back(fmt::format("a shard is doubled: {} and {} count the same records",
                                           earlier->second->origin, part.origin));
  }
}

// What one part saw of one stream.
struct Share {
  Progression numbers;
  const Part* part;
};

bool is_checkable(const std::vector<Share>& shares) {
  std::map<std::uint64_t, std::uint64_t> first_pairs;
  return std::all_of(shares.begin(), shares.end(), [&](const Share& share) {
    const Progression& numbers = share.numbers;
    return numbers.is_regular() &&
           first_pairs.emplace(numbers.first, numbers.first_pair).first->second ==
               numbers.first_pair;
  });
}

// Walks through the start of each share, in rising order, for a number that is in two of them.
std::optional<std::string> find_overlap(std::vector<Share> shares, const std::string& stream) {
  constexpr std::uint64_t walked = 256;
  const auto is_later = [](const Share& first, const Share& second) {
    return std::tie(first.numbers.first, first.part) > std::tie(second.numbers.first, second.part);
  };
  for (Share& share : shares) share.numbers.count = std::min(share.numbers.count, walked);
  std::priority_queue queue(is_later, std::move(shares));
  while (queue.size() > 1) {
    Share share = queue.top();
    queue.pop();
    if (queue.top().numbers.first == share.numbers.first) {
      return fmt::format("a shard is doubled: pair i={} of {} is in {} and in {}",
                         share.numbers.first, stream, share.part->origin, queue.top().part->origin);
    }
    share.numbers.first += share.numbers.stride;
    if (--share.numbers.count > 0) queue.push(share);
  }
  return std::nullopt;
}

void check_stream(const std::vector<Share>& shares, const std::string& stream,
                  ShardFindings& findings) {
  if (const auto overlap = find_overlap(shares, stream))
    return findings.doubled.push_back(*overlap);
  const Share* shortest = &shares.front();
  std::uint64_t first = shortest->numbers.first;
  std::uint64_t last = 0;
  std::uint64_t stride = 0;
  Wide count = 0;
  for (const Share& share : shares) {
    first = std::min(first, share.numbers.first);
    last = std::max(last, share.numbers.last());
    stride = std::max(stride, share.numbers.stride);
    count += share.numbers.count;
    if (share.numbers.last() < shortest->numbers.last()) shortest = &share;
  }
  const Wide range = Wide{last - first} + 1;
  if (count > range) {
    findings.doubled.push_back(fmt::format("a shard is doubled: {} has {} pairs from i={} to i={}",
                                           stream, count, first, last));
  }
  if (count >= range) return;
  std::string cause = "a shard is missing";
  if (shares.size() < stride && stride <= Shard::most) {
    std::vector<bool> is_there(stride);
    for (const Share& share : shares) is_there[share.numbers.first % stride] = true;
    cause = name_missing(is_there);
  } else if (stride > 1) {
    cause += fmt::format(", or {} was cut short", shortest->part->origin);
  }
  findings.missing.push_back(fmt::format("{}: {} lacks {} of the pairs from i={} to i={}", cause,
                                         stream, range - count, first, last));
}

// Returns whether the numbers account for every record.
bool check_numbers(std::span<const Part> parts, ShardFindings& findings) {
  std::map<StreamKey, std::vector<Share>> streams;
  Wide unaccounted = 0;
  for (const Part& part : parts) {
    unaccounted += part.records;
    for (const auto& [key, numbers] : part.streams) streams[key].push_back({numbers, &part});
  }
  for (const auto& [key, shares] : streams) {
    if (!is_checkable(shares)) continue;
    for (const Share& share : shares) unaccounted -= share.numbers.count;
    const auto& [gen, seed, algo] = key;
    ShardFindings found;
    check_stream(shares, fmt::format("{}{}{}", gen, seed.empty() ? "" : " seed=", seed), found);
    // The first finding of a kind is enough: each algorithm would repeat it.
    if (findings.doubled.empty()) findings.doubled = found.doubled;
    if (findings.missing.empty()) findings.missing = found.missing;
  }
  return unaccounted == 0;
}

}  // namespace

void Progression::add(std::uint64_t number, std::uint64_t pair) {
  if (count == 0) {
    first = number;
    first_pair = pair;
  } else if (count == 1) {
    stride = number > first ? number - first : 0;
  } else if (number <= last() || number - last() != stride) {
    stride = 0;
  }
  ++count;
}

ShardFindings check_shards(std::span<const Part> parts) {
  ShardFindings findings;
  const auto labelled =
      std::find_if(parts.begin(), parts.end(), [](const Part& part) { return part.shard; });
  if (labelled != parts.end()) {
    check_labels(parts, *labelled, findings);
  } else {
    check_fingerprints(parts, findings);
  }
  if (!check_numbers(parts, findings) && labelled == parts.end()) {
    findings.doubts.emplace_back(
        "cannot tell whether a shard is missing, as the pairs are not numbered in order; save "
        "each state with --shard K/M");
  }
  for (const Part& part : parts) {
    if (part.records == 0) findings.doubts.push_back(part.origin + " has no records");
    if (part.has_bad_input) {
      findings.doubts.push_back(part.origin + " lacks lines of its input that could not be read");
    }
  }
  return findings;
}

}  // namespace tenua::stats
