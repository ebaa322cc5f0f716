// Whole records as JSON Lines: {"problem":...,"answer":...,"tags":{"algo":"rob","ns":41}}. The
// answer and the tags may be missing. Other lines are {"term":...} and {"comment":"# ..."}.
#pragma once

#include <optional>
#include <string_view>

#include "syntax/buffer.hpp"

namespace tenua::convert {

// The text of each value, as a part of the line. Those that are missing are empty.
struct JsonRecord {
  std::string_view problem;
  std::string_view answer;
  std::string_view tags;
  std::string_view term;
  std::string_view comment;
};

// None if the line is other JSON: a bare term, problem or answer. All of these throw SyntaxError.
std::optional<JsonRecord> split_json_record(std::string_view line);

// Between the value of "tags" and column 3. Both append.
void read_json_tags(std::string_view value, Text& tags);
void write_json_tags(std::string_view tags, Text& out);

}  // namespace tenua::convert
