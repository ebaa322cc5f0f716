// Writes terms as Lisp's lists.
#pragma once

#include <memory>

#include "syntax/term_writer.hpp"

namespace tenua::lisp {

// Terms that read back the same: f(?x) is #(f ?x).
std::unique_ptr<TermWriter> make_term_writer();

// Lines that a Lisp program can use: (unify '(f ?x) '(f a)), ((?x . a)), ((t . t)) and nil. A term
// becomes the list of its symbol and arguments wherever that keeps the unifiers: in a line that has
// no lists and no declarations.
std::unique_ptr<Writer> make_writer();

}  // namespace tenua::lisp
