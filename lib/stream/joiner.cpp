#include "stream/joiner.hpp"

#include <algorithm>

#include "syntax/operators.hpp"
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

bool starts_quotes(std::string_view text, Syntax syntax) {
  if (text[0] == '"') return true;
  if (syntax == Syntax::sexp) return text[0] == '|';
  // In lisp a bar also separates the members of a set, and starts a turnstile.
  if (syntax == Syntax::lisp) return text[0] == '|' && text.find_first_of(" -", 1) != 1;
  return syntax != Syntax::json && text[0] == (has_own_terms(syntax) ? '`' : '\'');
}

// The length of the word that the text starts with, or 0.
std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size()) {
    const auto [code, bytes] = decode(text, length);
    if (bytes == 0 || !(is_name_character(code) || is_subscript_digit(code)) ||
        (length == 0 && is_digit(code)))
      break;
    length += bytes;
  }
  return length;
}

// Whether the quote at that offset, which seems to close a name, rather starts an 'a or ''a.
bool starts_type_variable(std::string_view text, std::size_t offset) {
  const bool is_double =
      text.substr(offset).starts_with("''") && (text[offset - 1] == ' ' || text[offset - 1] == '(');
  text.remove_prefix(offset + (is_double ? 2 : 1));
  const std::size_t length = word_length(text);
  return length > 0 && !infix_operator(text.substr(0, length));
}

// A word takes its primes along, as in x'.
std::size_t unquoted_length(std::string_view text, Syntax syntax) {
  const std::size_t length =
      syntax == Syntax::sexp || syntax == Syntax::json ? 0 : word_length(text);
  if (length == 0) return 1;
  if (infix_operator(text.substr(0, length))) return length;
  return std::min(text.find_first_not_of('\'', length), text.size());
}

}  // namespace

std::size_t token_length(std::string_view text, Syntax syntax) {
  if (!starts_quotes(text, syntax)) return unquoted_length(text, syntax);
  const Syntax escapes = has_own_terms(syntax) && text[0] != '"' ? Syntax::sexp : syntax;
  std::size_t offset = 1;
  while (offset < text.size() && text[offset] != text[0] && text[offset] != '\t') {
    offset += text[offset] == '\\' ? escape_length(text.substr(offset), escapes) : 1;
  }
  const bool is_closed = offset < text.size() && text[offset] != '\t';
  if (text[0] == '\'' && text.substr(1, offset).find('\'') == npos) return 1;  // ML's or Lisp's
  if (text[0] == '\'' && is_closed && starts_type_variable(text, offset)) return 1;
  return is_closed ? offset + 1 : std::min(offset, text.size());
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
  if (in_comment_ || (rest.starts_with("/*") && !has_own_terms(syntax_))) {
    const std::size_t end = rest.find("*/", in_comment_ ? 0 : 2);
    in_comment_ = end == npos;
    return in_comment_ ? rest.size() : end + 2;
  }
  const char byte = rest[0];
  if (byte == '%' || (byte == ';' && syntax_ == Syntax::lisp && !in_answer_)) return rest.size();
  const std::size_t sign = sign_length(rest);
  count_bracket(byte);
  if (sign > 0 && depth_ == 0) has_sign_ = true;
  if (byte != ' ' && byte != '\t') wants_more_ = !in_answer_ && (sign > 0 || byte == ',');
  if (syntax_ == Syntax::lisp && byte == ')') has_sign_ = true;
  // A character's code, such as 0'(
  if (byte == '\'' && follows_digit && !has_own_terms(syntax_)) {
    return rest.starts_with("'\\") || rest.starts_with("'''") ? 3 : 2;
  }
  return std::max(sign, token_length(rest, syntax_));
}

std::size_t Joiner::scan_list(std::string_view rest) {
  const char byte = rest[0];
  const bool is_lisp = syntax_ == Syntax::sexp;
  if (is_lisp && byte == ';') return rest.size();
  count_bracket(byte);
  if (byte != ' ' && byte != '\t') has_sign_ = true;
  return byte == '\\' ? 2 : token_length(rest, syntax_);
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
