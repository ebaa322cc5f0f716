#include "stats/plots/plot.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "stats/plots/legend.hpp"
#include "stats/plots/panels.hpp"
#include "stats/tables/labels.hpp"
#include "stats/tables/table.hpp"
#include "syntax/unicode.hpp"

namespace tenua::stats {
namespace {

constexpr std::string_view letters = "abcdefghijklmnopqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWYZ";
constexpr std::size_t most_panels = 48;
constexpr std::size_t longest_name = 32;

struct Range {
  double least = INFINITY;
  double most = 0;

  void add(double value) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
};

double decade_below(double value) { return std::pow(10, std::floor(std::log10(value))); }

std::string decade_label(Measure measure, int power) {
  if (measure == Measure::steps) {
    constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    if (power < 2) return power == 0 ? "1" : "10";
    return fmt::format("10{}{}", power < 10 ? "" : raised[power / 10], raised[power % 10]);
  }
  constexpr std::array units{"ns", "µs", "ms", "s"};
  const int unit = std::clamp(power / 3, 0, 3);
  return fmt::format("{:g} {}", std::pow(10, power - 3 * unit), units[unit]);
}

class Plotter {
 public:
  Plotter(const Tally& tally, const PlotOptions& options)
      : options_(options),
        is_text_(options.kind == PlotKind::terminal),
        curves_(curve_panels(tally, options.measure)),
        bars_(bar_panels(tally, options.measure)) {
    // An algorithm looks the same in every panel.
    for (const std::string& algo : tally.algorithms) styles_.emplace(algo, styles_.size());
  }

  std::string script() {
    const std::size_t panels = curves_.size() + bars_.size();
    if (panels == 0) throw StatsError("nothing to plot: no answer has a time or a step count");
    if (panels > most_panels) {
      throw StatsError(fmt::format("too much to plot: {} groups, where a picture holds {}", panels,
                                   most_panels));
    }
    say("set encoding utf8\nset print '-'\nset tics out nomirror\nset border 3");
    if (!is_text_) start_picture(panels);
    for (const CurvePanel& panel : curves_) draw(panel);
    for (const BarPanel& panel : bars_) draw(panel);
    if (!is_text_) {
      if (!curves_.empty()) script_ += legend_.script(panels_share_, height_);
      say("unset multiplot");
    }
    return script_;
  }

 private:
  template <class... Values>
  void say(fmt::format_string<Values...> format, Values&&... values) {
    script_ += fmt::format(format, std::forward<Values>(values)...) + '\n';
  }

  // Lengths are in inches.
  void start_picture(std::size_t panels) {
    across_ = panels <= 3 ? panels : panels == 4 ? 2 : panels <= 9 ? 3 : 4;
    down_ = (panels + across_ - 1) / across_;
    double height = panels == 1 ? 4.2 : 3.3;
    for (const BarPanel& panel : bars_) {
      height = std::max(height, 1.4 + 0.34 * static_cast<double>(panel.groups.size()));
    }
    for (const CurvePanel& panel : curves_) {
      for (const Series& series : panel.curves) {
        legend_.names[styles_[series.algo]] = excerpt(label_of(series.algo), longest_name);
        legend_.has_unanswered |= series.unanswered.has_value();
      }
    }
    const double legend = curves_.empty() ? 0 : legend_.width();
    const double width = static_cast<double>(across_) * (panels == 1 ? 5.6 : 4.2) + legend;
    height_ = std::max(height * static_cast<double>(down_), legend_.height());
    panels_share_ = 1 - legend / width;
    if (options_.kind == PlotKind::svg) {
      say("set terminal svg size {:.0f},{:.0f} dynamic noenhanced font 'sans-serif,13' "
          "background 'white'",
          width * 96, height_ * 96);
    } else if (options_.kind == PlotKind::png) {
      say("set terminal pngcairo size {:.0f},{:.0f} noenhanced font 'sans,10' fontscale 1.5 "
          "linewidth 1.5 pointscale 1.5 dashlength 1.5",
          width * 144, height_ * 144);
    } else {
      say("set terminal pdfcairo size {:.2f},{:.2f} noenhanced font 'sans,10' fontscale 0.7 "
          "pointscale 0.8 linewidth 1.3",
          width, height_);
    }
    say("set style line 100 lc rgb '#e2e2e2' lw 1 dt 1\nset multiplot");
  }

  void start_panel(const std::string& title, std::size_t text_lines) {
    say("unset logscale\nunset label\nunset arrow\nunset grid\nunset key\nunset ylabel");
    say("set title {}", gnuplot_string(excerpt(title, 2 * longest_name)));
    if (is_text_) {
      say("set terminal dumb nofeed noenhanced size {},{}\nset tics scale 0", options_.columns - 1,
          text_lines);
      return;
    }
    const double width = panels_share_ / static_cast<double>(across_);
    const double height = 1 / static_cast<double>(down_);
    const std::size_t row = drawn_ / across_;
    say("set size {},{}\nset origin {},{}", width, height,
        width * static_cast<double>(drawn_ % across_),
        height * static_cast<double>(down_ - 1 - row));
    ++drawn_;
  }

  [[nodiscard]] std::string style(std::size_t index) const {
    if (is_text_) return fmt::format("with points pt '{}'", letters[index % letters.size()]);
    return "with linespoints " + curve_style(index);
  }

  // A log axis with a labelled mark at each power of ten, or at fewer if they would crowd.
  void set_decades(char axis, Measure measure, Range range, double last_mark, int most_marks) {
    const int first = static_cast<int>(std::ceil(std::log10(range.least) - 1e-9));
    const int last = static_cast<int>(std::floor(std::log10(last_mark) + 1e-9));
    say("set logscale {0}\nset {0}range [{1}:{2}]", axis, range.least * 0.98, range.most);
    Names marks;
    for (int power = first; power <= last; power += (last - first) / most_marks + 1) {
      marks.push_back(fmt::format("'{}' 1e{}", decade_label(measure, power), power));
    }
    say("set {}tics ({})", axis, fmt::join(marks, ", "));
  }

  // Returns the height at which unanswered pairs are marked.
  double set_axes(const CurvePanel& panel) {
    Range sizes;
    Range costs;
    bool has_unanswered = false;
    for (const Series& series : panel.curves) {
      for (const Point& point : series.points) {
        sizes.add(point.size);
        costs.add(point.cost);
      }
      if (series.unanswered) sizes.add(series.unanswered->size);
      has_unanswered |= series.unanswered.has_value();
    }
    const auto is_exponential = [](const Series& one) {
      return one.fit.growth == Growth::exponential;
    };
    // An exponential is a straight line over a plain axis, and a power over a log axis.
    const double widest_plain =
        std::any_of(panel.curves.begin(), panel.curves.end(), is_exponential) ? 40 : 10;
    if (sizes.most <= widest_plain * sizes.least) {
      say("set xrange [0:{}]\nset xtics autofreq", sizes.most * 1.04);
    } else {
      const double left =
          sizes.most > 100 * sizes.least ? sizes.least / 1.3 : decade_below(sizes.least);
      set_decades('x', Measure::steps, {left, sizes.most * 1.3}, sizes.most * 1.3, 8);
    }
    const double bottom = decade_below(std::max(costs.least, 1.0));
    const double margin = std::pow(std::max(costs.most / bottom, 10.0), 0.05);
    const double highest = std::max(costs.most, 10 * bottom);
    const double top = highest * std::pow(margin, has_unanswered ? 2 : 0);
    // The crosses have no value, so no mark stands beside them.
    set_decades('y', panel.measure, {bottom, top * margin}, highest * margin, is_text_ ? 7 : 9);
    say("set xlabel 'symbols in the pair'");
    crosses_.clear();
    nudge_ = std::pow(std::max(sizes.most / sizes.least, 4.0), -0.014);
    return top;
  }

  void draw(const CurvePanel& panel) {
    const std::string label = measure_label(panel.measure);
    start_panel(is_text_ && !panel.title.empty() ? panel.title + ": " + label
                : is_text_                       ? label
                                                 : panel.title,
                24);
    if (!is_text_) say("set ylabel '{}'\nset grid xtics ytics back ls 100", label);
    const double top = set_axes(panel);
    Names parts;
    Names key;
    std::string data;
    for (const Series& series : panel.curves) {
      const std::size_t index = styles_[series.algo];
      const std::size_t crowding = series.points.size() / 25;
      if (!series.points.empty()) {
        parts.push_back("'-' " + style(index) +
                        (is_text_ || crowding == 0 ? "" : fmt::format(" pi {}", 2 * crowding)));
        for (const Point& point : series.points) {
          data += fmt::format("{} {}\n", point.size, point.cost);
        }
        data += "e\n";
      }
      key.push_back(fmt::format("  {}  {:<10} {}{}", letters[index % letters.size()],
                                label_of(series.algo), growth_name(series.fit.growth),
                                series.unanswered ? ", X: " + describe(*series.unanswered) : ""));
      if (series.unanswered) mark_unanswered(series, top, parts, data);
    }
    say("plot {}\n{}", fmt::join(parts, ", "), data);
    if (!is_text_) return;
    for (const std::string& line : joined(joined({""}, key), {""})) {
      say("print {}", gnuplot_string(line));
    }
  }

  // A cross above all the curves, tied to the last point before it by a dotted line.
  void mark_unanswered(const Series& series, double top, Names& parts, std::string& data) {
    const double size = series.unanswered.value_or(Unanswered()).size;
    const std::string_view own = colour(styles_[series.algo]);
    parts.push_back(is_text_ ? "'-' with points pt 'X'"
                             : fmt::format("'-' with points pt 2 ps 1.2 lw 2 lc rgb '#{}'", own));
    // Crosses at one size fan out a little, so that none is hidden.
    const double place =
        size * (is_text_ ? 1 : std::pow(nudge_, static_cast<double>(crosses_[size]++)));
    data += fmt::format("{} {}\ne\n", place, top);
    const auto before = std::find_if(series.points.rbegin(), series.points.rend(),
                                     [&](const Point& point) { return point.size < size; });
    if (is_text_ || before == series.points.rend()) return;
    say("set arrow from {},{} to {},{} nohead back lc rgb '#{}' dt (1,4)", before->size,
        before->cost, place, top, own);
  }

  // Returns the nanoseconds, or steps, in one unit of the axis.
  double set_bar_axis(const BarPanel& panel) {
    double most = 1;
    for (const BarGroup& group : panel.groups) {
      for (const Bar& bar : group.bars) most = std::max(most, bar.length);
    }
    const bool is_time = panel.measure != Measure::steps;
    const int power = is_time ? std::min(static_cast<int>(std::log10(most)) / 3 * 3, 9) : 0;
    const double unit = std::pow(10, power);
    say("set xrange [0:{}]\nset xtics autofreq\nset xlabel '{} {} a pair{}'", most / unit * 1.04,
        is_time ? "median" : "mean", measure_label(panel.measure),
        is_time ? " (" + decade_label(panel.measure, power).substr(2) + ")" : "");
    return unit;
  }

  // As text, each bar has a line and a label of its own.
  void draw(const BarPanel& panel) {
    std::size_t lines = 0;
    for (const BarGroup& group : panel.groups) lines += std::max<std::size_t>(group.bars.size(), 1);
    start_panel(panel.title, lines + 8);
    const double unit = set_bar_axis(panel);
    Names marks;
    const auto mark = [&](const std::string& label, double place) {
      std::string format;  // gnuplot takes the label of a mark for a format
      for (const char byte : label) format.append(byte == '%' ? 2 : 1, byte);
      marks.push_back(fmt::format("{} {}", gnuplot_string(format), place));
    };
    std::map<Outcome, std::string> data;
    double place = 0;
    for (const BarGroup& group : panel.groups) {
      if (!is_text_ || group.bars.empty()) mark(group.label, ++place);
      const double thickness =
          0.78 / static_cast<double>(std::max<std::size_t>(group.bars.size(), 3));
      double edge = place - thickness * static_cast<double>(group.bars.size()) / 2;
      for (const Bar& bar : group.bars) {
        if (is_text_) mark(fmt::format("{} {}", group.label, outcome_name(bar.outcome)), ++place);
        data[bar.outcome] += is_text_ ? fmt::format("0 {0}\n{1} {0}\n\n", place, bar.length / unit)
                                      : fmt::format("0 {} 0 {} {} {}\n", place, bar.length / unit,
                                                    edge, edge + thickness);
        edge += thickness;
      }
    }
    say("set ytics ({})", fmt::join(marks, ", "));
    if (is_text_) {
      say("set tmargin 2\nset bmargin 4\nset yrange [{}:-0.01]", place + 0.99);
    } else {
      say("set yrange [{}:0.4]\nset grid xtics back ls 100", place + 0.6);
      say("set key outside right top Left reverse samplen 1.5");
    }
    plot_bars(data);
  }

  void plot_bars(const std::map<Outcome, std::string>& data) {
    Names parts;
    std::string rows;
    for (const Outcome outcome : all_outcomes) {
      if (!data.contains(outcome)) continue;
      parts.push_back(
          is_text_ ? "'-' with lines lt 2"
                   : fmt::format("'-' with boxxyerror fs solid noborder lc rgb '#{}' title '{}'",
                                 colour(static_cast<std::size_t>(outcome)), outcome_name(outcome)));
      rows += data.at(outcome) + "e\n";
    }
    say("plot {}\n{}", fmt::join(parts, ", "), rows);
  }

  const PlotOptions& options_;
  bool is_text_;
  std::vector<CurvePanel> curves_;
  std::vector<BarPanel> bars_;
  std::map<std::string, std::size_t> styles_;
  Legend legend_;
  double height_ = 0;              // of the picture
  std::map<double, int> crosses_;  // how many stand at each size, in this panel
  double nudge_ = 1;
  std::size_t across_ = 1;
  std::size_t down_ = 1;
  std::size_t drawn_ = 0;
  double panels_share_ = 1;  // of the picture's width; the legend has the rest
  std::string script_;
};

}  // namespace

std::string plot_script(const Tally& tally, const PlotOptions& options) {
  return Plotter(tally, options).script();
}

}  // namespace tenua::stats
