// What the checker can say about an answer. tenua(5) defines each verdict.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace tenua {

enum class Verdict : std::uint8_t {
  ok,
  not_unifier,
  not_general,
  cyclic,
  missed,
  wrong_reason,
  malformed,
  no_answer,
  // These are only for sets.
  incomplete,
  redundant,
  unknown,
};
inline constexpr std::size_t verdict_count = 11;
inline constexpr std::size_t syntactic_verdict_count = 8;

// As in the verdict tag: "ok", "not-unifier" and so on.
std::string_view verdict_name(Verdict verdict);
std::optional<Verdict> verdict_of_name(std::string_view name);

struct CheckOptions {
  bool strict = false;    // CLASH and CYCLE must name a reason that is there
  bool rational = false;  // infinite trees: no occurs check
  // The rest is for sets. Past either limit, the verdict is `unknown`; 0 is no limit.
  bool minimal = false;  // no member may be an instance of another
  double seconds = 60;   // of processor time, for one answer
  std::uint64_t max_bytes = std::uint64_t{1} << 30U;
};

}  // namespace tenua
