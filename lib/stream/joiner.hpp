// Gathers the lines of one problem for --multiline, as the report's TERM-IN does.
#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/buffer.hpp"
#include "syntax/notation.hpp"

namespace tenua {

// The length of the word, quoted name or string that the text starts with, or else 1. One that is
// not closed ends with its column.
std::size_t token_length(std::string_view text, Syntax syntax);

class Joiner {
 public:
  explicit Joiner(Syntax syntax) : syntax_(syntax) {}

  void add(std::string_view line);
  // Whether nothing more can belong to the text: its brackets and comments are closed, it has its
  // `=` if the notation has one, and it does not end in `=` or a comma.
  [[nodiscard]] bool is_complete() const { return !is_open() && has_sign_; }
  // Whether that line belongs to the text. After a lone term, only one that starts with `=` does.
  // An open answer goes on only in an indented line, so a garbled one swallows no record.
  [[nodiscard]] bool is_continued_by(std::string_view line) const;
  // The lines, with line feeds between them.
  [[nodiscard]] std::string_view text() const { return text_.view(); }
  [[nodiscard]] bool is_in_comment() const { return in_comment_; }
  void clear();

 private:
  [[nodiscard]] bool is_open() const { return depth_ > 0 || in_comment_ || wants_more_; }
  void scan(std::string_view line);
  // Each of these takes in the token that the text starts with, and returns its length.
  std::size_t scan_prolog(std::string_view rest, bool follows_digit);
  std::size_t scan_list(std::string_view rest);
  void count_bracket(char byte);

  Syntax syntax_;
  Text text_;
  std::int64_t depth_ = 0;
  bool in_answer_ = false;
  bool in_comment_ = false;
  bool has_sign_ = false;
  bool wants_more_ = false;
};

}  // namespace tenua
