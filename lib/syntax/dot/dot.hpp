// Draws terms as a dag, in Graphviz's dot language.
#pragma once

#include <span>
#include <string_view>

#include "syntax/buffer.hpp"
#include "tenua/term.hpp"
#include "term/pointer.hpp"

namespace tenua {

// One graph of the terms at `roots` and of whatever the pointers reach, with the pointers dashed.
// A pointer to no_term is a note: its label is written before the node's name.
void write_dot(const Terms& terms, std::span<const Term> roots, std::span<const Pointer> pointers,
               std::string_view title, Text& out);

}  // namespace tenua
