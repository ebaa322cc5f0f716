// The tuned writer, for the usual answer: a small explicit one to a problem that TunedReader has
// read, so that no name needs quotes and no symbol is an operator. It writes the same bytes as
// Former and TextWriter would, but straight from the substitution.
#pragma once

#include "syntax/buffer.hpp"
#include "tenua/substitution.hpp"

namespace tenua {

// Writes nothing, and returns false, if the answer is long, deep, wide or infinite. What it does
// write is small enough for Form::automatic to choose it too.
bool write_small_explicit(const Problem& problem, const Substitution& unifier,
                          std::uint64_t max_bytes, Text& out);

}  // namespace tenua
