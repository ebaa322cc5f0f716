// Lisp's lists as terms, as in the unifiers of SICP and PAIP: (f ?x a) is the list [f, ?x, a], so
// a head or a dotted tail may be a variable. #(f ?x a) is the term f(?x, a).
//
// Letter case does not count, and a name keeps the spelling that it first has in its line. Between
// bars it is taken as it stands.
#pragma once

#include "syntax/informal/term_reader.hpp"

namespace tenua::lisp {

std::unique_ptr<informal::TermReader> make_term_reader(const VariableList& variables);

}  // namespace tenua::lisp
