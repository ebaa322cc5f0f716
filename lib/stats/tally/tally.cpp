#include "stats/tally/tally.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace tenua::stats {

std::string_view measure_name(Measure measure) {
  constexpr std::array names{"ns", "core_ns", "steps"};
  return names[static_cast<std::size_t>(measure)];
}

std::string_view outcome_name(Outcome outcome) {
  constexpr std::array names{"unifiable", "clash", "cycle",   "fail",      "timeout",
                             "limit",     "crash", "garbled", "unanswered"};
  return names[static_cast<std::size_t>(outcome)];
}

void Paired::add(std::uint64_t own_value, std::uint64_t base_value) {
  ++count;
  own.add(own_value);
  base.add(base_value);
  own_squares.add_product(own_value, own_value);
  base_squares.add_product(base_value, base_value);
  products.add_product(own_value, base_value);
}

void Paired::merge(const Paired& other) {
  count += other.count;
  own.merge(other.own);
  base.merge(other.base);
  own_squares.merge(other.own_squares);
  base_squares.merge(other.base_squares);
  products.merge(other.products);
}

void Sample::merge(const Sample& other) {
  moments.merge(other.moments);
  sketch.merge(other.sketch);
  fingerprint += other.fingerprint;
  paired.merge(other.paired);
}

double Sample::quantile(double share) const {
  // The middle of an outer bucket may lie beyond every value.
  return std::min(std::max(sketch.quantile(share), static_cast<double>(moments.least)),
                  static_cast<double>(moments.most));
}

void Sets::note_huge(std::string_view size) {
  if (size.size() > huge.size() || (size.size() == huge.size() && size > huge)) huge = size;
}

double Sets::mean_size() const { return huge.empty() ? sizes.moments.mean() : NAN; }

double Sets::median_size() const {
  if (sizes.moments.count == 0) return NAN;
  // The median may lie halfway to a huge size, of which only a lower bound was kept.
  const double median = sizes.quantile(0.5);
  return huge.empty() || median < 0x1p62 ? median : NAN;
}

double Sets::cost_of_member(Measure measure) const {
  const auto& [total, members] = costs[static_cast<std::size_t>(measure)];
  return members.value() == 0 ? NAN : static_cast<double>(total.value() / members.value());
}

std::string Sets::total_size() const {
  if (sizes.moments.count == 0) return {};
  if (huge.empty()) return fmt::format("{}", sizes.moments.total.low);
  return sizes.moments.count == 1 ? huge : "";
}

std::string Sets::largest_size() const {
  return huge.empty() && sizes.moments.count > 0 ? std::to_string(sizes.moments.most) : huge;
}

void Sets::merge(const Sets& other) {
  if (other.count() == 0) return;
  sizes.merge(other.sizes);
  note_huge(other.huge);
  partial += other.partial;
  counted += other.counted;
  for (std::size_t index = 0; index < costs.size(); ++index) {
    costs[index].total.merge(other.costs[index].total);
    costs[index].members.merge(other.costs[index].members);
  }
}

const Sample* Cell::find(Measure measure) const {
  const auto index = static_cast<std::size_t>(measure);
  return index < samples.size() && samples[index].moments.count > 0 ? &samples[index] : nullptr;
}

void Cell::merge(const Cell& other) {
  lengths.merge(other.lengths);
  sets.merge(other.sets);
  skipped += other.skipped;
  fingerprint += other.fingerprint;
  for (std::size_t index = 0; index < verdict_count; ++index) {
    verdicts[index] += other.verdicts[index];
  }
  for (const Measure measure : all_measures) {
    if (const Sample* theirs = other.find(measure)) sample(measure).merge(*theirs);
  }
}

bool Batch::is_even() const {
  std::map<std::string_view, std::pair<std::uint64_t, std::uint64_t>> met;
  for (const auto& [key, cell] : cells) {
    met[key.algo].first += cell.count();
    met[key.algo].second += cell.fingerprint;
  }
  return std::all_of(met.begin(), met.end(),
                     [&](const auto& one) { return one.second == met.begin()->second; });
}

Moments Batch::lengths() const {
  if (!is_even()) return adjacent_lengths;
  Moments lengths;
  for (const auto& [key, cell] : cells) {
    if (key.algo == cells.begin()->first.algo) lengths.merge(cell.lengths);
  }
  return lengths;
}

std::vector<std::string> Tally::extra_tags() const {
  std::vector<std::string> tags = by;
  std::erase_if(tags, [](const std::string& tag) {
    return tag == "gen" || tag == "spoil" || tag == "n" || tag == "algo" || tag == "outcome";
  });
  return tags;
}

std::uint64_t Tally::records() const {
  std::uint64_t count = 0;
  for (const auto& [batch_key, batch] : batches) {
    for (const auto& [key, cell] : batch.cells) count += cell.count();
  }
  return count;
}

Moments Tally::lengths() const {
  Moments all;
  for (const auto& entry : batches) all.merge(entry.second.lengths());
  return all;
}

bool Tally::has(Measure measure) const {
  for (const auto& [batch_key, batch] : batches) {
    for (const auto& [key, cell] : batch.cells) {
      if (cell.find(measure) != nullptr) return true;
    }
  }
  return false;
}

bool Tally::has_sets() const {
  for (const auto& [batch_key, batch] : batches) {
    for (const auto& [key, cell] : batch.cells) {
      if (cell.sets.count() > 0 ||
          std::any_of(cell.verdicts.begin() + syntactic_verdict_count, cell.verdicts.end(),
                      [](std::uint64_t count) { return count > 0; })) {
        return true;
      }
    }
  }
  return false;
}

void Tally::merge(const Tally& other) {
  const auto options = [](const Tally& tally) {
    return fmt::format("{}{} and {}{}", tally.by.empty() ? "no --by" : "--by ",
                       fmt::join(tally.by, ","), tally.baseline ? "--baseline " : "no --baseline",
                       tally.baseline.value_or(""));
  };
  if (by != other.by || baseline != other.baseline) {
    throw StatsError(fmt::format("it was saved with {}, but the states before it with {}",
                                 options(other), options(*this)));
  }
  std::set<std::string> known(algorithms.begin(), algorithms.end());
  for (const std::string& algo : other.algorithms) {
    if (known.insert(algo).second) algorithms.push_back(algo);
  }
  for (const auto& [batch_key, theirs] : other.batches) {
    Batch& batch = batches[batch_key];
    batch.adjacent_lengths.merge(theirs.adjacent_lengths);
    for (const auto& [key, cell] : theirs.cells) batch.cells[key].merge(cell);
  }
  parts.insert(parts.end(), other.parts.begin(), other.parts.end());
}

}  // namespace tenua::stats
