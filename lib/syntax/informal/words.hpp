// The words that people use around terms, and in place of a substitution.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "syntax/informal/outline.hpp"

namespace tenua::informal {

// With small letters for ASCII's capitals.
std::string folded(std::string_view word);

// unify, mgu and the like, in any letter case.
bool is_call_word(std::string_view word);
// Whether a writer must quote the symbol, so that it is not taken for one of these words.
bool is_reserved_word(std::string_view word);

// The outcome that the pieces spell, such as `not unifiable` or `ε`. Outcome::unified stands for
// the empty substitution.
std::optional<Outcome> outcome_of_phrase(const Outline& outline, Span span);

// The same for a whole text, and only for a failure.
std::optional<Outcome> failure_of_text(std::string_view text);

}  // namespace tenua::informal
