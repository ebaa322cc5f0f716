// What a picture shows, before it is put into gnuplot's words.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stats/growth/series.hpp"

namespace tenua::stats {

struct CurvePanel {
  std::string title;
  Measure measure;  // one for all the curves
  std::vector<Series> curves;
};

struct Bar {
  Outcome outcome;
  double length;  // the mean of steps, or the median of times, which no interruption moves
};

struct BarGroup {
  std::string label;  // the algorithm, and how many pairs it left unanswered
  std::vector<Bar> bars;
};

struct BarPanel {
  std::string title;
  Measure measure;
  std::vector<BarGroup> groups;
};

// Panels with nothing to show are left out.
std::vector<CurvePanel> curve_panels(const Tally& tally, std::optional<Measure> measure);
std::vector<BarPanel> bar_panels(const Tally& tally, std::optional<Measure> measure);

}  // namespace tenua::stats
