#include "common/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <initializer_list>
#include <optional>

#include "common/command.hpp"
#include "stream/tags.hpp"
#include "syntax/unicode.hpp"

namespace tenua::tools {
namespace {

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& byte : result) {
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte | 0x20);
  }
  return result;
}

// A number from 0 up, times the factor of the unit behind it.
std::optional<double> parse_quantity(
    std::string_view text, std::initializer_list<std::pair<std::string_view, double>> units) {
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [rest, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc() || !std::isfinite(value) || value < 0) return std::nullopt;
  const std::string typed_unit = lower_case({rest, end});
  for (const auto& [spellings, factor] : units) {
    const std::vector<std::string> each = split(spellings, ',');
    if (std::find(each.begin(), each.end(), typed_unit) != each.end()) return value * factor;
  }
  return std::nullopt;
}

// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(std::string_view one, std::string_view other) {
  std::vector<std::vector<std::size_t>> cost(one.size() + 1,
                                             std::vector<std::size_t>(other.size() + 1));
  for (std::size_t i = 0; i <= one.size(); ++i) {
    for (std::size_t j = 0; j <= other.size(); ++j) {
      cost[i][j] = i + j;
      if (i == 0 || j == 0) continue;
      cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                             cost[i - 1][j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost.back().back();
}

}  // namespace

std::uint64_t parse_number(std::string_view text, std::uint64_t least, std::uint64_t most) {
  const std::optional<std::uint64_t> number = tag_number(text);
  if (number && *number >= least && *number <= most) return *number;
  const bool is_bounded = most != std::numeric_limits<std::uint64_t>::max();
  throw UsageError(fmt::format("expected a whole number from {} {}, found '{}'", least,
                               is_bounded ? fmt::format("to {}", most) : "up", excerpt(text)));
}

std::uint64_t parse_bytes(std::string_view text) {
  const std::optional<double> bytes = parse_quantity(text, {{",b", 1},
                                                            {"k,kb,kib", 0x1p10},
                                                            {"m,mb,mib", 0x1p20},
                                                            {"g,gb,gib", 0x1p30},
                                                            {"t,tb,tib", 0x1p40}});
  if (bytes && *bytes >= 1 && *bytes < 0x1p60) return static_cast<std::uint64_t>(*bytes);
  throw UsageError(
      fmt::format("expected a size such as 64K, 256M or 2G, found '{}'", excerpt(text)));
}

double parse_seconds(std::string_view text) {
  constexpr double longest = 1e9;
  const std::optional<double> seconds =
      parse_quantity(text, {{"ms", 1e-3}, {",s", 1}, {"m,min", 60}, {"h", 3600}});
  if (seconds && *seconds <= longest) return *seconds;
  throw UsageError(
      fmt::format("expected a time such as 10, 0.5 or 250ms, found '{}'", excerpt(text)));
}

std::string_view environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char byte : text) {
    if (byte == separator) {
      parts.emplace_back();
    } else {
      parts.back() += byte;
    }
  }
  return parts;
}

std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& known, bool lists_all) {
  const std::string shown = excerpt(name);
  const std::string typed = lower_case(shown);
  std::string message = fmt::format("unknown {} '{}'", kind, shown);
  const std::string* nearest = nullptr;
  std::size_t least = 2 * (typed.size() / 4 + 2);
  for (const std::string& candidate : known) {
    // One name that starts the other, as with `robinson`, ranks between one slip and two.
    const bool is_start = typed.size() > 2 && candidate.size() > 1 &&
                          (typed.starts_with(candidate) || candidate.starts_with(typed));
    const std::size_t cost =
        std::min<std::size_t>(2 * edit_distance(typed, candidate), is_start ? 3 : least);
    if (cost < least) {
      least = cost;
      nearest = &candidate;
    }
  }
  if (nearest != nullptr) message += fmt::format("; did you mean '{}'?", *nearest);
  if (lists_all) message += fmt::format(" (there are: {})", fmt::join(known, ", "));
  return message;
}

}  // namespace tenua::tools
