// What the parsers of option values in this folder share.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace tenua {

// The value, if the text is nothing but digits and it fits.
inline std::optional<std::uint64_t> whole_number(std::string_view text) {
  std::uint64_t value = 0;
  const char* end = text.data() + text.size();
  const auto [rest, error] = std::from_chars(text.data(), end, value);
  return error == std::errc() && rest == end ? std::optional(value) : std::nullopt;
}

// The parts between commas, without the spaces around them. Empty parts are kept.
inline std::vector<std::string_view> comma_separated(std::string_view text) {
  std::vector<std::string_view> parts;
  for (bool has_more = true; has_more;) {
    std::string_view part = text.substr(0, text.find(','));
    has_more = part.size() < text.size();
    text.remove_prefix(part.size() + (has_more ? 1 : 0));
    while (part.starts_with(' ')) part.remove_prefix(1);
    while (part.ends_with(' ')) part.remove_suffix(1);
    parts.push_back(part);
  }
  return parts;
}

}  // namespace tenua
