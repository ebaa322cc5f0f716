// Makes an outline. It only finds where each piece ends; what is wrong inside one, or with their
// order, is for the readers of terms to say.
#include <fmt/format.h>

#include <algorithm>

#include "syntax/informal/outline.hpp"
#include "syntax/informal/pasted.hpp"
#include "syntax/literals.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/unicode.hpp"

namespace tenua::informal {
namespace {

bool is_among(char32_t code, std::string_view bytes) {
  return code < 0x80 && bytes.find(static_cast<char>(code)) != std::string_view::npos;
}

bool is_in_signs(char32_t code) { return is_among(code, "+-*/\\^<>=~:.?@#&$"); }
bool starts_word(char32_t code) { return is_letter(code) || code == '_'; }

class Scanner {
 public:
  Scanner(std::string_view line, std::size_t start, Column column, Outline& outline)
      : line_(line), next_(start), column_(column), outline_(outline), text_(outline.text) {}

  // `=?y` is the sign `=?` before y, unless the line has other marks.
  void scan(bool has_marks) {
    outline_.has_marks = has_marks;
    for (skip_layout(); next_ < line_.size() && line_[next_] != '\t'; skip_layout()) add_piece();
    outline_.end = next_;
    for (const std::uint32_t opener : open_) outline_.pieces[opener].after = outline_.all().end;
  }
  [[nodiscard]] bool has_passed_a_mark() const { return has_passed_a_mark_; }

 private:
  [[nodiscard]] bool is(Syntax syntax) const { return outline_.syntax == syntax; }
  [[nodiscard]] bool is_in_list() const {
    return is(Syntax::lisp) && !open_.empty() && outline_[open_.back()].ends_with('(');
  }
  [[nodiscard]] std::size_t behind(std::size_t offset) const {
    return offset +
           (offset < line_.size() ? std::max<std::size_t>(decode(line_, offset).length, 1) : 0);
  }
  // A tab at the end, and NUL for a stray byte.
  [[nodiscard]] char32_t at(std::size_t offset) const {
    if (offset >= line_.size()) return '\t';
    const auto [code, length] = decode(line_, offset);
    return length == 0 ? 0 : plain_character(code);
  }
  [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
    std::size_t offset = next_;
    for (; ahead > 0; --ahead) offset = behind(offset);
    return at(offset);
  }
  void take() {
    encode(peek(), text_);
    next_ = behind(next_);
  }

  bool skip_comment() {
    const std::string_view rest = line_.substr(next_);
    const bool is_block =
        outline_.is_text() ? rest.starts_with("/*") : is(Syntax::ml) && rest.starts_with("(* ");
    const bool is_to_line_end =
        (outline_.is_text() && rest[0] == '%') ||
        (is(Syntax::haskell) && rest.starts_with("-- ")) ||
        (is(Syntax::lisp) && rest[0] == ';' &&
         (column_ == Column::problem ? open_.empty() || is_in_list() : is_in_list()));
    if (!is_block && !is_to_line_end) return false;
    std::size_t length = std::min(rest.find_first_of("\n\t"), rest.size());
    if (is_block) {
      length = rest.find(outline_.is_text() ? "*/" : "*)", 2);
      if (length == std::string_view::npos) {
        throw SyntaxError(next_, "expected an end to this comment");
      }
      length += 2;
    }
    next_ += length;
    return true;
  }

  // A tab that only indents a joined line does not end the column.
  void skip_layout() {
    for (bool is_indent = false; next_ < line_.size();) {
      if (skip_comment()) continue;
      const char32_t code = peek();
      is_indent = is_indent || code == '\n';
      is_code_span_ = is_code_span_ || (code == '`' && outline_.is_text() && text_.empty());
      const bool is_ignored = (is(Syntax::lisp) && is_among(code, "'`")) ||
                              (code == '`' && is_code_span_) || is_at_message_quote();
      if (!is_blank(code) && !is_ignored && !(is_indent && is_among(code, "\n\t"))) return;
      if (is_at_message_quote()) is_in_message_ = !is_in_message_;
      next_ = behind(next_);
    }
  }

  // GHC's messages have their types between curly quotes.
  [[nodiscard]] bool is_at_message_quote() const {
    return is(Syntax::haskell) && line_.substr(next_).starts_with(is_in_message_ ? "’" : "‘");
  }

  [[nodiscard]] bool is_at_mark() const {
    if (is(Syntax::ml)) {
      return peek() == '\'' && (starts_word(peek(1)) || (peek(1) == '\'' && starts_word(peek(2))));
    }
    return !is(Syntax::haskell) && peek() == '?' && (starts_word(peek(1)) || is_digit(peek(1)));
  }

  // Hyphens join a name in lisp, and dots in a type.
  void take_name(bool takes_primes) {
    char32_t previous = 'a';
    for (;;) {
      const char32_t code = peek();
      const bool is_joint = is(Syntax::lisp)
                                ? code == '-' && is_name_character(peek(1))
                                : !outline_.is_text() && code == '.' && is_letter(peek(1));
      if (!continues_name(previous, code) && !is_subscript_digit(code) && !is_joint) break;
      previous = code;
      take();
    }
    while (takes_primes && peek() == '\'' && !is_at_message_quote()) take();
  }

  // A line that starts as a list may yet be read as Lisp.
  [[noreturn]] void refuse_hyphen() const {
    constexpr const char* message =
        "expected one reading, but this '-' could be part of the name or a minus sign; write _ in "
        "its place, or put spaces around it";
    if (text_[0] == '(' || text_[0] == '\'') throw SyntaxError(next_, message);
    throw Refusal(next_, message);
  }

  Kind take_number() {
    if (peek() == '-') take();
    if (peek() == '0' && peek(1) == '\'' && outline_.is_text()) {
      const std::size_t start = next_;
      if (line_.substr(start).starts_with("0'")) {
        text_ += read_number(line_, next_);
        outline_.is_copyable = outline_.is_copyable && line_[next_ - 1] != ' ';
        return Kind::number;
      }
    }
    do {
      take();
    } while (is_name_character(peek()) || (peek() == '.' && is_digit(peek(1))) ||
             (peek() == '\'' && outline_.is_text() && is_name_character(peek(1))) ||
             (is_among(peek(), "+-") && (text_.back() | 0x20) == 'e' && is_digit(peek(1))));
    return Kind::number;
  }

  // What is inside stays as typed. Only a curly quote may be closed by a curly one.
  Kind take_quoted() {
    const std::size_t start = next_;
    const char32_t quote = peek();
    const bool is_curly = decode(line_, next_).code != quote;
    take();
    while (next_ < line_.size() && line_[next_] != '\t' && line_[next_] != '\n') {
      const bool is_closer = is_curly ? peek() == quote : line_[next_] == line_[start];
      if (is_closer) {
        take();
        if (!outline_.is_text() || at(next_) != quote) return Kind::quoted;
        take();
        continue;
      }
      const std::size_t end =
          line_[next_] == '\\' ? next_ + escape_length(line_.substr(next_)) : behind(next_);
      if (decode(line_, next_).length == 0) refuse_character(line_, next_);
      text_ += line_.substr(next_, end - next_);
      next_ = end;
    }
    throw SyntaxError(start,
                      fmt::format("expected a closing {} for this one", static_cast<char>(quote)));
  }

  // Prolog's \x41\ ends in a backslash.
  [[nodiscard]] std::size_t escape_length(std::string_view rest) const {
    if (rest.size() < 2 || rest[1] < ' ') return 1;
    const bool has_prologs = outline_.is_text() || text_[piece_start_] == '"';
    if (!has_prologs || (rest[1] != 'x' && !is_digit(rest[1]))) return 2;
    const std::size_t end =
        rest.find_first_not_of(rest[1] == 'x' ? "0123456789abcdefABCDEF" : "01234567", 2);
    return end != std::string_view::npos && rest[end] == '\\' ? end + 1 : 2;
  }

  // Whether the mark that comes next is rather the end of the sign so far.
  bool is_end_of_sign() {
    const std::string_view sign = std::string_view(text_).substr(piece_start_);
    if (column_ != Column::problem || sign != "=")
      return column_ == Column::problem && sign == "<=";
    std::size_t offset = behind(next_);
    while (is_name_character(at(offset))) offset = behind(offset);
    if (at(offset) == '(') return true;
    has_passed_a_mark_ = has_passed_a_mark_ || !outline_.has_marks;
    return !outline_.has_marks;
  }

  // An answer's arrow ends a run of signs, as in x/-1.
  Kind take_signs() {
    do {
      take();
      const std::string_view sign = std::string_view(text_).substr(piece_start_);
      if (column_ != Column::problem && is_among(peek(), "-+\\") && peek(1) != '>' &&
          (sign == "/" || sign == "=" || sign == ":=" || sign.ends_with("->"))) {
        break;
      }
    } while (is_in_signs(peek()) && (!is_at_mark() || is_end_of_sign()));
    return Kind::sign;
  }

  Kind take_bar() {
    take();
    const bool is_arrow = peek() == '-' && peek(1) == '>';
    if (is_arrow || (peek() == '-' && open_.empty() && column_ == Column::problem)) take();
    if (is_arrow) take();
    return Kind::sign;
  }

  Kind take_atom() {
    const Kind kind = is_at_mark() ? Kind::marked : Kind::word;
    while (sexp::is_constituent(peek()) && !is_among(peek(), "[]{}")) take();
    return kind;
  }

  [[nodiscard]] bool is_at_quote() const {
    if (!is(Syntax::lisp)) return is_among(peek(), outline_.is_text() ? "\"'" : "\"`");
    return peek() == '"' || (peek() == '|' && (is_in_list() || !is_among(peek(1), " -{[(.")));
  }

  Kind take_punctuation() {
    const char32_t code = peek();
    if (code == 0 || is_control(code)) refuse_character(line_, next_);
    take();
    if (code == '#') take();
    if (is_among(code, "([{#")) return Kind::open;
    if (is_among(code, ")]}")) return Kind::close;
    if (code == ',') return Kind::comma;
    return is_among(code, ";!") ? Kind::sign : Kind::other;
  }

  Kind take_piece() {
    const char32_t code = peek();
    if (is_at_quote()) return take_quoted();
    if (is(Syntax::lisp) && code == '#' && peek(1) == '(') return take_punctuation();
    if (code == '_' && peek(1) == '.' && is_digit(peek(2))) {  // miniKanren's fresh variable
      text_ += "__";
      next_ = behind(behind(next_));
      take_name(false);
      return Kind::word;
    }
    if (is_in_list() && sexp::is_constituent(code) && !is_among(code, "[]{}")) return take_atom();
    if (is_at_mark()) {
      while (is_among(peek(), "?'")) take();
      take_name(!is(Syntax::lisp));
      if (outline_.is_text() && peek() == '-' && is_letter(peek(1))) refuse_hyphen();
      return Kind::marked;
    }
    if (starts_word(code) && continues_name(0, code)) {
      take_name(outline_.is_text() || is(Syntax::haskell));
      return Kind::word;
    }
    if (is_digit(code) || (code == '-' && !outline_.is_text() && is_digit(peek(1)))) {
      return take_number();
    }
    if (const std::string_view sign = plain_sign(code); !sign.empty()) {
      text_ += sign;
      next_ = behind(next_);
      if (sign == "~" && peek() == '?' && !is_at_mark()) next_ = behind(next_);
      return Kind::sign;
    }
    if (code == '|') return take_bar();
    return is_in_signs(code) ? take_signs() : take_punctuation();
  }

  void add_piece() {
    const std::size_t source = next_;
    const bool is_glued = source == last_end_;
    // Two signs that were apart must stay apart for Prolog's lexer.
    if (!text_.empty() && (!is_glued || (outline_.pieces.back().kind == Kind::sign &&
                                         (is_in_signs(peek()) || !plain_sign(peek()).empty())))) {
      text_ += ' ';
    }
    piece_start_ = text_.size();
    const Kind kind = take_piece();
    last_end_ = next_;
    if (kind == Kind::word || kind == Kind::marked) {
      text_.replace(piece_start_, std::string::npos,
                    word_spelling(std::string_view(text_).substr(piece_start_)));
    }
    outline_.has_marks = outline_.has_marks || kind == Kind::marked;
    if (kind == Kind::word && outline_.is_text() && text_.back() == '\'')
      outline_.has_primes = true;
    if (kind == Kind::close && open_.empty() && text_.back() == ')' && column_ == Column::problem &&
        !outline_.pieces.empty()) {
      if (outline_.warnings.empty())
        outline_.warnings.emplace_back(source, "ignored a surplus ')'");
      text_.back() = ' ';
      return;
    }
    const std::uint32_t index = outline_.all().end;
    outline_.pieces.push_back({kind, is_glued, static_cast<std::uint32_t>(piece_start_),
                               static_cast<std::uint32_t>(text_.size()),
                               static_cast<std::uint32_t>(source), index + 1});
    if (kind == Kind::open) open_.push_back(index);
    if (kind == Kind::close && !open_.empty()) {
      outline_.pieces[open_.back()].after = index + 1;
      open_.pop_back();
    }
  }

  std::string_view line_;
  std::size_t next_;
  Column column_;
  Outline& outline_;
  std::string& text_;
  std::vector<std::uint32_t> open_;
  std::size_t piece_start_ = 0;
  std::size_t last_end_ = std::string_view::npos;
  bool is_code_span_ = false;
  bool is_in_message_ = false;
  bool has_passed_a_mark_ = false;
};

}  // namespace

void make_outline(std::string_view line, std::size_t start, Syntax syntax, Column column,
                  Outline& outline) {
  for (const bool has_marks : {false, true}) {
    outline.syntax = syntax;
    outline.text.clear();
    outline.pieces.clear();
    outline.warnings.clear();
    outline.is_copyable = true;
    outline.has_primes = false;
    Scanner scanner(line, start, column, outline);
    scanner.scan(has_marks);
    if (!outline.has_marks || !scanner.has_passed_a_mark()) break;
  }
  const std::string_view typed = line.substr(0, outline.end);
  outline.is_copyable = outline.is_copyable && outline.warnings.empty() && is_printable(typed) &&
                        typed.find('\t') == std::string_view::npos;
}

}  // namespace tenua::informal
