// Short ways to get from text to terms and back.
#pragma once

#include <string>
#include <string_view>

#include "check/checker.hpp"
#include "syntax/text/reader.hpp"
#include "syntax/text/writer.hpp"

namespace tenua::testing {

inline Problem problem_of(std::string_view text, Syntax syntax = Syntax::automatic) {
  Problem problem;
  notation(syntax).make_reader()->read_problem(text, problem);
  return problem;
}

inline std::string text_of(const Problem& problem, Syntax syntax = Syntax::tenua) {
  Text text;
  notation(syntax).make_writer()->write_problem(problem, text);
  return text.str();
}

inline std::string text_of(const Terms& terms, Term term, Syntax syntax = Syntax::tenua) {
  Text text;
  notation(syntax).make_writer()->write_term(terms, term, text);
  return text.str();
}

inline std::string text_of(const Terms& terms, const Answer& answer,
                           Syntax syntax = Syntax::tenua) {
  Text text;
  notation(syntax).make_writer()->write_answer(terms, answer, text);
  return text.str();
}

// The verdict's name for an answer as typed.
inline std::string_view verdict_of(std::string_view problem_text, std::string_view answer_text,
                                   CheckOptions options = {}) {
  TextReader reader(Syntax::automatic);
  Problem problem;
  Answer answer;
  reader.read_problem(problem_text, problem);
  reader.read_answer(answer_text, problem, answer);
  return verdict_name(Checker(options).judge(problem, answer));
}

}  // namespace tenua::testing
