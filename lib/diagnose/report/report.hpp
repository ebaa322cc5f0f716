// The findings, for people and for programs. Whatever came from the unifier is escaped.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "diagnose/findings.hpp"

namespace tenua::diagnose {

std::string text_report(const Findings& findings, bool has_colour);
std::string json_report(const Findings& findings);
std::string junit_report(const Findings& findings);
std::string tap_report(const Findings& findings);

// The parts that several of them share. None holds a control character.

// "1 pair", "4,610 pairs".
std::string counted(std::uint64_t count, std::string_view noun);
// The lines that show a fault, without its heading.
std::vector<std::string> fault_lines(const Fault& fault);
// Each is empty if there is nothing to say.
std::string left_out_sentence(const Findings& findings);
std::vector<std::string> growth_lines(const GrowthFindings& growth);

}  // namespace tenua::diagnose
