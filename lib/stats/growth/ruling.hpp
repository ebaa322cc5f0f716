// Whether growth keeps to a limit. Both "within" and "exceeded" need evidence.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "stats/growth/series.hpp"

namespace tenua::stats {

struct Ruling {
  enum Kind : std::uint8_t { within, exceeded, undecided } kind;
  std::string reason;
};
std::string_view ruling_name(Ruling::Kind kind);

// By the costs alone.
Ruling rule(const GrowthFit& fit, GrowthLimit limit);

// By the missing and wrong answers too. A time-out is held against a series if its earlier times
// lead to far less than `timeout_ns` at that size.
Ruling rule(const Series& series, GrowthLimit limit, double timeout_ns);

}  // namespace tenua::stats
