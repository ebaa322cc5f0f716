#include "stream/joiner.hpp"

#include <algorithm>

#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::size_t npos = std::string_view::npos;

// The length of the equation sign that the text starts with, or 0.
std::size_t sign_length(std::string_view text) {
  for (const std::string_view sign : {"=?=", "=?", "=", "≟", "≐"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  return 0;
}

// The length of the quoted text, or of the character code such as 0'(, at that offset.
std::size_t quoted_length(std::string_view line, std::size_t start) {
  const char quote = line[start];
  if (quote == '\'' && start > 0 && is_digit(line[start - 1])) {
    return line.substr(start).starts_with("'\\") || line.substr(start).starts_with("'''") ? 3 : 2;
  }
  std::size_t offset = start + 1;
  while (offset < line.size() && line[offset] != quote) offset += line[offset] == '\\' ? 2 : 1;
  return offset + 1 - start;
}

}  // namespace

void Joiner::clear() {
  text_.clear();
  depth_ = 0;
  in_comment_ = has_sign_ = wants_more_ = false;
}

void Joiner::add(std::string_view line) {
  if (!text_.empty()) text_ << '\n';
  text_ << line;
  scan(line);
}

bool Joiner::is_continued_by(std::string_view line) const {
  return is_open() ||
         sign_length(line.substr(std::min(line.find_first_not_of(" \t"), line.size()))) > 0;
}

void Joiner::scan(std::string_view line) {
  std::size_t offset = 0;
  while (offset < line.size()) {
    const std::string_view rest = line.substr(offset);
    if (in_comment_ || rest.starts_with("/*")) {
      const std::size_t end = rest.find("*/", in_comment_ ? 0 : 2);
      in_comment_ = end == npos;
      offset += in_comment_ ? rest.size() : end + 2;
      continue;
    }
    const char byte = rest[0];
    // The other columns of a record have no say.
    if (byte == '%' || (byte == '\t' && is_complete())) return;
    const std::size_t sign = sign_length(rest);
    if (byte == '(' || byte == '[' || byte == '{') ++depth_;
    if ((byte == ')' || byte == ']' || byte == '}') && depth_ > 0) --depth_;
    if (sign > 0 && depth_ == 0) has_sign_ = true;
    if (byte != ' ' && byte != '\t') wants_more_ = sign > 0 || byte == ',';
    offset +=
        byte == '\'' || byte == '"' ? quoted_length(line, offset) : std::max<std::size_t>(sign, 1);
  }
}

}  // namespace tenua
