// What a run of tenua-test has found.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "diagnose/trial.hpp"
#include "stats/growth/ruling.hpp"

namespace tenua::diagnose {

struct Fault {
  std::string heading;
  bool is_named =
      false;  // the heading is a cause that experiments bore out, not just what was seen
  std::uint64_t count = 0;
  Trial example{};
  std::vector<std::string> history{};  // what a fresh process must be given before the example
  std::string hint{};
  std::string right{};  // a right answer
};

// From better to worse.
enum class GrowthClass : std::uint8_t { undecided, linear, quadratic, polynomial, exponential };
std::string_view growth_class_name(GrowthClass growth);

struct FamilyGrowth {
  std::string family;
  GrowthClass growth = GrowthClass::undecided;
  std::uint64_t n = 0;     // the largest that it answered
  double cost = 0;         // at that n
  std::string remark{};    // what ended the series early, or why it is undecided
  stats::Ruling ruling{};  // under --max-growth
};

struct GrowthFindings {
  GrowthClass growth = GrowthClass::undecided;
  std::vector<FamilyGrowth> families;  // the worst first
  bool is_in_steps = false;
  std::string remark;                   // why there are none
  std::optional<stats::Ruling> ruling;  // under --max-growth
};

struct LeftOutPairs {
  std::uint64_t restricted = 0;  // the unifier is not meant for them
  std::uint64_t excused = 0;     // by --allow-timeouts
  std::uint64_t undecided = 0;   // the checker gave up, or a short time-out was not confirmed
  std::uint64_t cut_short = 0;   // of a kind that keeps hanging or killing it
  std::uint64_t unreached = 0;   // the time ended first

  [[nodiscard]] std::uint64_t total() const {
    return restricted + excused + undecided + cut_short + unreached;
  }
};

struct Findings {
  std::string name;
  std::uint64_t pairs = 0;     // that ran and were judged
  std::uint64_t searched = 0;  // of those, the random ones beyond the level
  LeftOutPairs left_out;
  std::vector<Fault> faults;
  GrowthFindings growth;
  std::vector<std::string> notes;  // sentences
  bool was_interrupted = false;
  double seconds = 0;

  [[nodiscard]] bool breaks_growth_limit() const {
    return growth.ruling && growth.ruling->kind == stats::Ruling::Kind::exceeded;
  }
  [[nodiscard]] bool has_failed() const { return !faults.empty() || breaks_growth_limit(); }
  // Whether every pair of the level has been judged.
  [[nodiscard]] bool is_complete() const {
    return pairs > 0 && left_out.total() == left_out.restricted + left_out.excused;
  }
  [[nodiscard]] bool has_passed() const {
    return !has_failed() && is_complete() &&
           (!growth.ruling || growth.ruling->kind == stats::Ruling::Kind::within);
  }
};

}  // namespace tenua::diagnose
