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

// Reads an answer whose variables are named as in to_string(problem). Throws SyntaxError.
Answer read_answer(Problem& problem, std::string_view text);

// The values of --syntax, --vars and --slash.
struct ReadOptions {
  std::string syntax = "auto";
  std::string variables{};
  std::string slash{};
};

struct ParsedRecord {
  Problem problem;
  Answer answer;  // unasked if there is no second column
  AnswerSet set;  // in its place, if the problem has declarations or is one of matching
};

// Reads a problem, and an answer behind a tab, just as the tools do. Throws SyntaxError, or
// std::invalid_argument for a bad option.
ParsedRecord read_record(std::string_view line, const ReadOptions& options = {});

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
