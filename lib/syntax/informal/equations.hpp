// Finds the equations in a problem's outline, however they are joined and dressed.
#pragma once

#include <cstdint>
#include <vector>

#include "syntax/informal/outline.hpp"

namespace tenua::informal {

struct Equations {
  std::vector<Span> sides;
  // For each equation its left side; its right side is the next. A chain has a side in two.
  std::vector<std::uint32_t> lefts;
  bool is_matching = false;
};

// Leaves out a final full stop, and tells whether there was one.
bool drop_stop(const Outline& outline, Span& span);

// Throws SyntaxError. A part that has no sign and should have one becomes the only side, with no
// equation, so that a fault inside it can be reported first.
void find_equations(const Outline& outline, Span span, Equations& equations);

}  // namespace tenua::informal
