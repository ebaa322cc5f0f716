// What can be said of a fault whose cause is not known.
#pragma once

#include "diagnose/findings.hpp"
#include "diagnose/options.hpp"

namespace tenua::diagnose {

inline constexpr std::string_view signature_hint =
    "If it knows only some symbols, list them, as in --signature arrow/2,int/0.";

// What was seen, as a sentence about "it".
std::string heading_of(const Trial& example);
// An option that may be what the user needs, or nothing. `pairs` is how many ran.
std::string hint_for(const Fault& fault, std::uint64_t pairs, const TestOptions& options);

}  // namespace tenua::diagnose
