// Makes a failing problem small.
//
// The search is greedy, in the manner of delta debugging: it tries one reduction after another,
// large ones first, and keeps each that still fails. Most reductions work on both sides at once,
// since a change to one side alone nearly always makes a clash, behind which the fault hides. The
// result is minimal in that no single reduction keeps the failure; a smaller problem may exist.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "tenua/term.hpp"

namespace tenua::shrink {

// Whether the problem still shows the fault. It may add to the arena and rename variables.
using Fails = std::function<bool(Problem&)>;

struct Budget {
  std::uint64_t tests = 10'000;     // calls of Fails
  std::function<bool()> is_late{};  // is asked before each reduction
};

// What the unifier is meant for. A reduction that leaves it would show faults that are not there.
struct Domain {
  std::function<bool(const Problem&)> admits{};  // unset, every problem is admitted
  bool keeps_symbols = false;                    // they are a signature's, so none is renamed
};

struct Result {
  Problem problem;  // the last one that failed, or else the one given
  std::uint64_t tests = 0;
  bool is_minimal = false;  // else the budget ran out
  // Equal for two problems exactly if they are the same up to renaming of variables and symbols.
  std::vector<std::uint32_t> shape;
};

// The problem is taken to fail. Its declarations stay, and so does its being a matching problem.
Result shrink(const Problem& problem, const Fails& fails, const Budget& budget = {},
              const Domain& domain = {});

}  // namespace tenua::shrink
