#include "tenua/verdict.hpp"

#include <algorithm>
#include <array>

namespace tenua {
namespace {

constexpr std::array<std::string_view, verdict_count> names{
    "ok",        "not-unifier", "not-general", "cyclic",    "missed", "wrong-reason",
    "malformed", "no-answer",   "incomplete",  "redundant", "unknown"};

}  // namespace

std::string_view verdict_name(Verdict verdict) { return names[static_cast<std::size_t>(verdict)]; }

std::optional<Verdict> verdict_of_name(std::string_view name) {
  const auto* found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Verdict>(found - names.begin());
}

}  // namespace tenua
