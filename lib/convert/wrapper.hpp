// Breaks a written line to a width.
//
// It works on the text, so one method serves every notation. A line breaks before an argument that
// does not fit on it, and otherwise as late as it can. Breaks fall only between tokens, and only
// where --multiline knows that more is to come. Continuation lines line up behind their bracket,
// but never far to the right, so a deep term grows by a constant factor at most.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/notation.hpp"

namespace tenua::convert {

class Wrapper {
 public:
  // A width of 0 leaves lines whole.
  Wrapper(Syntax syntax, std::size_t width) : syntax_(syntax), width_(width) {}

  // Appends the line, and a line feed. A third column is never broken.
  void wrap(std::string_view line, Text& out);

 private:
  enum class Gap : std::uint8_t { after_opener, after_separator, before_closer, other, none };
  // The text up to the next place where a line might break.
  struct Piece {
    std::uint32_t offset;
    std::uint32_t column;  // in the unbroken line
    std::uint32_t reach;   // the column at which the argument that starts here ends
    std::uint32_t depth;   // of brackets
    Gap gap;               // before it
  };

  void cut(std::string_view line);
  [[nodiscard]] std::size_t token_end(std::string_view line, std::size_t offset) const;
  void find_reaches();
  [[nodiscard]] bool wants_break(std::string_view line, std::size_t index,
                                 std::size_t column) const;
  void lay_out(std::string_view line, Text& out);

  Syntax syntax_;
  std::size_t width_;
  std::vector<Piece> pieces_;  // and one more, at the end of the line
  std::vector<std::uint32_t> open_arguments_;
  std::vector<std::size_t> indents_;  // for each depth
};

}  // namespace tenua::convert
