// Finds the bindings in an answer's outline, however they are joined and dressed.
#pragma once

#include <utility>
#include <vector>

#include "syntax/informal/options.hpp"
#include "syntax/informal/outline.hpp"

namespace tenua::informal {

struct Bindings {
  struct Member {
    // An association list is triangular if it needs to be.
    enum class Form : std::uint8_t { explicit_form, triangular, as_needed } form;
    std::vector<std::pair<Span, Span>> pairs{};  // a variable and its term
  };
  Outcome outcome = Outcome::unasked;
  std::vector<Member> members;
  bool is_complete = true;
  bool is_top_level = false;  // `true`, `yes`, or equations without brackets
  bool has_slashes = false;   // set even if there is an error
};

// The arena has the problem, whose variables are no labels. Slashes are read as `variable/term`
// unless the order says otherwise. Throws SyntaxError.
void find_bindings(const Outline& outline, const Terms& terms, SlashOrder order,
                   Bindings& bindings);

// Whether the part is like x/a or a/x, or, with `takes_arrows`, like x -> a.
bool looks_like_binding(const Outline& outline, Span part, bool takes_arrows);

}  // namespace tenua::informal
