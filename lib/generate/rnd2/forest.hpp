// The terms of rnd2 while a pair is being made. Its signature is fixed: one plain symbol (a, f1,
// f2, ...) and one clash symbol (b, g1, g2, ...) of each arity.
#pragma once

#include <cstdint>
#include <vector>

namespace tenua::rnd2 {

inline constexpr std::uint32_t none = ~0U;

// Terms are runs of nodes in prefix order.
struct Node {
  std::uint32_t arity = 0;
  std::uint32_t variable = none;
  std::uint32_t size = 1;
  std::uint32_t closers = 0;  // how many compound terms end with this node
  bool is_clash_symbol = false;
};

// A variable and the place of the term that it must equal.
struct Equation {
  std::uint32_t variable;
  std::uint32_t term;
};

// Node v, for each variable v, is that variable alone.
using Forest = std::vector<Node>;

}  // namespace tenua::rnd2
