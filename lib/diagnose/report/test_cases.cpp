// JUnit and TAP, which both list test cases: one for each fault or else one for the answers, one
// for whether the level was finished, and one for growth.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "diagnose/report/report.hpp"
#include "syntax/unicode.hpp"

namespace tenua::diagnose {
namespace {

struct TestCase {
  enum class Result : std::uint8_t { passed, failed, untested, skipped } result;
  std::string name;
  std::vector<std::string> lines;
  std::string_view type = "undecided";
};
using CaseResult = TestCase::Result;

std::vector<TestCase> test_cases(const Findings& findings) {
  std::vector<TestCase> cases;
  for (const Fault& fault : findings.faults) {
    cases.push_back({CaseResult::failed, fault.heading, fault_lines(fault),
                     verdict_name(fault.example.verdict)});
    cases.back().lines.push_back(
        fmt::format("{} of {}", counted(fault.count, "pair"), findings.pairs));
  }
  if (cases.empty() && findings.pairs > 0) {
    cases.push_back(
        {CaseResult::passed, "Its answers are right", {counted(findings.pairs, "pair")}});
  }
  const CaseResult if_incomplete =
      findings.faults.empty() ? CaseResult::untested : CaseResult::skipped;
  cases.push_back({findings.is_complete() ? CaseResult::passed : if_incomplete,
                   "Every pair that it is meant for has run",
                   {}});
  if (findings.left_out.total() > 0) cases.back().lines.push_back(left_out_sentence(findings));
  for (const std::string& note : findings.notes) cases.back().lines.push_back(printable(note));

  TestCase growth{CaseResult::passed, "Growth", growth_lines(findings.growth)};
  if (findings.breaks_growth_limit()) {
    growth.result = CaseResult::failed;
    growth.type = "growth";
  } else if (findings.growth.ruling) {
    if (findings.growth.ruling->kind != stats::Ruling::within) growth.result = CaseResult::untested;
  } else if (findings.growth.growth == GrowthClass::undecided) {
    growth.result = CaseResult::skipped;
  }
  if (!growth.lines.empty()) cases.push_back(std::move(growth));
  return cases;
}

std::string xml_escaped(std::string_view raw) {
  const std::string text = printable(raw);
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, length] = decode(text, at);
    const bool is_markup = code == '<' || code == '>' || code == '&' || code == '"' || code == '\t';
    if (is_markup || code == 0xFFFE || code == 0xFFFF) {  // XML has no way to write the last two
      result += fmt::format("&#{};", static_cast<std::uint32_t>(is_markup ? code : U'\uFFFD'));
    } else {
      result += text.substr(at, length);
    }
    at += length;
  }
  return result;
}

// A # in a description would begin a directive, and "# TODO" would hide a failure.
std::string tap_escaped(std::string_view raw) {
  std::string result;
  for (const char one : printable(raw)) {
    if (one == '#' || one == '\\') result += '\\';
    result += one;
  }
  return result;
}

}  // namespace

std::string junit_report(const Findings& findings) {
  const std::vector<TestCase> cases = test_cases(findings);
  const auto count = [&](CaseResult result) {
    return std::ranges::count(cases, result, &TestCase::result);
  };
  const std::string name = xml_escaped(findings.name);
  const std::string totals =
      fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.2f}")", cases.size(),
                  count(CaseResult::failed), count(CaseResult::untested), findings.seconds);
  std::string text = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"tenua-test\" {0}>\n"
      "  <testsuite name=\"{1}\" {0} skipped=\"{2}\">\n",
      totals, name, count(CaseResult::skipped));
  for (const TestCase& one : cases) {
    std::string body;
    for (const std::string& line : one.lines) body += xml_escaped(line) + '\n';
    text +=
        fmt::format("    <testcase classname=\"{}\" name=\"{}\">\n", name, xml_escaped(one.name));
    if (one.result == CaseResult::skipped) text += "      <skipped/>\n";
    if (one.result == CaseResult::failed || one.result == CaseResult::untested) {
      text += fmt::format("      <{0} type=\"{1}\" message=\"{2}\">{3}</{0}>\n",
                          one.result == CaseResult::failed ? "failure" : "error", one.type,
                          xml_escaped(one.lines.empty() ? one.name : one.lines.front()), body);
    } else if (!body.empty()) {
      text += fmt::format("      <system-out>{}</system-out>\n", body);
    }
    text += "    </testcase>\n";
  }
  return text + "  </testsuite>\n</testsuites>\n";
}

std::string tap_report(const Findings& findings) {
  const std::vector<TestCase> cases = test_cases(findings);
  std::string text = fmt::format("TAP version 13\n1..{}\n", cases.size());
  std::size_t number = 0;
  for (const TestCase& one : cases) {
    const bool is_ok = one.result == CaseResult::passed || one.result == CaseResult::skipped;
    text += fmt::format("{} {} - {}: {}{}\n", is_ok ? "ok" : "not ok", ++number,
                        tap_escaped(findings.name), tap_escaped(one.name),
                        one.result == CaseResult::skipped ? " # SKIP" : "");
    for (const std::string& line : one.lines) text += fmt::format("# {}\n", line);
  }
  return text;
}

}  // namespace tenua::diagnose
