// Types as terms.
//
//   ml        'a list -> int * 'b, (int, 'a) map     the variables start with a quote
//   haskell   a -> [b], Maybe a, (a, b), m a         the variables start with no capital
//
// Any other symbol stands between backticks.
#pragma once

#include "syntax/informal/term_reader.hpp"

namespace tenua::types {

std::unique_ptr<informal::TermReader> make_term_reader(const VariableList& variables);

}  // namespace tenua::types
