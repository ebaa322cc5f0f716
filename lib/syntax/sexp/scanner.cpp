#include "syntax/sexp/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/literals.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua::sexp {

void Scanner::start(std::string_view text) {
  text_ = text;
  next_ = 0;
  has_begun_ = false;
  splices_.clear();
  skip_layout();
  if (text_.substr(next_).starts_with("'(")) ++next_;  // as in the report's calls
  advance();
  has_begun_ = true;
}

void Scanner::skip_layout() {
  while (next_ < text_.size()) {
    const auto [code, length] = decode(text_, next_);
    if (code == ';') {
      // On one line, a tab ends the comment along with its column.
      const std::size_t line_end = text_.find('\n', next_);
      next_ = line_end != std::string_view::npos ? line_end
                                                 : std::min(text_.find('\t', next_), text_.size());
      continue;
    }
    const bool is_inner_tab = code == '\t' && !(has_begun_ && splices_.empty());
    if (length == 0 || !(is_inner_tab || code == '\n' || is_blank(code))) return;
    next_ += length;
  }
}

void Scanner::take_character(bool folds) {
  const auto [code, length] = decode(text_, next_);
  if (length == 0 || code == 0) refuse_character(text_, next_);
  encode(folds ? capital_of(code) : code, token_.text);
  next_ += length;
}

// Text between bars or double quotes, in which a backslash protects the next character.
void Scanner::scan_enclosed() {
  const std::size_t start = next_++;
  for (;;) {
    const bool is_escaped = next_ < text_.size() && text_[next_] == '\\';
    if (is_escaped) ++next_;
    if (next_ == text_.size() || text_[next_] == '\t' || text_[next_] == '\n') {
      throw SyntaxError(start, fmt::format("expected a closing {} for this one", text_[start]));
    }
    if (!is_escaped && text_[next_] == text_[start]) break;
    take_character(false);
  }
  ++next_;
}

void Scanner::scan_atom() {
  const std::size_t start = next_;
  for (; next_ < text_.size() && is_ascii_name_character(text_[next_]); ++next_)
    token_.text += text_[next_] >= 'a' ? static_cast<char>(text_[next_] - 0x20) : text_[next_];
  token_.kind = Kind::name;
  const bool is_ended = next_ < text_.size() && (text_[next_] == ' ' || text_[next_] == ')');
  if (is_ended && next_ > start && !is_digit(text_[start])) return;
  bool has_escapes = false;
  while (next_ < text_.size()) {
    const char32_t code = decode(text_, next_).code;
    if (code == '|') {
      scan_enclosed();
    } else if (code == '\\' && next_ + 1 < text_.size() && text_[next_ + 1] != '\t') {
      ++next_;
      take_character(false);
    } else if (is_constituent(code)) {
      take_character(true);
    } else {
      break;
    }
    has_escapes = has_escapes || code == '|' || code == '\\';
  }
  if (has_escapes) return;
  if (token_.text.empty() || token_.text[0] == '#') {
    const auto [code, length] = decode(text_, token_.offset);
    if (length == 0 || is_control(code)) refuse_character(text_, token_.offset);
    next_ = token_.offset + length;
    expected("an atom or a parenthesis", code == ','
                                             ? "Lisp has spaces between arguments, as in (F A X)"
                                             : "put a name with such characters between |bars|");
  }
  if (token_.text == ".") token_.kind = Kind::dot;
  if (std::string number = number_spelling(token_.text, token_.offset); !number.empty()) {
    token_.kind = Kind::literal;
    token_.text = std::move(number);
  }
}

void Scanner::scan() {
  if (next_ < text_.size() && text_[next_] == ' ') ++next_;
  if (next_ < text_.size() && (text_[next_] <= ' ' || text_[next_] > '~' || text_[next_] == ';'))
    skip_layout();
  token_.offset = next_;
  token_.text.clear();
  if (next_ == text_.size() || text_[next_] == '\t') {
    token_.kind = Kind::end;
  } else if (text_[next_] == '(' || text_[next_] == ')') {
    token_.kind = text_[next_++] == '(' ? Kind::open : Kind::close;
  } else if (text_[next_] == '"') {
    scan_enclosed();
    token_.kind = Kind::literal;
    token_.text = string_spelling(token_.text);
  } else {
    scan_atom();
  }
}

void Scanner::advance() {
  scan();
  while (at(Kind::dot) && !splices_.empty()) {
    const std::size_t dot = token_.offset;
    scan();
    if (at(Kind::open)) {
      ++splices_.back();
      scan();
      if (at(Kind::dot)) expected("a term");
    } else if (at_name("NIL")) {
      scan();
      if (!at(Kind::close)) expected("')' after the tail of a list");
    } else {
      next_ = dot;
      scan();
      break;
    }
  }
  if (at(Kind::open)) splices_.push_back(0);
  if (!at(Kind::close) || splices_.empty()) return;
  for (; splices_.back() > 0; --splices_.back()) {
    scan();
    if (!at(Kind::close)) expected("')' after the tail of a list");
  }
  splices_.pop_back();
}

void Scanner::expected(std::string_view what, std::string_view advice) const {
  std::string found =
      fmt::format("'{}'", excerpt(text_.substr(token_.offset, next_ - token_.offset)));
  if (at(Kind::end)) found = token_.offset < text_.size() ? "a tab" : "the end of the line";
  if (at(Kind::end) && !splices_.empty()) {
    advice = text_.find('\n') == std::string_view::npos
                 ? "a '(' is still open (--multiline lets a problem go on in the next line)"
                 : "a '(' is still open";
  }
  throw SyntaxError(token_.offset, fmt::format("expected {}, found {}{}{}", what, found,
                                               advice.empty() ? "" : "; ", advice));
}

}  // namespace tenua::sexp
