// Tells someone who is debugging their own unifier what is wrong with an answer.
#pragma once

#include <string>

#include "check/checker.hpp"
#include "stream/record.hpp"

namespace tenua {

struct Explanation {
  std::string headline;
  std::string details;  // indented lines
};

// `checker` has just given the verdict, and is used up. `read_error` is set if column 2 could not
// be read.
Explanation explain(Record& record, const Answer& answer, Verdict verdict, Checker& checker,
                    const SyntaxError* read_error);

// The parts that the explanation of a set has too.
std::string why_no_answer(const Record& record, Outcome outcome);
std::string why_unreadable(const Record& record, const SyntaxError& error);
std::string problem_and_answer(Record& record);

}  // namespace tenua
