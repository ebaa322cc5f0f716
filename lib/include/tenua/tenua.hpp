// Reading, unifying, checking and writing, one call each. tenua(3) is the manual.
//
//   tenua::Problem problem = tenua::read_problem("f(x, b) = f(a, y)");
//   const tenua::Answer answer = tenua::unify(problem);
//   std::cout << tenua::to_string(problem, answer);  // {x <- a, y <- b}
//
// These set up their work space anew each time. To time a unifier, see filter.hpp.
#pragma once

#include <string>
#include <string_view>

#include "tenua/error.hpp"
#include "tenua/substitution.hpp"
#include "tenua/term.hpp"
#include "tenua/verdict.hpp"

namespace tenua {

// `syntax` is a value of --syntax. Throws SyntaxError, or std::invalid_argument for an unknown one.
Problem read_problem(std::string_view text, std::string_view syntax = "auto");

// Reads an answer that is written as to_string() would. Throws SyntaxError.
Answer read_answer(Problem& problem, std::string_view text);

// `algorithm` is a value of --algo, or empty for the default; an unknown one throws
// std::invalid_argument. There is no limit on time or memory. The answer's terms are added to the
// problem's arena.
Answer unify(Problem& problem, std::string_view algorithm = {});

Verdict check(Problem& problem, const Answer& answer, CheckOptions options = {});

// As in the columns of a record.
std::string to_string(const Problem& problem);
std::string to_string(const Problem& problem, Term term);
std::string to_string(const Problem& problem, const Answer& answer);

}  // namespace tenua
