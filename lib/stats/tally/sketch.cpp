#include "stats/tally/sketch.hpp"

#include <cmath>

namespace tenua::stats {

void Moments::merge(const Moments& other) {
  count += other.count;
  least = std::min(least, other.least);
  most = std::max(most, other.most);
  total.merge(other.total);
  squares.merge(other.squares);
}

double Moments::mean() const {
  return count == 0 ? NAN : static_cast<double>(total.value() / count);
}

double Moments::deviation() const {
  if (count < 2) return NAN;
  if (least == most) return 0;
  const long double spread = squares.value() - total.value() * total.value() / count;
  return static_cast<double>(std::sqrt(std::max(spread, 0.0L) / (count - 1)));
}

std::uint64_t Sketch::middle_of(std::size_t bucket) {
  const std::size_t shift = std::max<std::size_t>(bucket >> precision, 1) - 1;
  return (std::uint64_t{bucket - (shift << precision)} << shift) + (std::uint64_t{1} << shift) / 2;
}

void Sketch::add_to_bucket(std::uint64_t value, std::uint64_t times) {
  const std::size_t bucket = bucket_of(value);
  if (buckets_.empty()) first_bucket_ = bucket;
  if (bucket < first_bucket_) {
    buckets_.insert(buckets_.begin(), first_bucket_ - bucket, 0);
    first_bucket_ = bucket;
  }
  buckets_.resize(std::max(buckets_.size(), bucket - first_bucket_ + 1));
  buckets_[bucket - first_bucket_] += times;
}

void Sketch::add(std::uint64_t value, std::uint64_t times) {
  count_ += times;
  if (count_ <= most_exact && times <= most_exact) {
    values_.insert(values_.end(), times, value);
    return;
  }
  for (const std::uint64_t kept : std::exchange(values_, {})) add_to_bucket(kept, 1);
  add_to_bucket(value, times);
}

void Sketch::merge(const Sketch& other) {
  for (const auto& [value, times] : other.histogram()) add(value, times);
}

Sketch::Histogram Sketch::histogram() const {
  Histogram histogram;
  std::vector<std::uint64_t> sorted = values_;
  std::sort(sorted.begin(), sorted.end());
  for (const std::uint64_t value : sorted) {
    if (histogram.empty() || histogram.back().first != value) histogram.emplace_back(value, 0);
    ++histogram.back().second;
  }
  for (std::size_t place = 0; place < buckets_.size(); ++place) {
    if (buckets_[place] > 0) {
      histogram.emplace_back(middle_of(first_bucket_ + place), buckets_[place]);
    }
  }
  return histogram;
}

double Sketch::quantile(double share) const {
  if (count_ == 0) return NAN;
  const Histogram sorted = histogram();
  const auto at_rank = [&](double rank) {
    for (const auto& [value, times] : sorted) {
      rank -= static_cast<double>(times);
      if (rank < 0) return static_cast<double>(value);
    }
    return static_cast<double>(sorted.back().first);
  };
  const double rank = share * static_cast<double>(count_ - 1);
  return std::lerp(at_rank(std::floor(rank)), at_rank(std::ceil(rank)), rank - std::floor(rank));
}

}  // namespace tenua::stats
