// The looks of the curves, and the legend that names them. The legend is placed entry by entry,
// since gnuplot's own key drops the entries for which it thinks that there is no room.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

namespace tenua::stats {

// Six hexadecimal digits.
std::string_view colour(std::size_t style);
// Colour, marker and dash all differ, so curves can be told apart in grey print too.
std::string curve_style(std::size_t style);

// Lengths are in inches.
struct Legend {
  std::map<std::size_t, std::string> names;  // by style
  bool has_unanswered = false;

  [[nodiscard]] double width() const;
  [[nodiscard]] double height() const;
  // Draws it to the right of that share of a picture, which must be as high as the legend.
  [[nodiscard]] std::string script(double left, double picture_height) const;
};

}  // namespace tenua::stats
