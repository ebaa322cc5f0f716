// Quantiles in bounded memory. A small sample is kept whole. A large one is counted in buckets, 128
// to each power of two, as in an HDR histogram, so the middle of a bucket is within 1/256 of every
// value in it. What a sketch answers depends only on which values it has seen: not on their order,
// nor on how they were split and merged.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "stats/tally/sum.hpp"

namespace tenua::stats {

// The count, mean, deviation and extremes of some whole numbers.
struct Moments {
  std::uint64_t count = 0;
  std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t most = 0;
  Sum total;
  Sum squares;

  void add(std::uint64_t value) {
    ++count;
    least = std::min(least, value);
    most = std::max(most, value);
    total.add(value);
    squares.add_product(value, value);
  }
  void merge(const Moments& other);
  // Both are NaN when there are too few values. The deviation is the sample's, over count - 1.
  [[nodiscard]] double mean() const;
  [[nodiscard]] double deviation() const;
};

class Sketch {
 public:
  static constexpr std::uint64_t most_exact = 1000;
  // Values, each with how often it occurs, in rising order.
  using Histogram = std::vector<std::pair<std::uint64_t, std::uint64_t>>;

  void add(std::uint64_t value) {
    const std::size_t place = bucket_of(value) - first_bucket_;
    if (place < buckets_.size()) {
      ++buckets_[place];
      ++count_;
    } else {
      add(value, 1);
    }
  }
  void add(std::uint64_t value, std::uint64_t times);
  void merge(const Sketch& other);

  [[nodiscard]] std::uint64_t count() const { return count_; }
  // Adding these values to an empty sketch makes one that equals this.
  [[nodiscard]] Histogram histogram() const;
  // Interpolates between the two nearest ranks, as R and NumPy do. NaN if the sketch is empty.
  [[nodiscard]] double quantile(double share) const;

 private:
  static constexpr unsigned precision = 7;

  static std::size_t bucket_of(std::uint64_t value) {
    const auto shift = static_cast<unsigned>(std::bit_width(value >> (precision + 1)));
    return (std::size_t{shift} << precision) + (value >> shift);
  }
  static std::uint64_t middle_of(std::size_t bucket);
  void add_to_bucket(std::uint64_t value, std::uint64_t times);

  std::uint64_t count_ = 0;
  std::vector<std::uint64_t> values_;   // while count_ <= most_exact
  std::vector<std::uint64_t> buckets_;  // afterwards
  std::size_t first_bucket_ = 0;
};

}  // namespace tenua::stats
