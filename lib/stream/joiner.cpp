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

// The length of the escape that the text starts with. Prolog's \x41\ and \101\ end in a backslash.
std::size_t escape_length(std::string_view text, Syntax syntax) {
  const bool is_hex = text.starts_with("\\x");
  const bool is_octal = text.size() > 1 && is_digit(text[1]);
  if (syntax == Syntax::sexp || syntax == Syntax::json || (!is_hex && !is_octal)) return 2;
  const std::size_t end = text.find_first_not_of(is_hex ? "0123456789abcdefABCDEF" : "01234567", 2);
  if (end == npos) return text.size();
  return text[end] == '\\' ? end + 1 : end;
}

}  // namespace

std::size_t quoted_length(std::string_view text, Syntax syntax) {
  std::size_t offset = 1;
  while (offset < text.size() && text[offset] != text[0] && text[offset] != '\t') {
    offset += text[offset] == '\\' ? escape_length(text.substr(offset), syntax) : 1;
  }
  return offset < text.size() && text[offset] == '\t' ? offset : std::min(offset + 1, text.size());
}

void Joiner::clear() {
  text_.clear();
  depth_ = 0;
  in_answer_ = in_comment_ = has_sign_ = wants_more_ = false;
}

void Joiner::add(std::string_view line) {
  if (!text_.empty()) text_ << '\n';
  text_ << line;
  scan(line);
}

bool Joiner::is_continued_by(std::string_view line) const {
  if (in_answer_) return line.starts_with(' ');
  if (is_open() || syntax_ == Syntax::sexp || syntax_ == Syntax::json) return is_open();
  return sign_length(line.substr(std::min(line.find_first_not_of(" \t"), line.size()))) > 0;
}

void Joiner::count_bracket(char byte) {
  if (syntax_ == Syntax::sexp && byte != '(' && byte != ')') return;
  if (byte == '(' || byte == '[' || byte == '{') ++depth_;
  if ((byte == ')' || byte == ']' || byte == '}') && depth_ > 0) --depth_;
}

std::size_t Joiner::scan_prolog(std::string_view rest, bool follows_digit) {
  if (in_comment_ || rest.starts_with("/*")) {
    const std::size_t end = rest.find("*/", in_comment_ ? 0 : 2);
    in_comment_ = end == npos;
    return in_comment_ ? rest.size() : end + 2;
  }
  const char byte = rest[0];
  if (byte == '%') return rest.size();
  const std::size_t sign = sign_length(rest);
  count_bracket(byte);
  if (sign > 0 && depth_ == 0) has_sign_ = true;
  if (byte != ' ' && byte != '\t') wants_more_ = !in_answer_ && (sign > 0 || byte == ',');
  if (byte == '\'' && follows_digit) {  // a character's code, such as 0'(
    return rest.starts_with("'\\") || rest.starts_with("'''") ? 3 : 2;
  }
  return byte == '\'' || byte == '"' ? quoted_length(rest, syntax_)
                                     : std::max<std::size_t>(sign, 1);
}

std::size_t Joiner::scan_list(std::string_view rest) {
  const char byte = rest[0];
  const bool is_lisp = syntax_ == Syntax::sexp;
  if (is_lisp && byte == ';') return rest.size();
  count_bracket(byte);
  if (byte != ' ' && byte != '\t') has_sign_ = true;
  if (byte == '"' || (is_lisp && byte == '|')) return quoted_length(rest, syntax_);
  return byte == '\\' ? 2 : 1;
}

void Joiner::scan(std::string_view line) {
  for (std::size_t offset = 0; offset < line.size();) {
    const std::string_view rest = line.substr(offset);
    if (rest[0] == '\t' && in_answer_) {  // the tags have no say
      depth_ = 0;
      in_comment_ = false;
      return;
    }
    if (rest[0] == '\t' && is_complete()) in_answer_ = true;
    offset += syntax_ == Syntax::sexp || syntax_ == Syntax::json
                  ? scan_list(rest)
                  : scan_prolog(rest, offset > 0 && is_digit(line[offset - 1]));
  }
}

}  // namespace tenua
