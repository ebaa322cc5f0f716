#include "stats/plots/legend.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "stats/plots/plot.hpp"
#include "stats/tables/table.hpp"

namespace tenua::stats {
namespace {

constexpr std::string_view unanswered_name = "no answer";
constexpr double entry_height = 0.22;
constexpr double name_indent = 0.65;

}  // namespace

std::string_view colour(std::size_t style) {
  constexpr std::array colours{"0072b2", "d55e00", "009e73", "cc79a7", "e69f00",
                               "56b4e9", "000000", "882255", "999933", "332288",
                               "e31a1c", "44aa99", "777777", "aa4499", "8c510a"};
  return colours[style % colours.size()];
}

std::string curve_style(std::size_t style) {
  constexpr std::array markers{7, 5, 9, 13, 11, 6, 4, 8, 12, 10, 1, 3, 15, 14};
  constexpr std::array dashes{"1", "(8,4)", "(8,3,2,3)"};
  return fmt::format("lc rgb '#{}' lw 1.5 dt {} pt {} ps 0.75", colour(style),
                     dashes[style / 5 % dashes.size()], markers[style % markers.size()]);
}

double Legend::width() const {
  std::size_t longest = unanswered_name.size();
  for (const auto& entry : names) longest = std::max(longest, width_of(entry.second));
  return name_indent + 0.15 + 0.095 * static_cast<double>(longest);
}

double Legend::height() const { return entry_height * static_cast<double>(names.size() + 3); }

std::string Legend::script(double left, double picture_height) const {
  std::string text = fmt::format(
      "reset\nunset clip one\nunset border\nunset tics\nunset key\nset margins 0,0,0,0\n"
      "set size {},1\nset origin {},0\n",
      1 - left, left);
  const auto entries = static_cast<double>(names.size() + (has_unanswered ? 1 : 0));
  double level = (picture_height + entry_height * (entries - 1)) / 2;
  std::string parts;
  std::string data;
  const auto add = [&](std::string_view name, const std::string& style, const std::string& points) {
    text += fmt::format("set label {} at {},{} left\n", gnuplot_string(name), name_indent, level);
    parts += fmt::format("{} '-' with {}", parts.empty() ? "" : ",", style);
    data += points + "e\n";
    level -= entry_height;
  };
  // The interval leaves only the middle point with a marker: the first lies outside the range.
  for (const auto& [style, name] : names) {
    add(name, fmt::format("linespoints {} pi 2", curve_style(style)),
        fmt::format("-1 {0}\n0.08 {0}\n0.32 {0}\n0.56 {0}\n", level));
  }
  if (has_unanswered) {
    add(unanswered_name, "points pt 2 ps 1.2 lw 2 lc rgb '#555555'",
        fmt::format("0.32 {}\n", level));
  }
  return text + fmt::format("plot [0:{}][0:{}]{}\n{}", width(), picture_height, parts, data);
}

}  // namespace tenua::stats
