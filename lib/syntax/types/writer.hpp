// Writes terms as ML's or Haskell's types.
#pragma once

#include <memory>

#include "syntax/term_writer.hpp"

namespace tenua::types {

// `syntax` is ml or haskell.
std::unique_ptr<TermWriter> make_term_writer(Syntax syntax);

}  // namespace tenua::types
