// A notation that spells only its terms in its own way. TextWriter writes the equations, bindings
// and sets around them.
#pragma once

#include <cstddef>

#include "syntax/notation.hpp"

namespace tenua {

class TermWriter {
 public:
  virtual ~TermWriter() = default;
  // As in Writer. It also looks at the whole arena, since one term's spelling may depend on the
  // others. Without it, the terms are taken to have been read in this notation.
  virtual void name_variables(Terms& terms) = 0;
  // It may give up once `out` is longer than `stop_at`.
  virtual void write(const Terms& terms, Term term, std::size_t stop_at, Text& out) = 0;
};

}  // namespace tenua
