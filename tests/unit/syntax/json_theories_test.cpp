#include <gtest/gtest.h>

#include <string>

#include "syntax/json/json.hpp"
#include "syntax/text/writer.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

std::string problem_in(Writer&& writer, const Problem& problem) {
  Text text;
  writer.write_problem(problem, text);
  return text.str();
}

TEST(JsonTheories, ProblemsReadBack) {
  for (const auto& [text, json] : {
           std::pair{"ac(+), acu(m, 1) |- x + m(a, y, 1) + b = z",
                     R"({"theory":[["ac","+"],["acu","m","1"]],)"
                     R"("unify":[["+","x",["m",["a"],"y",["1"]],["b"]],"z"]})"},
           std::pair{"c(k) |- k(x, k(y, z)) <=? a",
                     R"({"theory":[["c","k"]],"match":[["k","x",["k","y","z"]],["a"]]})"},
           std::pair{"x <=? a, y <=? b", R"({"matches":[["x",["a"]],["y",["b"]]]})"},
       }) {
    EXPECT_EQ(problem_in(JsonWriter(), problem_of(text)), json);
    Problem problem;
    JsonReader().read_problem(json, problem);
    EXPECT_EQ(problem_in(TextWriter(), problem), text);
  }
}

TEST(JsonTheories, RefusesWhatIsNoProblem) {
  for (const std::string_view json :
       {R"({"theory":[]})", R"({"theory":[["acu","m"]],"unify":["x","y"]})",
        R"({"theory":[["b","m"]],"unify":["x","y"]})", R"({"unify":["x","y"],"match":["x","y"]})",
        R"({"unify":[["k","x"],"y"],"theory":[["c","k"]]})"}) {
    Problem problem;
    EXPECT_THROW(JsonReader().read_problem(json, problem), SyntaxError) << json;
  }
}

TEST(JsonTheories, SetsReadBack) {
  for (const std::string_view json :
       {R"({"unifiers":[{"x":["p",["a"],["b"],"_1"]},{}]})", R"({"fail":true})",
        R"({"unifiers":[{"bindings":{"x":"y"}},{"bindings":"y"}],"complete":false})"}) {
    Problem problem = problem_of("ac(p) |- x = y");
    AnswerSet set;
    JsonReader().read_set(json, problem, set);
    Text text;
    JsonWriter().write_set(problem, set, text);
    EXPECT_EQ(text.view(), json);
  }
}

TEST(JsonTheories, AnEmptySetIsAFailure) {
  Problem problem = problem_of("ac(p) |- x = y");
  AnswerSet set;
  JsonReader().read_set(R"({"unifiers":[]})", problem, set);
  EXPECT_EQ(set.outcome, Outcome::fail);
}

TEST(JsonTheories, APlainProblemTakesASetOfOne) {
  Problem problem = problem_of("x = a");
  Answer answer;
  JsonReader().read_answer(R"({"unifiers":[{"x":["a"]}]})", problem, answer);
  EXPECT_EQ(text_of(problem, answer), "{x <- a}");
  EXPECT_THROW(JsonReader().read_answer(R"({"unifiers":[{},{}]})", problem, answer), SyntaxError);
}

TEST(JsonTheories, KeysAndWordsMayHaveEscapes) {
  Problem problem;
  JsonReader().read_problem(R"({"\u0065quations":[["x",["a"]],["y","x"]]})", problem);
  EXPECT_EQ(problem.equation_count(), 2);
  Answer answer;
  JsonReader().read_answer(R"({"m\u0067u":{"\u0078":["\u0061"]}})", problem, answer);
  EXPECT_EQ(text_of(problem, answer), "{x <- a}");
  JsonReader().read_answer(R"({"f\u0061il":"cl\u0061sh"})", problem, answer);
  EXPECT_EQ(answer.outcome, Outcome::clash);
}

}  // namespace
}  // namespace tenua::testing
