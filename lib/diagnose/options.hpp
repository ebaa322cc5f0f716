// What a user may ask of tenua-test.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "external/program.hpp"
#include "generate/options.hpp"
#include "stats/growth/ruling.hpp"
#include "stream/record.hpp"
#include "tenua/verdict.hpp"

namespace tenua {
struct Algorithm;
}

namespace tenua::diagnose {

inline constexpr double default_seconds = 30;

inline bool has_laws(std::string_view problem) {
  return problem.find("|-") != std::string_view::npos;
}

// Whether a right unifier may be slow on it. With laws, even a short problem can be hard.
inline bool is_large(std::string_view problem) {
  return problem.size() > (has_laws(problem) ? 60U : 200U);
}

// Where the run stands, for a progress line.
struct Status {
  std::string_view stage = "starting";
  std::uint64_t pairs = 0;
  std::uint64_t planned = 0;  // 0 if the stage has no number of pairs to reach
  std::uint64_t failures = 0;
  double seconds = 0;
};

struct TestOptions {
  std::string name;
  const Algorithm* algorithm = nullptr;  // else the program
  ProgramOptions program;

  CheckOptions check;
  bool allows_timeouts = false;
  Restrictions restrictions;
  RecordOptions record;  // its theory and sign hold for every pair

  SuiteLevel level = SuiteLevel::quick;
  std::uint64_t seed = 0;
  std::vector<std::string> first_problems;  // the regressions
  double seconds = default_seconds;         // for the whole run
  std::optional<double> timeout;            // after which a pair has hung; else a share of the run
  std::optional<double> start_timeout;      // until its first answer; else half of the run

  bool measures_growth = true;
  std::optional<stats::GrowthLimit> max_growth;

  // Both are called many times a second, also while the program is silent.
  std::function<bool()> is_interrupted{};
  std::function<void(const Status&)> on_status{};

  // An algorithm in this process heeds only its watchdog, so it never gets more than a share.
  [[nodiscard]] double patient_seconds() const {
    const double share = std::clamp(seconds / 10, std::min(1.0, seconds / 3), 10.0);
    const double given = timeout == 0.0 ? for_ever : timeout.value_or(share);
    return algorithm != nullptr ? std::min(given, seconds / 10) : given;
  }
  [[nodiscard]] double patient_seconds(std::string_view problem) const {
    return !is_large(problem) || timeout ? patient_seconds() : long_seconds();
  }
  [[nodiscard]] double long_seconds() const {
    return std::max(patient_seconds(), std::min(seconds / 3, 10.0));
  }
  [[nodiscard]] double start_seconds() const {
    return start_timeout == 0.0 ? for_ever : start_timeout.value_or(seconds / 2);
  }
};

}  // namespace tenua::diagnose
