// Rewrites a problem into a given signature, or to a lower arity, with its outcome kept.
#pragma once

#include <cstdint>

#include "generate/signature.hpp"
#include "tenua/term.hpp"

namespace tenua {

bool is_in_signature(const Problem& problem, const Signature& signature);

// A symbol takes a listed one of its arity while some are unused. The others become trees of one
// listed symbol, with a tag as the first argument:
//
//   p(f(x), a) = p(g(y, y), b)   arrow(arrow(int, x), int) = arrow(arrow(bool, arrow(y, y)), bool)
//
// Where the signature offers a choice, `variant` makes it, so that a series of problems uses every
// symbol. Returns false if the signature is too poor: it has no symbol of two or more arguments,
// or the problem has a clash and the signature only one symbol.
bool encode(const Problem& problem, const Signature& signature, std::uint64_t variant,
            Problem& result);

// Gathers the arguments of each wider term into groups of at most `max_arity`, which is 2 or more.
// The problem must be one equation.
void nest_arguments(const Problem& problem, std::uint32_t max_arity, Problem& result);

}  // namespace tenua
