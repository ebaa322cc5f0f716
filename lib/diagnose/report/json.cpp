#include <fmt/format.h>
#include <fmt/ranges.h>

#include "diagnose/report/report.hpp"
#include "syntax/json/scanner.hpp"

namespace tenua::diagnose {
namespace {

std::string json_text(std::string_view characters) {
  Text text;
  json::write_string(characters, text);
  return text.str();
}

template <class Items, class Write>
std::string json_list(const Items& items, Write&& write, std::string_view indent = {}) {
  std::vector<std::string> parts;
  parts.reserve(items.size());
  for (const auto& item : items) parts.push_back(fmt::format("{}{}", indent, write(item)));
  return fmt::format("[{}]", fmt::join(parts, indent.empty() ? ", " : ","));
}

std::string fault_object(const Fault& fault) {
  const Trial& example = fault.example;
  return fmt::format(
      R"({{"cause": {}, "confirmed": {}, "verdict": {}, "count": {}, "problem": {}, "answer": {}, )"
      R"("right": {}, "lacks": {}, "history": {}, "trouble": {}, "stderr": {}, "hint": {}}})",
      json_text(fault.heading), fault.is_named, json_text(verdict_name(example.verdict)),
      fault.count, json_text(example.problem), json_text(example.answer), json_text(fault.right),
      json_text(example.witness), json_list(fault.history, json_text), json_text(example.trouble),
      json_text(example.last_words), json_text(fault.hint));
}

}  // namespace

std::string json_report(const Findings& findings) {
  const LeftOutPairs& left_out = findings.left_out;
  const GrowthFindings& growth = findings.growth;
  const auto family_object = [&](const FamilyGrowth& family) {
    return fmt::format(R"({{"family": {}, "growth": {}, "n": {}, "{}": {}, "remark": {}}})",
                       json_text(family.family), json_text(growth_class_name(family.growth)),
                       family.n, growth.is_in_steps ? "steps" : "seconds", family.cost,
                       json_text(family.remark));
  };
  const std::vector<std::pair<std::string_view, std::string>> members{
      {"name", json_text(findings.name)},
      {"passed", fmt::format("{}", findings.has_passed())},
      {"pairs", std::to_string(findings.pairs)},
      {"searched", std::to_string(findings.searched)},
      {"left_out", std::to_string(left_out.total())},
      {"left_out_because",
       fmt::format(
           R"({{"restricted": {}, "excused": {}, "undecided": {}, "cut_short": {}, "unreached": {}}})",
           left_out.restricted, left_out.excused, left_out.undecided, left_out.cut_short,
           left_out.unreached)},
      {"faults", json_list(findings.faults, fault_object, "\n    ")},
      {"growth", json_text(growth_class_name(growth.growth))},
      {"families", json_list(growth.families, family_object, "\n    ")},
      {"max_growth", growth.ruling ? json_text(stats::ruling_name(growth.ruling->kind)) : "null"},
      {"notes", json_list(findings.notes, json_text)},
      {"interrupted", fmt::format("{}", findings.was_interrupted)},
      {"seconds", fmt::format("{:.2f}", findings.seconds)}};
  std::string text;
  for (const auto& [key, value] : members)
    text += fmt::format("{}\n  \"{}\": {}", text.empty() ? '{' : ',', key, value);
  return text + "\n}\n";
}

}  // namespace tenua::diagnose
