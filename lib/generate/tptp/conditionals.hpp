// E 2.6 turns a $ite or $let that stands for a formula into exponentially many things that are not
// clauses. So those are spelt out with a new variable:
//
//   $ite(c, p, q)          ![B: $o]: ((B <=> c) => ((B => p) & (~B => q)))
//   $let(a: t, a := s, p)  ![V: t]: (V = s => p), with V for a
//
// No part is copied, so each token can be replaced where it stands.
#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string>

#include "generate/tptp/lexer.hpp"

namespace tenua::tptp {

// The new text of some of a formula's tokens, by their offsets. Its brackets must be balanced.
std::map<std::size_t, std::string> spell_out_conditionals(std::span<const Token> formula);

}  // namespace tenua::tptp
