#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "diagnose/report/report.hpp"
#include "syntax/unicode.hpp"

namespace tenua::diagnose {
namespace {

constexpr std::size_t line_characters = 200;
constexpr std::size_t heading_width = 60;
constexpr std::size_t shown_history = 6;

std::string grouped_digits(std::uint64_t number) {
  std::string text = std::to_string(number);
  for (std::size_t at = text.size(); at > 3; at -= 3) text.insert(at - 3, ",");
  return text;
}

std::string duration(double seconds) {
  if (seconds >= 9.5) return fmt::format("{:.0f} s", seconds);
  if (seconds >= 0.095) return fmt::format("{:.1f} s", seconds);
  return fmt::format("{:.2g} ms", seconds * 1000);
}

// "a, b and c".
std::string listed(std::vector<std::string> words) {
  const std::string last = std::move(words.back());
  words.pop_back();
  return words.empty() ? last : fmt::format("{} and {}", fmt::join(words, ", "), last);
}

std::string verdict_line(const Findings& findings) {
  const std::string pairs = counted(findings.pairs, "pair");
  if (!findings.faults.empty())
    return fmt::format("{} in {}", counted(findings.faults.size(), "fault"), pairs);
  if (findings.breaks_growth_limit())
    return fmt::format("no wrong answer in {}, but it grows too fast", pairs);
  if (findings.pairs == 0) return "no pair was tested";
  if (!findings.is_complete())
    return fmt::format("no fault in {}, but the test is not complete", pairs);
  return fmt::format("no fault in {}{}", pairs,
                     findings.has_passed() ? "" : ", but its growth is undecided");
}

}  // namespace

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", grouped_digits(count), noun, count == 1 ? "" : "s");
}

std::vector<std::string> fault_lines(const Fault& fault) {
  std::vector<std::string> lines;
  const auto add = [&](std::string_view label, std::string_view text) {
    if (!text.empty())
      lines.push_back(
          fmt::format("{:{}}{}", label, label.empty() ? 0 : 8, excerpt(text, line_characters)));
  };
  const std::size_t shown =
      fault.history.size() > shown_history ? shown_history - 2 : fault.history.size();
  for (std::size_t index = 0; index < shown; ++index)
    add(index == 0 ? "after" : "and", fault.history[index]);
  if (shown < fault.history.size()) add("and", counted(fault.history.size() - shown, "more pair"));
  add(fault.history.empty() ? "" : "comes", fault.example.problem);
  add("yours", fault.example.answer);
  add("right", fault.right);
  add("lacks", fault.example.witness);
  if (!fault.example.trouble.empty())
    lines.push_back(excerpt(fault.example.trouble, 2 * line_characters));
  if (fault.example.shows(symptom::silent)) add("", fault.example.last_words);
  if (!fault.hint.empty()) lines.push_back(printable(fault.hint));
  return lines;
}

std::string left_out_sentence(const Findings& findings) {
  const LeftOutPairs& left_out = findings.left_out;
  std::vector<std::string> parts;
  const auto add = [&](std::uint64_t count, std::string_view why) {
    if (count > 0) parts.push_back(fmt::format("{} {}", counted(count, "pair"), why));
  };
  add(left_out.restricted, "that it is not meant for");
  add(left_out.excused, "excused for want of time or memory");
  add(left_out.undecided, "that could not be judged");
  add(left_out.cut_short, "of kinds that keep hanging or killing it");
  add(left_out.unreached, findings.was_interrupted ? "after the interruption"
                          : findings.faults.empty()
                              ? "for want of time; raise --time, or say --level smoke"
                              : "that were not reached");
  return parts.empty() ? "" : fmt::format("Left out: {}", fmt::join(parts, "; "));
}

std::vector<std::string> growth_lines(const GrowthFindings& growth) {
  std::vector<std::string> lines;
  std::vector<std::string> parts;
  for (auto first = growth.families.begin(); first != growth.families.end();) {
    std::vector<std::string> names;
    const GrowthClass shared = first->growth;
    for (; first != growth.families.end() && first->growth == shared; ++first) {
      names.push_back(first->family);
      if (first != growth.families.begin() || shared == GrowthClass::undecided) continue;
      const std::string cost = growth.is_in_steps
                                   ? counted(static_cast<std::uint64_t>(first->cost), "step")
                                   : duration(first->cost);
      names.back() += fmt::format(" (n = {} takes {})", grouped_digits(first->n), cost);
    }
    parts.push_back(fmt::format("{} on {}", growth_class_name(shared), listed(names)));
  }
  if (!parts.empty()) lines.push_back(fmt::format("Growth: {}", fmt::join(parts, "; ")));
  if (!growth.remark.empty())
    lines.push_back(
        fmt::format("{}{}", parts.empty() ? "Growth: not measured, since " : "  ", growth.remark));
  for (const FamilyGrowth& family : growth.families) {
    if (!family.remark.empty())
      lines.push_back(fmt::format("  on {}, {}", family.family, family.remark));
  }
  if (growth.ruling && growth.ruling->kind != stats::Ruling::within) {
    lines.push_back(fmt::format("  --max-growth is {}: {}", stats::ruling_name(growth.ruling->kind),
                                growth.ruling->reason));
  }
  return lines;
}

std::string text_report(const Findings& findings, bool has_colour) {
  const auto painted = [&](std::string_view colour, const std::string& text) {
    return has_colour ? fmt::format("\x1b[{}m{}\x1b[0m", colour, text) : text;
  };
  const std::string_view colour = findings.has_failed()   ? "1;31"
                                  : findings.has_passed() ? "1;32"
                                                          : "1;33";
  std::string text = fmt::format(
      "{}: {} ({}{})\n", printable(findings.name), painted(colour, verdict_line(findings)),
      findings.was_interrupted ? "interrupted after " : "", duration(findings.seconds));
  std::size_t number = 0;
  for (const Fault& fault : findings.faults) {
    const std::string heading = fmt::format("{}. {}", ++number, fault.heading);
    const std::size_t gap = heading_width - std::min(heading.size(), heading_width - 2);
    text +=
        fmt::format("\n{}{:{}}{}\n", painted("1", heading), "", gap, counted(fault.count, "pair"));
    for (const std::string& line : fault_lines(fault)) text += fmt::format("   {}\n", line);
  }
  std::vector<std::string> closing = growth_lines(findings.growth);
  if (findings.left_out.total() > 0) closing.push_back(left_out_sentence(findings));
  if (findings.searched > 0)
    closing.push_back(
        fmt::format("Searched: {} beyond the level", counted(findings.searched, "random pair")));
  for (const std::string& note : findings.notes) closing.push_back(printable(note));
  if (!closing.empty()) text += fmt::format("\n{}\n", fmt::join(closing, "\n"));
  return text;
}

}  // namespace tenua::diagnose
