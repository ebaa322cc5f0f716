#include "convert/json_record.hpp"

#include <utility>

#include "stream/tags.hpp"
#include "syntax/json/scanner.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua::convert {
namespace {

std::string_view* member(JsonRecord& record, std::string_view key) {
  if (key == "problem") return &record.problem;
  if (key == "answer") return &record.answer;
  if (key == "tags") return &record.tags;
  if (key == "term") return &record.term;
  return key == "comment" ? &record.comment : nullptr;
}

// Only a number that every JSON reader holds exactly, and writes back as it was.
bool is_safe_number(std::string_view value) {
  constexpr std::uint64_t exact_in_a_double = std::uint64_t{1} << 53U;
  const std::optional<std::uint64_t> number = tag_number(value);
  return number && *number < exact_in_a_double && (value.size() == 1 || value[0] != '0');
}

bool is_utf8(std::string_view text) {
  while (!text.empty() && decode(text, 0).length != 0) text.remove_prefix(decode(text, 0).length);
  return text.empty();
}

}  // namespace

std::optional<JsonRecord> split_json_record(std::string_view line) {
  JsonRecord record;
  json::Scanner scanner;
  scanner.start(line);
  if (!scanner.take("{") || scanner.peek() != '"' || member(record, scanner.string()) == nullptr) {
    return std::nullopt;
  }
  scanner.start(line);
  int members = 0;
  scanner.object([&](const std::string& key, std::size_t offset) {
    std::string_view* value = member(record, key);
    if (value == nullptr || !value->empty()) {
      throw SyntaxError(offset, R"(expected "problem", "answer" and "tags", once each; found ")" +
                                    excerpt(key) + '"');
    }
    *value = scanner.skip_value();
    ++members;
  });
  if (!scanner.at_end()) scanner.expected("the end of the line");
  const bool is_lone = record.problem.empty() || !record.term.empty() || !record.comment.empty();
  if (is_lone && (members > 1 || !record.tags.empty())) {
    throw SyntaxError(0, R"(expected a record with a "problem", or else a lone "term", "answer" )"
                         R"(or "comment")");
  }
  return record;
}

void read_json_tags(std::string_view value, Text& tags) {
  json::Scanner scanner;
  scanner.start(value);
  if (scanner.take("null")) return;
  if (scanner.peek() == '"') return tidy_tags(scanner.string(), 0, tags);
  Text typed;
  scanner.object([&](const std::string& key, std::size_t offset) {
    if (key.empty() || key.find_first_of(" =") != std::string::npos) {
      throw SyntaxError(offset, "expected a tag's key, which has no space or '='");
    }
    typed << key << '=';
    escape_tag_value(scanner.peek() == '"' ? scanner.string() : scanner.skip_value(), typed);
    typed << ' ';
  });
  tidy_tags(typed.view(), 0, tags);
}

void write_json_tags(std::string_view tags, Text& out) {
  // A JSON string cannot hold other bytes, but it can hold the column with its escapes.
  const bool has_escapes = tags.find('%') != std::string_view::npos;
  if (has_escapes ? !is_utf8(unescape_tag_value(tags)) : !is_utf8(tags))
    return json::write_string(tags, out);
  std::string_view separator;
  out << '{';
  for_each_tag(tags, [&](Tag tag) {
    json::write_string(tag.key, out << std::exchange(separator, ","));
    out << ':';
    if (is_safe_number(tag.value)) {
      out << tag.value;
    } else if (has_escapes) {
      json::write_string(unescape_tag_value(tag.value), out);
    } else {
      json::write_string(tag.value, out);
    }
  });
  out << '}';
}

}  // namespace tenua::convert
