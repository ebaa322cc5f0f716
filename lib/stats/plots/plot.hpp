// Pictures of a tally, as scripts for gnuplot: a panel of growth curves for each family, and a
// panel of bars by outcome for each group of records without n.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stats/growth/series.hpp"

namespace tenua::stats {

enum class PlotKind : std::uint8_t { svg, png, pdf, terminal };

struct PlotOptions {
  PlotKind kind = PlotKind::svg;
  std::optional<Measure> measure;
  std::size_t columns = 80;  // of the terminal
};

// Throws StatsError if there is nothing to draw. The picture goes to gnuplot's standard output.
std::string plot_script(const Tally& tally, const PlotOptions& options);

// Runs the script, and tidies a picture for the terminal.
std::string draw_plot(const Tally& tally, const PlotOptions& options);

// A string for a script, in which nothing is run, expanded or read as markup.
std::string gnuplot_string(std::string_view text);

// Runs gnuplot, without a shell, and returns what it drew. Throws StatsError or IoError.
std::string run_gnuplot(const std::string& script);

}  // namespace tenua::stats
