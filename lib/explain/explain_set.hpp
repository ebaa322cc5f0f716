// Tells someone who is debugging their own solver or matcher what is wrong with a set.
#pragma once

#include "check/judge.hpp"
#include "explain/explain.hpp"

namespace tenua {

// `judge` has just given the verdict. `read_error` is set if column 2 could not be read.
Explanation explain_set(Record& record, const AnswerSet& set, Verdict verdict, Judge& judge,
                        const SyntaxError* read_error);

}  // namespace tenua
