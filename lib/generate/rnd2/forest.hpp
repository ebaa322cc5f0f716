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

// What a side has at a place of the scheme: the place of a term in the forest, or one of these.
inline constexpr std::int32_t plain_symbol = -1;
inline constexpr std::int32_t clash_symbol = -2;

// A node of the scheme that both sides share.
struct Place {
  std::int32_t left = plain_symbol;
  std::int32_t right = plain_symbol;
  std::uint32_t arity = 0;
  std::uint32_t closers = 0;
};

// A choice that is a toss-up is mispredicted half the time. This makes it without a branch.
constexpr std::uint32_t either(bool condition, std::uint32_t if_so, std::uint32_t if_not) {
  return if_not ^ ((if_so ^ if_not) & (0U - static_cast<std::uint32_t>(condition)));
}

}  // namespace tenua::rnd2
