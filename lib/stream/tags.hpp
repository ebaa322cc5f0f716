// The third column of a record: key=value pairs with one space between them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/buffer.hpp"

namespace tenua {

struct Tag {
  std::string_view key;
  std::string_view value;  // still escaped
};

// Who wrote a tag tells what outdates it. A new answer drops the tags of the old one, and a new
// problem drops all three kinds.
constexpr bool describes_answer(std::string_view key) {
  return key == "algo" || key == "ns" || key == "core_ns" || key == "steps" || key == "repeat" ||
         key == "skipped" || key == "verdict" || key == "unifiers";
}
constexpr bool describes_problem(std::string_view key) {
  return key == "gen" || key == "n" || key == "seed" || key == "i" || key == "class" ||
         key == "spoil" || key == "src" || key == "part";
}
constexpr bool describes_shrinking(std::string_view key) {
  return key == "right" || key == "status" || key == "unfinished";
}

// Calls visit(Tag) for each tag of a column that Record has accepted.
template <class Visit>
void for_each_tag(std::string_view tags, Visit&& visit) {
  while (!tags.empty()) {
    const std::string_view tag = tags.substr(0, tags.find(' '));
    const std::size_t sign = tag.find('=');
    visit(Tag{tag.substr(0, sign), tag.substr(sign + 1)});
    tags.remove_prefix(std::min(tag.size() + 1, tags.size()));
  }
}

// The tuned way to list a column's tags. It declines a column that is not ASCII and in its proper
// form, or has a tag of 64 bytes or more. Text::slack bytes behind the column must be readable.
bool scan_tags(std::string_view column, std::vector<Tag>& tags);

// The escaped value of the last tag with that key.
std::optional<std::string_view> find_tag(std::string_view tags, std::string_view key);

// The value, if it is a whole number that fits.
std::optional<std::uint64_t> tag_number(std::string_view value);

// Appends the value with space, %, control characters and stray bytes as %XX.
void escape_tag_value(std::string_view value, Text& out);
std::string escape_tag_value(std::string_view value);
std::string unescape_tag_value(std::string_view value);

// Appends a typed column in its proper form: single spaces, and control characters escaped. Throws
// SyntaxError, with `offset` added to the place, if a word is not a tag.
void tidy_tags(std::string_view typed, std::size_t offset, Text& out);

}  // namespace tenua
