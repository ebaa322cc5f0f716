// Made-up records, and their tally.
#pragma once

#include <fmt/format.h>

#include <optional>
#include <string>

#include "stats/tally/counter.hpp"
#include "stats/tally/rows.hpp"

namespace tenua::stats {

inline Tally tally_of(const Names& lines, std::optional<std::string> baseline = {}) {
  Tally tally;
  tally.baseline = std::move(baseline);
  Counter counter(tally, true);
  for (const std::string& line : lines) counter.count(line);
  counter.finish();
  return tally;
}

inline Names numbered(std::uint64_t first, std::uint64_t stride, std::uint64_t end,
                      const char* algo = "a") {
  Names lines;
  for (std::uint64_t i = first; i < end; i += stride) {
    lines.push_back(fmt::format("f(c{0}) = x\t{{}}\tgen=g seed=0 i={0} algo={1} ns={0}", i, algo));
  }
  return lines;
}

}  // namespace tenua::stats
