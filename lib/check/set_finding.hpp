// The evidence for a verdict on a set.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "check/equational/budget.hpp"
#include "tenua/substitution.hpp"
#include "tenua/verdict.hpp"

namespace tenua {

struct SetFinding {
  // malformed, cyclic, not-unifier and redundant: the member at fault, from 0.
  std::size_t member = 0;
  // malformed: the variable that is bound twice. cyclic: one that never resolves.
  Variable variable = no_term;
  // not-unifier: the first equation that fails, from 0, and the normal forms of its sides.
  std::size_t equation = 0;
  Term left = no_term;
  Term right = no_term;
  // incomplete and missed: a unifier that is an instance of no member.
  Answer witness;
  // redundant: the member of which `member` is an instance.
  std::size_t general_member = 0;
  // unknown: what was being proved, and what ran out, if anything did.
  enum class Stage : std::uint8_t { soundness, completeness, minimality } stage = Stage::soundness;
  std::optional<verify::Resource> exhausted;
};

// Why no answer to the problem can be judged under these options, or nothing.
std::string why_unjudgeable(const Problem& problem, const CheckOptions& options);

}  // namespace tenua
