// The usual slips, and the pairs that tell each from its neighbours.
//
// A cause is named only if the unifier fails on the pairs that the slip must spoil and is right on
// pairs that differ from them in just the point at issue. It then accounts for the failures whose
// problems reach that slip.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "diagnose/examiner.hpp"
#include "diagnose/traits.hpp"

namespace tenua::diagnose {

enum class Scope : std::uint8_t { unification, matching, both };

struct Cause {
  std::string_view topic;  // of the causes that share one, at most one heading is named
  std::string_view heading;
  Scope scope = Scope::unification;
  std::uint32_t needs = 0;           // traits, without which it cannot show
  Symptoms explains = symptom::any;  // besides those seen on its pairs
  Symptoms shows = symptom::any;     // on its pairs
  bool binds_nothing = false;        // on its pairs
  // Pairs, with semicolons between. Capitals stand for what depends on the run: see confirm.cpp.
  std::string_view all_fail{};
  std::string_view some_fail{};
  std::string_view all_pass{};
  std::string_view hint{};
};

// Those that have others among their consequences come first.
std::span<const Cause> causes();

struct Failure {
  Trial trial;
  Traits traits;

  explicit Failure(Trial failed) : trial(std::move(failed)), traits(traits_of(trial.problem)) {}
};

class ConfirmedCauses {
 public:
  // Tries each cause that could account for one of the failures, which come smallest first.
  ConfirmedCauses(std::span<const Failure> failures, Examiner& examiner);

  // Null if none does.
  [[nodiscard]] const Cause* accounting_for(const Failure& failure) const;
  // A pair that bore out this cause, which must be a confirmed one.
  [[nodiscard]] const Trial& example_of(const Cause& cause) const;

 private:
  struct Entry {
    const Cause* cause;
    Symptoms seen = symptom::none;   // on its pairs
    const Trial* example = nullptr;  // one of those
  };
  struct Fillers;

  void consider(const Cause& cause, std::span<const Failure> failures, bool may_be_hidden,
                Examiner& examiner);
  Entry bear_out(const Cause& cause, const Fillers& fillers, Examiner& examiner) const;

  std::vector<Entry> entries_;
};

}  // namespace tenua::diagnose
