// The costs of each algorithm on each family, their growth, and whether that keeps to a limit.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stats/growth/fit.hpp"
#include "stats/tally/rows.hpp"

namespace tenua::stats {

// The smallest n at which an algorithm gave no answer.
struct LimitMet {
  Outcome outcome;
  std::uint64_t n;
  double size;
};

struct Series {
  Names family;  // the values of family_tags()
  std::string algo;
  Measure measure = Measure::ns;
  std::vector<Point> points;  // in order of n
  std::optional<LimitMet> limit_met;
  std::optional<Point> last_time;   // in ns, at the largest n before any limit was met
  bool has_crashed = false;         // or written noise, at any n
  std::uint64_t wrong_answers = 0;  // by their verdict tags
  GrowthFit fit;
};

// Without a measure, each series takes steps if it has them, and else times.
std::vector<Series> find_series(const Tally& tally, std::optional<Measure> measure);

enum class GrowthLimit : std::uint8_t { linear, quadratic, polynomial };
std::string_view limit_name(GrowthLimit limit);

struct Ruling {
  enum Kind : std::uint8_t { within, exceeded, undecided } kind;
  std::string reason;
};
std::string_view ruling_name(Ruling::Kind kind);

// A time-out is held against a series, unless its own times lead up to `timeout_ns` at that size.
Ruling rule(const Series& series, GrowthLimit limit, double timeout_ns);

// Such as "TIMEOUT at n=24".
std::string describe(const LimitMet& limit_met);

}  // namespace tenua::stats
