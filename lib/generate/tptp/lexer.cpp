#include "generate/tptp/lexer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua::tptp {
namespace {

bool is_upper(char byte) { return byte >= 'A' && byte <= 'Z'; }
bool is_lower(char byte) { return byte >= 'a' && byte <= 'z'; }
bool is_sign(char byte) { return byte == '+' || byte == '-'; }
bool is_in_word(char byte) {
  return is_upper(byte) || is_lower(byte) || is_digit(byte) || byte == '_';
}

}  // namespace

std::string Token::characters() const {
  if (kind != Kind::quoted && kind != Kind::object) return std::string(text);
  std::string result;
  for (std::size_t place = 1; place + 1 < text.size(); ++place) {
    if (text[place] == '\\') ++place;
    result += text[place];
  }
  return result;
}

Lexer::Lexer(std::string_view text) : text_(text) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (text.starts_with(byte_order_mark)) offset_ = byte_order_mark.size();
  if (text.starts_with("\x1F\x8B")) {
    throw SyntaxError(0, "expected text, found gzip data; unpack it with gunzip");
  }
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) {
    throw SyntaxError(0, "expected UTF-8, found UTF-16; convert it with iconv -f utf-16 -t utf-8");
  }
  take();
}

Token Lexer::take() {
  const Token taken = next_;
  skip_layout();
  next_.offset = offset_;
  next_.kind = scan();
  next_.text = text_.substr(next_.offset, offset_ - next_.offset);
  return taken;
}

bool Lexer::take_if(std::string_view sign) {
  if (!next_.is(sign)) return false;
  take();
  return true;
}

void Lexer::expect(std::string_view sign) {
  if (!take_if(sign)) refuse(fmt::format("'{}'", sign));
}

void Lexer::refuse(std::string_view what) const {
  const std::string found =
      next_.kind == Kind::end ? "the end of the file" : fmt::format("'{}'", excerpt(next_.text));
  throw SyntaxError(next_.offset, fmt::format("expected {}, found {}", what, found));
}

// TPTP has no comments that start with #, but provers write them.
void Lexer::skip_layout() {
  for (;;) {
    const char byte = at(offset_);
    if (byte == ' ' || (byte >= '\t' && byte <= '\r')) {
      ++offset_;
    } else if (byte == '%' || byte == '#') {
      while (offset_ < text_.size() && at(offset_) != '\n' && at(offset_) != '\r') ++offset_;
    } else if (byte == '/' && at(offset_ + 1) == '*') {
      const std::size_t end = text_.find("*/", offset_ + 2);
      if (end == std::string_view::npos) {
        throw SyntaxError(offset_, "expected */ to end this comment");
      }
      offset_ = end + 2;
    } else {
      return;
    }
  }
}

Kind Lexer::scan() {
  if (offset_ == text_.size()) return Kind::end;
  const char first = text_[offset_];
  if (first == '\'' || first == '"') {
    scan_quoted();
    return first == '"' ? Kind::object : Kind::quoted;
  }
  if (is_digit(first) || (is_sign(first) && is_digit(at(offset_ + 1)))) {
    scan_number();
    return Kind::number;
  }
  const std::size_t dollars = first != '$' ? 0 : at(offset_ + 1) == '$' ? 2 : 1;
  if (is_upper(first) || is_lower(at(offset_ + dollars))) {
    for (offset_ += dollars; is_in_word(at(offset_));) ++offset_;
    return is_upper(first) ? Kind::variable : Kind::word;
  }
  if (first <= ' ' || first > '~') {
    throw SyntaxError(offset_, fmt::format("expected TPTP text, found the byte 0x{:02x}",
                                           static_cast<unsigned char>(first)));
  }
  offset_ += first == '!' && at(offset_ + 1) == '=' ? 2 : 1;
  return Kind::sign;
}

void Lexer::scan_number() {
  // Passes `skipped` bytes and the digits behind them, if there are any.
  const auto digits_after = [&](std::size_t skipped) {
    if (!is_digit(at(offset_ + skipped))) return;
    for (offset_ += skipped; is_digit(at(offset_));) ++offset_;
  };
  digits_after(is_sign(at(offset_)) ? 1 : 0);
  if (at(offset_) == '/') return digits_after(1);
  if (at(offset_) == '.') digits_after(1);
  if (at(offset_) == 'e' || at(offset_) == 'E') digits_after(is_sign(at(offset_ + 1)) ? 2 : 1);
}

void Lexer::scan_quoted() {
  const std::size_t start = offset_;
  const char quote = text_[offset_++];
  while (at(offset_) != quote) {
    if (offset_ == text_.size() || at(offset_) == '\n' || at(offset_) == '\r') {
      throw SyntaxError(start, fmt::format("expected {} to end this name on its line", quote));
    }
    const auto [code, length] = decode(text_, offset_);
    if (length == 0 || code < ' ' || is_control(code)) {
      throw SyntaxError(offset_, "expected printable UTF-8 between quotes");
    }
    if (code == '\\' && at(offset_ + 1) != quote && at(offset_ + 1) != '\\') {
      throw SyntaxError(offset_, fmt::format("expected \\ or {} after a backslash", quote));
    }
    offset_ += code == '\\' ? 2 : length;
  }
  ++offset_;
}

}  // namespace tenua::tptp
