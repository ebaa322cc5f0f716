// The sexp and json notations.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "syntax/convention.hpp"
#include "syntax/spelling.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

using ::testing::StartsWith;

std::string plain_problem(std::string_view text, Syntax syntax) {
  Problem problem = problem_of(text, syntax);
  return text_of(problem, settle_convention(problem));
}

std::string plain_answer(std::string_view text, Syntax syntax) {
  Terms terms;
  Answer answer;
  notation(syntax).make_reader()->read_answer(text, terms, answer);
  return text_of(terms, answer);
}

template <class Read>
std::string refusal(Read read, std::string_view text, Syntax syntax) {
  try {
    return read(text, syntax);
  } catch (const SyntaxError& error) {
    return std::to_string(error.offset()) + ": " + error.what();
  }
}

using Cases = std::initializer_list<std::pair<std::string_view, std::string_view>>;

template <class Read>
void expect_readings(Read read, Syntax syntax, Cases cases) {
  for (const auto& [text, wanted] : cases) EXPECT_EQ(refusal(read, text, syntax), wanted) << text;
}

template <class Read>
void expect_refusals(Read read, Syntax syntax, Cases cases) {
  for (const auto& [text, wanted] : cases) {
    EXPECT_THAT(refusal(read, text, syntax), StartsWith(std::string(wanted))) << text;
  }
}

TEST(Sexp, ReadsAsLispDoes) {
  expect_readings(
      plain_problem, Syntax::sexp,
      {{"((F A X) (f y b))", "f(a, x) = f(y, b)"},
       {"'((F . (A . (X . NIL))) . ((G))) ; note", "f(a, x) = g"},
       {"((F |A| \\A |X| () nil) |a|)", "f(a, a, x, nil, nil) = 'A'"},
       {"((F |John| |two words| FOO-BAR) |'x'|)", "f('John', 'two words', 'foo-bar') = 'x'"},
       {"((F +1 2. -0 .5 1.5d0 1e2) (G 1+ |1| \"a\\\"\"))",
        "f(1, 2, 0, 0.5, 1.5, 100.0) = g('1+', '1', \"a\\\"\")"},
       {"((F _ _ _1) ÉTÉ)", "f(_2, _3, _1) = été"},
       {"(?LIST (F ?LIST))", "_1 = f(_1)"},
       {"(X A) (Y\tB)\tCLASH", "x = a, y = b"}});
}

TEST(Sexp, ReadsAnswers) {
  expect_readings(plain_answer, Syntax::sexp,
                  {{"((X . B) (Y F Z))", "{x <- b, y <- f(z)}"},
                   {"((X . (F A)) (Y) (Z A))", "{x <- f(a), y <- nil, z <- a}"},
                   {"nil", "{}"},
                   {"()", "{}"},
                   {"cycle", "CYCLE"},
                   {"(TRIANGULAR (X G Y) (Y . A))", "[x <- g(y); y <- a]"}});
}

TEST(Sexp, RefusesWithThePlace) {
  expect_refusals(plain_problem, Syntax::sexp,
                  {{"((F A) (G", "9: expected a term or ')'"},
                   {"(A B C)", "5: expected ')'"},
                   {"(A)", "2: expected a term"},
                   {"((X A) B)", "2: expected a function symbol"},
                   {"((1 A) B)", "2: expected a function symbol"},
                   {"((F A, B) C)", "5: expected an atom"},
                   {"((F . A) B)", "4: expected a term"},
                   {"(A |b)", "3: expected a closing |"},
                   {"(A #1=B)", "3: expected an atom"},
                   {"(A 1e999)", "3: expected a number"},
                   {"(A B\xff)", "4: expected UTF-8"},
                   {"(A B) C", "6: expected the end"}});
  expect_refusals(plain_answer, Syntax::sexp,
                  {{"((A . B))", "2: expected a variable"},
                   {"((X (F A)))", "4: expected '.'"},
                   {"((X . A B))", "8: expected ')'"},
                   {"NIL NIL", "4: expected the end"},
                   {"", "0: expected an answer"}});
}

TEST(Json, ReadsProblems) {
  expect_readings(
      plain_problem, Syntax::json,
      {{R"([["f","x",["a"]], ["f",["b"],"y"]])", "f(x, a) = f(b, y)"},
       {R"([["f",["1"],[1.50],-2,["01"],["'1'"]],["x"]])", "f(1, 1.5, -2, '01', '1') = 'x'"},
       {R"([["\u00e9"],["\ud83d\ude00\n"]])", "é = '😀\\n'"},
       {R"(["any name","_"])", "_2 = _1"},
       {R"({"equations":[["x",["a"]],["y","x"]]})", "x = a, y = x"}});
}

TEST(Json, ReadsAnswers) {
  expect_readings(plain_answer, Syntax::json,
                  {{R"({"mgu":{"x":["b"],"y":["a"]}})", "{x <- b, y <- a}"},
                   {R"({"ns":1.5,"bindings":{"x":"y","x":"z"}})", "[x <- y; x <- z]"},
                   {R"({"log":[{"a":[]},null],"mgu":{},"fail":false})", "{}"},
                   {R"({"mgu":null,"fail":"cycle"})", "CYCLE"},
                   {R"({"fail":true})", "FAIL"},
                   {R"({"no_answer":"limit"})", "LIMIT"},
                   {"null", "?"}});
}

TEST(Json, RefusesWithThePlace) {
  expect_refusals(plain_problem, Syntax::json,
                  {{R"(["x"])", "4: expected ','"},
                   {R"([[],"x"])", "2: expected a symbol's name"},
                   {R"([["1","x"],"x"])", "1: expected a function symbol"},
                   {R"(["","x"])", "1: expected a variable's name"},
                   {R"(["\ud83d","x"])", "2: expected a whole character"},
                   {R"(["\q","x"])", "2: expected an escape"},
                   {R"(["x","y"] 1)", "10: expected the end"},
                   {R"({"problem":["x","y"]})", "1: expected \"theory\" or"}});
  expect_refusals(plain_answer, Syntax::json,
                  {{"{}", "0: expected an answer"},
                   {R"({"fail":false})", "0: expected an answer"},
                   {R"({"fail":"no"})", "8: expected \"clash\""},
                   {R"({"mgu":{},"fail":true})", "10: expected one answer"},
                   {R"({"mgu":{}}})", "10: expected the end"}});
}

// Short names of the characters that mean something to one notation or another.
TEST(Notations, CarryEveryName) {
  const std::vector<std::string_view> parts = {
      "a", "A",  "x",  "X", "_", "1",  "e",    "E",   ".",   "-",      "+", "?",
      "'", "\"", "\\", "|", " ", "(",  "[]",   ";",   "#",   "%",      ":", "é",
      "É", "ß",  "ς",  "ǅ", "İ", "\t", "\x7f", "nil", "NIL", "\u030c", "J"};
  std::mt19937 random(1);  // NOLINT(cert-*): the same names every time
  for (const Syntax syntax : {Syntax::sexp, Syntax::json}) {
    const auto reader = notation(syntax).make_reader();
    Terms terms;
    Terms back;
    for (int trial = 0; trial < 20'000; ++trial) {
      std::string name;
      for (auto length = random() % 4; length > 0; --length) name += parts[random() % parts.size()];
      const std::string spelling = trial % 8 == 0 ? string_spelling(name) : atom_spelling(name);
      terms.clear();
      const std::string text = text_of(terms, terms.add_constant(terms.intern(spelling)), syntax);
      reader->read_term(text, back);
      ASSERT_FALSE(back.is_variable(0)) << text;
      ASSERT_EQ(back.spelling(back.name(0)), spelling) << text;
    }
  }
}

}  // namespace
}  // namespace tenua::testing
