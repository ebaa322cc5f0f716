// Gathers the lines of one problem for --multiline, as the report's TERM-IN does.
#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/notation.hpp"
#include "syntax/text.hpp"

namespace tenua {

class Joiner {
 public:
  explicit Joiner(Syntax /*syntax*/) {}

  void add(std::string_view line);
  // Whether nothing more can belong to the text: its brackets and comments are closed, it has its
  // `=`, and it does not end in `=` or a comma.
  [[nodiscard]] bool is_complete() const { return !is_open() && has_sign_; }
  // Whether that line belongs to the text. After a lone term, only one that starts with `=` does.
  [[nodiscard]] bool is_continued_by(std::string_view line) const;
  // The lines, with line feeds between them.
  [[nodiscard]] std::string_view text() const { return text_.view(); }
  void clear();

 private:
  [[nodiscard]] bool is_open() const { return depth_ > 0 || in_comment_ || wants_more_; }
  void scan(std::string_view line);

  Text text_;
  std::int64_t depth_ = 0;
  bool in_comment_ = false;
  bool has_sign_ = false;
  bool wants_more_ = false;
};

}  // namespace tenua
