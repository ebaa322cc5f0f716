// Reads the terms that an outline has been cut into, in one notation.
#pragma once

#include <memory>
#include <string>

#include "syntax/informal/options.hpp"
#include "syntax/informal/outline.hpp"

namespace tenua::informal {

// All of these throw SyntaxError, with an offset into the line.
class TermReader {
 public:
  virtual ~TermReader() = default;
  // The arena is empty, or has the problem whose answer is to be read. The convention may be
  // Syntax::automatic, which lets the terms choose.
  virtual void start(Terms& terms, const Outline& outline, Syntax convention) = 0;
  virtual void read(Span span) = 0;
  // By now the terms are in the arena, in order. Returns their convention.
  virtual Syntax finish(bool has_stop) = 0;
  // The next answer is not for the last problem.
  virtual void forget_problem() {}
};

// For tenua's and Prolog's terms, with arrows outside all brackets.
std::unique_ptr<TermReader> make_text_terms(const VariableList& variables);

// For a number, a string, or a name between bars or backticks.
std::string spelling_of_piece(const Outline& outline, std::uint32_t piece);

}  // namespace tenua::informal
