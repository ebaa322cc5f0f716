// What every tool's main() does around its own work.
#pragma once

#include <functional>
#include <string>

#include "common/console.hpp"

namespace tenua::tools {

inline constexpr int exit_done = 0;
inline constexpr int exit_check_failed = 1;
inline constexpr int exit_trouble = 2;

// Returns the body's status, or exit_trouble after bad input or an exception, whose message it
// prints. After a closed pipe it unwinds, so that child processes end, and then dies of SIGPIPE
// as any filter does.
int run_tool(const std::string& name, const std::function<int(Console&)>& body);

}  // namespace tenua::tools
