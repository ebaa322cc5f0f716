// What an algorithm adds to the term dag, for drawing.
#pragma once

#include <string>

#include "tenua/term.hpp"

namespace tenua {

// An arc between two terms. All occurrences of a variable are one node. With no_term as its
// end it is a note on a node, such as its number in the trace.
struct Pointer {
  Term from;
  Term to;
  std::string label;
};

}  // namespace tenua
