// The values of options. Each parser throws UsageError.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace tenua::tools {

std::uint64_t parse_number(std::string_view text, std::uint64_t least = 0,
                           std::uint64_t most = std::numeric_limits<std::uint64_t>::max());
// Bytes, as in 4096, 64K, 256MiB or 1.5G. The units are powers of 1024.
std::uint64_t parse_bytes(std::string_view text);
// Seconds, as in 10, 0.5, 250ms, 30s or 2m.
double parse_seconds(std::string_view text);

// Empty if it is not set.
std::string_view environment_variable(const char* name);

// Empty parts are kept.
std::vector<std::string> split(std::string_view text, char separator);

// "unknown KIND 'NAME'", with the nearest known name if one is near, and all of them if asked.
std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& known, bool lists_all = true);

}  // namespace tenua::tools
