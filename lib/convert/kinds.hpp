// Tells terms, problems and answers apart in the notations that write all three as lists.
//
// `(F X)` could be the term f(x) or the problem f = x, and so could ["f","x"]. The report's names
// decide: a to e are constants and u to z variables, and neither takes arguments. What tenua-fmt
// writes is put to the same test, and written more plainly where it would be taken wrongly.
#pragma once

#include <string_view>

#include "convert/item.hpp"

namespace tenua::convert {

// Both look only as far as they must, and throw SyntaxError.
Kind kind_of_sexp(std::string_view line);
Kind kind_of_json(std::string_view line);

// Whether a line in a lenient form, or in ml, haskell or lisp, is to be tried as an answer first.
// `x = a`, `a -> b`, `none` and `nil` are not.
bool is_like_answer(std::string_view line, Syntax syntax);
// Whether a line that is nothing else is worth trying as a set with no problem beside it.
bool is_like_set(std::string_view line, Syntax syntax);
// Whether the line is one pair of parentheses with what is inside, and no call of `unify`.
bool is_one_group(std::string_view line, Syntax syntax);

}  // namespace tenua::convert
