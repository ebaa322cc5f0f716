// One column, cut into pieces whose brackets are paired. That shows where its terms start and end
// before any is parsed, so the lenient forms are the same in every notation.
//
// Characters that a word processor has changed are changed back, and comments are left out.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/notation.hpp"

namespace tenua::informal {

// An error that says more than the strict reader's, wherever that one lies.
class Refusal : public SyntaxError {
 public:
  using SyntaxError::SyntaxError;
};

enum class Kind : std::uint8_t {
  word,
  marked,  // ?x, or 'a in ml
  number,
  quoted,  // with its quotes, which differ among the notations
  sign,    // also ; and |
  comma,
  open,
  close,
  other,
};

struct Piece {
  Kind kind;
  bool is_glued;        // to the piece before it
  std::uint32_t start;  // in the outline's text
  std::uint32_t end;
  std::uint32_t source;  // in the line
  std::uint32_t after;   // the next piece at the same depth
};

// The pieces from `first` up to `end`.
struct Span {
  std::uint32_t first = 0;
  std::uint32_t end = 0;
  bool is_tail = false;  // in lisp: the rest of a list, without its parentheses

  [[nodiscard]] bool empty() const { return first >= end; }
  [[nodiscard]] std::uint32_t size() const { return end - first; }
};

struct Outline {
  Syntax syntax = Syntax::tenua;  // ml, haskell or lisp; any other has Prolog's tokens
  std::string text;
  std::vector<Piece> pieces;
  std::size_t end = 0;  // in the line: of the tab after the column, or the line's length
  bool has_marks = false;
  bool has_primes = false;  // as in x', among Prolog's tokens
  bool is_copyable = true;
  std::vector<SyntaxError> warnings;

  [[nodiscard]] bool is_text() const { return !has_own_terms(syntax); }
  [[nodiscard]] Span all() const { return {0, static_cast<std::uint32_t>(pieces.size())}; }
  // Past the last piece, these give Kind::other and no text.
  [[nodiscard]] Kind kind(std::uint32_t piece) const {
    return piece < pieces.size() ? pieces[piece].kind : Kind::other;
  }
  [[nodiscard]] std::string_view operator[](std::uint32_t piece) const;
  [[nodiscard]] std::size_t source(std::uint32_t piece) const {
    return piece < pieces.size() ? pieces[piece].source : end;
  }
  [[nodiscard]] std::uint32_t after(std::uint32_t piece) const { return pieces[piece].after; }
  // The offset in the line for one in the text.
  [[nodiscard]] std::size_t source_of(std::size_t offset) const;

  // Whether the span is one pair of brackets, of a kind in `openers`, with whatever is inside.
  [[nodiscard]] bool is_group(Span span, std::string_view openers) const;
  // The pieces or whole groups of the span, if there are at most that many; else one more.
  [[nodiscard]] std::vector<Span> items(Span span, std::size_t most) const;
  // The parts between those pieces, outside all brackets, that are one byte of `separators`.
  [[nodiscard]] std::vector<Span> split(Span span, std::string_view separators) const;

  // Throws "expected WHAT, found" the piece, and then the advice if there is some.
  [[noreturn]] void expected(std::uint32_t piece, std::string_view what,
                             std::string_view advice = {}) const;
  // The same, as a Refusal.
  [[noreturn]] void refuse(std::uint32_t piece, std::string_view what,
                           std::string_view advice) const;
};

constexpr Span inside(Span group) { return {group.first + 1, group.end - 1}; }

enum class Column : std::uint8_t { problem, answer };

// Reads the line from `start` up to its first tab. Throws SyntaxError.
void make_outline(std::string_view line, std::size_t start, Syntax syntax, Column column,
                  Outline& outline);

}  // namespace tenua::informal
