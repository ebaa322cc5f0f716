#include "stream/tags.hpp"

#include <fmt/format.h>

#include <charconv>
#include <utility>

#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua {
namespace {

void escape(std::string_view text, bool escapes_percent, Text& out) {
  for (std::size_t offset = 0; offset < text.size();) {
    const auto [code, length] = decode(text, offset);
    const std::string_view bytes = text.substr(offset, std::max<std::size_t>(length, 1));
    offset += bytes.size();
    if (length != 0 && code != ' ' && !is_control(code) && !(code == '%' && escapes_percent)) {
      out << bytes;
      continue;
    }
    for (const char byte : bytes) out << fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
}

}  // namespace

std::optional<std::string_view> find_tag(std::string_view tags, std::string_view key) {
  std::optional<std::string_view> value;
  for_each_tag(tags, [&](Tag tag) {
    if (tag.key == key) value = tag.value;
  });
  return value;
}

std::optional<std::uint64_t> tag_number(std::string_view value) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), number);
  if (error != std::errc() || end != value.data() + value.size()) return std::nullopt;
  return number;
}

void escape_tag_value(std::string_view value, Text& out) { escape(value, true, out); }

std::string escape_tag_value(std::string_view value) {
  Text text;
  escape(value, true, text);
  return text.str();
}

std::string unescape_tag_value(std::string_view value) {
  std::string text;
  while (!value.empty()) {
    unsigned char byte = 0;
    const bool is_escape = value[0] == '%' && value.size() >= 3 &&
                           std::from_chars(&value[1], &value[2] + 1, byte, 16).ptr == &value[2] + 1;
    text += is_escape ? static_cast<char>(byte) : value[0];
    value.remove_prefix(is_escape ? 3 : 1);
  }
  return text;
}

void tidy_tags(std::string_view typed, std::size_t offset, Text& out) {
  std::string_view separator;
  for (std::size_t start = 0; start < typed.size();) {
    const std::size_t end = std::min(typed.find(' ', start), typed.size());
    const std::string_view tag = typed.substr(start, end - start);
    const std::size_t sign = tag.find('=');
    if (!tag.empty() && (sign == 0 || sign == std::string_view::npos)) {
      throw SyntaxError(
          offset + start,
          fmt::format("expected a tag such as key=value in column 3, found '{}'", excerpt(tag)));
    }
    if (!tag.empty()) escape(tag, false, out << std::exchange(separator, " "));
    start = end + 1;
  }
}

}  // namespace tenua
