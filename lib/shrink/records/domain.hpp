// What tenua-shrink and tenua-test need to hand the shrinker's problems to a unifier.
#pragma once

#include <string>

#include "generate/restrictions/restrictions.hpp"
#include "shrink/shrink.hpp"
#include "tenua/substitution.hpp"
#include "tenua/verdict.hpp"

namespace tenua {

// The restrictions must outlive it.
shrink::Domain domain_of(const Restrictions& restrictions);

// Column 1, as a tool writes it. Variables may be renamed.
std::string column_of(Problem& problem);

Verdict verdict_of(Problem& problem, const AnswerSet& answer, CheckOptions check);
// The kind of the right answer: unified, clash or cycle, or with laws unified or fail. It is
// Outcome::unasked if the checker gives up.
Outcome right_outcome(Problem& problem, CheckOptions check);
// Column 2. A large set is cut short, and ends in `| ...`.
std::string right_answer(std::string_view problem, CheckOptions check);

}  // namespace tenua
