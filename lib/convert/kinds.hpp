// Tells terms, problems and answers apart in the notations that write all three as lists.
//
// `(F X)` could be the term f(x) or the problem f = x, and so could ["f","x"]. The report's names
// decide: a to e are constants and u to z variables, and neither takes arguments. What tenua-fmt
// writes is put to the same test, and written more plainly where it would be taken wrongly.
#pragma once

#include "convert/item.hpp"

namespace tenua::convert {

// Both look only as far as they must, and throw SyntaxError.
Kind kind_of_sexp(std::string_view line);
Kind kind_of_json(std::string_view line);

}  // namespace tenua::convert
