// The listed problems of the suites for laws and for matching.
#pragma once

#include <string_view>
#include <vector>

namespace tenua::suite {

using Drafts = std::vector<std::string_view>;

// For one declared symbol.
Drafts law_basics();
Drafts unit_cases();
Drafts backtracking_cases();
Drafts order_cases();
Drafts unification_cases();
Drafts large_sum_cases();  // with hundreds or thousands of members
// For two.
Drafts mixed_cases();
// For none.
Drafts matching_cases();

}  // namespace tenua::suite
