#include "syntax/text/lexer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/literals.hpp"
#include "syntax/operators.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua {
namespace {

bool is_sign_character(char byte) {
  return std::string_view("+-*/\\^<>=~:.?@#&$").find(byte) != std::string_view::npos;
}
bool is_punctuation(char byte) { return lexing::is_punctuation[static_cast<unsigned char>(byte)]; }
bool is_equation_sign(char32_t code) { return code == U'≟' || code == U'≐'; }

}  // namespace

void Lexer::start(std::string_view text, std::size_t offset) {
  text_ = text;
  bytes_.start(text);
  copyable_ = true;
  jump(offset);
}

void Lexer::jump(std::size_t offset) {
  next_ = offset;
  tab_ = std::string_view::npos;
  is_cut_off_ = false;
  may_recall_ = memo_.is_following() && rule_ == nullptr;
  advance();
}

bool Lexer::use_names_of(Terms& terms) {
  terms_ = &terms;
  token_.name = 0;
  return memo_.follow(terms);
}

[[gnu::noinline]] Name Lexer::intern() {
  token_.name = token_.kind == TokenKind::sign ? terms_->intern(atom_spelling(token_.spelling))
                                               : terms_->intern(token_.spelling);
  remember();
  return token_.name;
}

// Only a token that the bytes of its key settle. A full stop depends on any byte after it, and a
// character beyond ASCII on more than its first.
void Lexer::remember() {
  if (!may_recall_ || token_.spelling.size() >= EightBytes::width - 1) return;
  const Guess guessed = guess(bytes_.at(token_.offset));
  const auto after = static_cast<unsigned char>(following());
  if (next_ == token_.offset + guessed.length && after < 0x80 &&
      token_.spelling == text_.substr(token_.offset, guessed.length) &&
      (token_.spelling != "." || lexing::telling[after] != 0) &&
      (token_.kind != TokenKind::literal || (after != '.' && after != '\''))) {
    memo_.keep(guessed.key, token_);
  }
}

void Lexer::skip_comment() {
  const std::size_t start = next_;
  if (text_[start] == '%') {
    // On one line, a tab ends the comment along with its column.
    const std::size_t line_end = text_.find('\n', start);
    next_ = line_end != std::string_view::npos ? line_end
                                               : std::min(text_.find('\t', start), text_.size());
    is_cut_off_ = line_end == std::string_view::npos;
  } else {
    next_ = text_.find("*/", start + 2);
    if (next_ == std::string_view::npos) {
      throw SyntaxError(start,
                        "expected */ to close this comment; one that goes on over several "
                        "lines needs --multiline");
    }
    next_ += 2;
  }
  const std::string_view comment = text_.substr(start, next_ - start);
  if (comment.find('\t') != std::string_view::npos || !is_printable(comment)) copyable_ = false;
}

std::size_t Lexer::skip_layout() {
  may_recall_ = false;  // until read_token() has dealt with any tab or comment
  while (next_ < text_.size()) {
    const auto [code, length] = decode(text_, next_);
    if (code == '%' || (code == '/' && text_.substr(next_).starts_with("/*"))) {
      skip_comment();
      continue;
    }
    if (code == '\t') {
      tab_ = std::min(tab_, next_);
    } else if (length == 0 || (code != '\n' && !is_blank(code))) {
      break;
    } else if (is_control(code) || code == 0xFEFF) {
      copyable_ = false;
    }
    next_ += length;
  }
  return next_;
}

// No answer starts with an infix operator, a comma, a closing parenthesis or a full stop.
bool Lexer::continues_term() const {
  const std::string_view rest = text_.substr(next_);
  if (rest.empty()) return false;
  if (std::string_view(",().").find(rest[0]) != std::string_view::npos) return true;
  if (is_equation_sign(decode(rest, 0).code)) return true;
  const bool is_sign = is_sign_character(rest[0]);
  std::size_t length = 0;
  while (length < rest.size() &&
         (is_sign ? is_sign_character(rest[length]) : is_letter(rest[length]))) {
    ++length;
  }
  // A lone dash is how some tables show an empty cell.
  const bool is_whole_column = length == rest.size() || rest[length] == '\t';
  return infix_operator(rest.substr(0, length)) && !(is_whole_column && rest[0] == '-');
}

void Lexer::take(TokenKind kind) {
  token_.kind = kind;
  token_.spelling = text_.substr(token_.offset, next_ - token_.offset);
}

void Lexer::take(TokenKind kind, std::string spelling) {
  respelled_ = std::move(spelling);
  token_.kind = kind;
  token_.spelling = respelled_;
}

[[gnu::noinline]] void Lexer::read_token(bool may_end_column) {
  token_.offset = skip_layout();
  static_cast<Meaning&>(token_) = {};
  token_.tab = tab_;
  tab_ = std::string_view::npos;
  if (next_ == text_.size() || is_cut_off_ ||
      (may_end_column && token_.follows_tab() && !continues_term())) {
    return take(TokenKind::end);
  }
  if (token_.follows_tab()) copyable_ = false;
  read_visible_token();
  if (token_.kind == TokenKind::punctuation) token_.mark = token_.spelling[0];
  if (token_.kind == TokenKind::word || token_.kind == TokenKind::sign)
    token_.operators = &operators_of(token_.spelling);
  may_recall_ = memo_.is_following() && rule_ == nullptr;
  remember();
}

void Lexer::read_visible_token() {
  const char byte = text_[next_];
  const auto [code, length] = decode(text_, next_);
  if (length == 0) refuse_character(text_, next_);
  if ((is_letter(code) && continues_name(0, code)) || code == '_') return read_word();
  if (is_digit(code)) {
    take(TokenKind::literal, read_number(text_, next_));
    // A character code such as 0' may end in a space, which the end of a column would lose.
    const std::string_view typed = text_.substr(token_.offset, next_ - token_.offset);
    if (typed.ends_with(' ') || !is_printable(typed)) copyable_ = false;
    return;
  }
  if (byte == '\'' || byte == '"') return read_quotes();
  if (is_sign_character(byte)) return read_sign();
  if (!is_punctuation(byte) && byte != ';' && byte != '!' && !is_equation_sign(code)) {
    refuse_character(text_, next_);
  }
  next_ += length;
  if (is_equation_sign(code)) return take(TokenKind::sign, "=");
  take(is_punctuation(byte) ? TokenKind::punctuation : TokenKind::sign);
}

void Lexer::read_word() {
  bool is_ascii = true;
  char32_t previous = 0;
  while (is_ascii_name_character(following())) previous = text_[next_++];
  while (static_cast<unsigned char>(following()) >= 0x80 || is_ascii_name_character(following())) {
    const auto [code, length] = decode(text_, next_);
    if (length == 0 || !(continues_name(previous, code) || is_subscript_digit(code))) break;
    previous = is_subscript_digit(code) ? U'0' : code;
    is_ascii = is_ascii && length == 1;
    next_ += length;
  }
  take(TokenKind::word);
  if (rule_ != nullptr) return read_word_by_rule();
  if (!is_ascii) take(TokenKind::word, word_spelling(token_.spelling));
  token_.look = look_of(token_.spelling);
}

void Lexer::read_word_by_rule() {
  while (following() == '\'') ++next_;
  take(TokenKind::word);
  const bool is_variable = (*rule_)(token_.spelling);
  token_.look = is_variable ? Look::underscore : Look::symbol;
  if (!is_variable) take(TokenKind::word, atom_spelling(token_.spelling));
}

void Lexer::read_sign() {
  if (rule_ != nullptr && text_[next_] == '?' && next_ + 1 < text_.size() &&
      is_name_character(decode(text_, next_ + 1).code)) {
    ++next_;
    return read_word();
  }
  while (next_ < text_.size() && is_sign_character(text_[next_])) ++next_;
  take(TokenKind::sign);
  if (token_.spelling == "=?" || token_.spelling == "=?=") token_.spelling = "=";
  if (token_.spelling != ".") return;
  const char32_t after = next_ < text_.size() ? decode(text_, next_).code : U'\n';
  if (after == '\n' || after == '\t' || after == '%' || is_blank(after)) take(TokenKind::stop);
}

void Lexer::read_quotes() {
  const bool is_string = text_[next_] == '"';
  const std::string characters = read_quoted(text_, next_);
  if (!is_printable(text_.substr(token_.offset, next_ - token_.offset))) copyable_ = false;
  take(is_string ? TokenKind::literal : TokenKind::quoted,
       is_string ? string_spelling(characters) : atom_spelling(characters));
}

void Lexer::expected(std::string_view what, std::string_view advice) const {
  const bool is_end = token_.kind == TokenKind::end;
  std::string found =
      fmt::format("'{}'", excerpt(text_.substr(token_.offset, next_ - token_.offset)));
  if (is_end) found = token_.offset < text_.size() ? "a tab" : "the end of the line";
  throw SyntaxError(
      is_end && token_.follows_tab() ? token_.tab : token_.offset,
      fmt::format("expected {}, found {}{}{}", what, found, advice.empty() ? "" : "; ", advice));
}

}  // namespace tenua
