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

// A node of the scheme that both sides share. At a leaf, the sides are terms of the forest, unless
// it is a constant.
struct Place {
  std::uint32_t arity = 0;
  std::uint32_t closers = 0;
  std::uint32_t left = none;
  std::uint32_t right = none;
  bool is_clash = false;  // the right side has the clash symbol
};

// A choice that is a toss-up is mispredicted half the time. This makes it without a branch.
constexpr std::uint32_t either(bool condition, std::uint32_t if_so, std::uint32_t if_not) {
  return if_not ^ ((if_so ^ if_not) & (0U - static_cast<std::uint32_t>(condition)));
}

}  // namespace tenua::rnd2
