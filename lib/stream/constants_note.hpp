// A confident CLASH for t1 = t2 misleads. This finds the lines whose author may have meant a
// constant as a variable.
#pragma once

#include <string>

#include "syntax/notation.hpp"

namespace tenua {

// What was read as a constant, and how to say otherwise. Empty unless the problem has no variable
// at all, or clashes on a constant that looks like one: a Greek letter, s, t, or a letter and
// digits.
std::string constants_note(const Problem& problem, Syntax syntax);

}  // namespace tenua
