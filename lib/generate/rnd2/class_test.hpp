// Finds the clashes and cycles of rnd2's equations, before they are built into a pair.
//
// It is the closure of check/closure.hpp with one difference: it also equates the arguments of
// clashing symbols of one arity. That finds a clash in just the same cases, since the two agree up
// to the first one, and a cycle in more. So "no cycle" here is "no cycle" however one reads
// carrying on past a clash.
#pragma once

#include <span>
#include <utility>

#include "check/partition.hpp"
#include "generate/rnd2/forest.hpp"

namespace tenua::rnd2 {

class ClassTest {
 public:
  bool finds_clash(const Forest& forest, std::span<const Equation> equations);
  // After finds_clash(), for the same forest.
  bool finds_cycle(const Forest& forest);

 private:
  std::uint32_t class_of(const Forest& forest, std::uint32_t node) {
    return classes_.find(forest[node].variable == none ? node : forest[node].variable);
  }
  bool merge(const Forest& forest, std::uint32_t one, std::uint32_t other);

  Partition classes_;
  // Each class has a list of members that are no variables, one of each arity.
  struct Links {
    std::uint32_t first;
    std::uint32_t next;
  };
  std::vector<Links> examples_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> agenda_;
  std::vector<std::uint32_t> parents_;
  std::vector<std::uint32_t> sources_;
};

}  // namespace tenua::rnd2
