// One problem, put to the unifier and judged.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "external/question.hpp"
#include "stream/record.hpp"
#include "tenua/substitution.hpp"
#include "tenua/verdict.hpp"

namespace tenua::diagnose {

// What was seen, a little finer than the verdict. Each is a bit, so that Symptoms is a set.
using Symptoms = std::uint32_t;
namespace symptom {
inline constexpr Symptoms none = 0;
inline constexpr Symptoms accepted = 1U << 0U;    // bindings, where there is no unifier
inline constexpr Symptoms wrong = 1U << 1U;       // bindings that do not unify, where some do
inline constexpr Symptoms unresolved = 1U << 2U;  // they would, if applied to each other
inline constexpr Symptoms circular = 1U << 3U;    // they lead back to themselves, needlessly
inline constexpr Symptoms too_special = 1U << 4U;
inline constexpr Symptoms missed = 1U << 5U;
inline constexpr Symptoms incomplete = 1U << 6U;
inline constexpr Symptoms wrong_reason = 1U << 7U;
inline constexpr Symptoms redundant = 1U << 8U;
inline constexpr Symptoms crash = 1U << 9U;
inline constexpr Symptoms overflow = 1U << 10U;  // a crash whose last words speak of the stack
inline constexpr Symptoms timeout = 1U << 11U;
inline constexpr Symptoms limit = 1U << 12U;
inline constexpr Symptoms garbled = 1U << 13U;
inline constexpr Symptoms unknown = 1U << 14U;  // the checker gave up

inline constexpr Symptoms endless = overflow | timeout | limit;
inline constexpr Symptoms silent = endless | crash;
inline constexpr Symptoms any = garbled - 1;  // that a slip in an algorithm can have
}  // namespace symptom

struct Trial {
  std::string problem;  // column 1
  std::string answer;   // column 2
  Verdict verdict = Verdict::ok;
  Symptoms symptom = symptom::none;
  Outcome right = Outcome::unasked;  // known only for a failure
  std::string witness;               // a unifier that an incomplete set lacks
  std::uint32_t size = 0;            // in symbols

  std::string trouble;     // a sentence about "it", if the outcome is ours
  std::string last_words;  // the line of its standard error that says most
  Advice advice = Advice::none;
  bool follows_leak = false;  // the process had run out of memory, and a new one has answered
  bool was_in_batch = false;
  bool is_hasty = false;  // a time-out that is too short to prove a hang

  double seconds = 0;  // of our time, with any start of a process
  double allowed = 0;  // seconds, for the answer alone
  double cost = 0;     // seconds of its CPU time, or a built-in algorithm's steps; 0 if unmeasured

  // The problems that the same process was given; the first `position` came before this one.
  std::shared_ptr<const std::vector<std::string>> session;
  std::size_t position = 0;

  [[nodiscard]] bool fails() const { return symptom != symptom::none; }
  [[nodiscard]] bool shows(Symptoms symptoms) const { return (symptom & symptoms) != 0; }
  [[nodiscard]] bool fails_like(const Trial& other) const {
    return verdict == other.verdict && symptom == other.symptom && right == other.right;
  }
};

// A banner or a late line need not come again with the same pair, and is no sign of kept state.
inline bool is_stray_output(const Trial& trial) { return trial.advice == Advice::answer_prefix; }

// Fills in the verdict, the symptom and the right outcome from the problem, the answer and the last
// words. The record is a work space.
void judge(Trial& trial, CheckOptions check, Record& record);

// The line of a program's standard error that names the error, if one does, or else the last.
std::string telling_line(std::string_view errors);

}  // namespace tenua::diagnose
