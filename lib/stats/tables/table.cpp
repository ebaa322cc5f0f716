#include "stats/tables/table.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "syntax/unicode.hpp"

namespace tenua::stats {
namespace {

std::string three_digits(double value) {
  if (value > 0 && value < 0.0995) return fmt::format("{:.2g}", value);
  return fmt::format("{:.{}f}", value, value < 9.995 ? 2 : value < 99.95 ? 1 : 0);
}

}  // namespace

void Table::drop_empty_columns() {
  for (std::size_t index = columns.size(); index-- > 0;) {
    const auto is_empty = [&](const auto& row) { return row[index].empty(); };
    if (!std::all_of(rows.begin(), rows.end(), is_empty)) continue;
    const auto place = static_cast<std::ptrdiff_t>(index);
    columns.erase(columns.begin() + place);
    for (auto& row : rows) row.erase(row.begin() + place);
  }
}

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const auto [code, length] = decode(text, offset);
    width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)));
    offset += std::max<std::size_t>(length, 1);
  }
  return width;
}

std::string one_line(std::string_view text) {
  std::string line;
  for (const char byte : printable(text)) line += byte == '\t' ? "\\x09" : std::string(1, byte);
  return line;
}

std::string exact_figure(double value) {
  return std::isfinite(value) ? fmt::format("{}", value) : "";
}

std::string estimated_figure(double value) {
  return std::isfinite(value) ? fmt::format("{:.6g}", value) : "";
}

std::string show_number(double value) {
  if (std::isnan(value)) return {};
  return value == std::floor(value) ? fmt::format("{:.0f}", value) : three_digits(value);
}

std::string show_time(double ns) {
  if (std::isnan(ns)) return {};
  if (ns < 999.5) return show_number(ns < 10 ? std::round(ns * 10) / 10 : ns) + " ns";
  constexpr std::array units{"µs", "ms", "s"};
  std::size_t unit = 0;
  for (ns /= 1000; ns >= 999.5 && unit + 1 < units.size(); ns /= 1000) ++unit;
  return fmt::format("{} {}", three_digits(ns), units[unit]);
}

std::string show_share(double part, double whole) {
  if (std::isnan(part) || !(whole > 0)) return {};
  // One time-out in a million must not look like none.
  const double percent = 100 * part / whole;
  if (part > 0 && percent < 0.05) return "<0.1%";
  return part < whole && percent >= 99.95 ? ">99.9%" : fmt::format("{:.1f}%", percent);
}

std::string show_unless_zero(std::uint64_t count) {
  return count == 0 ? "" : std::to_string(count);
}

std::string show_count(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace tenua::stats
