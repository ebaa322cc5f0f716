// Keeps pairs from outgrowing a line. Random terms grow exponentially with their depth.
#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <stdexcept>
#include <string_view>

#include "syntax/buffer.hpp"

namespace tenua {

// The mean size of a tree whose nodes above that depth have so many children on average.
inline double mean_tree_size(double children, std::uint64_t depth) {
  constexpr double hopeless = 1e30;
  double size = 1;
  for (double before = 0; depth > 1 && size != before && size < hopeless; --depth) {
    before = size;
    size = 1 + children * size;
  }
  return size;
}

inline void require_room(double mean_bytes, std::uint64_t max_line, std::string_view cure) {
  if (mean_bytes <= static_cast<double>(max_line)) return;
  throw std::invalid_argument(fmt::format(
      "these options make pairs too large: lines would be longer than --max-line, {} bytes; {}",
      max_line, cure));
}

// For the rare pair that is far larger than the mean.
[[noreturn]] inline void refuse_long_line(std::uint64_t index, std::uint64_t max_line) {
  throw std::length_error(
      fmt::format("pair {} would be longer than --max-line, {} bytes", index, max_line));
}

// Ends the line that began at `start`.
inline void end_record(Text& out, std::size_t start, std::uint64_t index, std::uint64_t max_line) {
  if (out.size() - start > max_line) refuse_long_line(index, max_line);
  out << '\n';
}

}  // namespace tenua
