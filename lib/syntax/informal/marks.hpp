// Variables that say what they are: ?x, and 'a in ml. With marks, any name can be a variable in a
// line that `auto` reads.
#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/notation.hpp"

namespace tenua {

// Gives the mark to each variable that does not start with `_`, in place of any other.
void mark_variables(char mark, Terms& terms);
// ?x and 'x become x, where that is free.
void remove_marks(Terms& terms);
// The name without its mark.
std::string_view stem_of(std::string_view name);

// The convention to write a problem in so that `auto` reads it back: ml, tenua or prolog if its
// variables can keep their names there, and else Syntax::marked. Renames as that needs.
Syntax settle_or_mark(Problem& terms);
// The convention that the names of a settled problem show.
Syntax settled_convention(const Problem& problem);

}  // namespace tenua
