#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stream/record.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

// The problem in prefix form, with a ? before each variable.
std::string shape_of(const Problem& problem) {
  std::string shape;
  for (Term term = 0; term < problem.own_cells(); ++term) {
    shape += term == 0 ? "" : " ";
    shape += problem.is_variable(term) ? "?" : "";
    shape += problem.spelling(problem.name(term));
    if (problem.arity(term) > 0) shape += "/" + std::to_string(problem.arity(term));
  }
  return shape;
}

std::string shape_of(std::string_view text, Syntax syntax = Syntax::automatic) {
  return shape_of(problem_of(text, syntax));
}

// "OFFSET: message"
std::string error_of(std::string_view line, Syntax syntax = Syntax::automatic) {
  try {
    Record({syntax}).read(line);
  } catch (const SyntaxError& error) {
    return std::to_string(error.offset()) + ": " + error.what();
  }
  return "no error";
}

std::string column_of(std::string_view line, Syntax syntax = Syntax::automatic) {
  Record record({syntax});
  record.read(line);
  return std::string(record.problem_text());
}

TEST(Variables, AreUToZWithAnIndexInTenua) {
  EXPECT_EQ(shape_of("f(u, Z, x12, y_3, _a) = f(t, xy, x_, x1a, John)", Syntax::tenua),
            "f/5 ?u ?Z ?x12 ?y_3 ?_a f/5 t xy x_ x1a John");
}

TEST(Variables, AreCapitalsInProlog) {
  EXPECT_EQ(shape_of("f(x, Foo, Ärger, _a) = y(ärger, 'X', 名前)", Syntax::prolog),
            "f/4 x ?Foo ?Ärger ?_a y/3 ärger X 名前");
}

TEST(Variables, EachLoneUnderscoreIsNew) {
  EXPECT_EQ(shape_of("f(_, _2, _) = f(_, a, _2)"), "f/3 ?_1 ?_2 ?_3 f/3 ?_4 a ?_2");
}

TEST(Variables, TakeNoArguments) {
  EXPECT_THAT(error_of("f(x(a)) = b"), StartsWith("2: expected a function symbol"));
  EXPECT_THAT(error_of("F(a) = X", Syntax::prolog), HasSubstr("the variable F"));
  EXPECT_EQ(shape_of("'x'(a) = x"), "x/1 a ?x");
}

TEST(Auto, FollowsTheRuleLineByLine) {
  EXPECT_EQ(shape_of("Knows(x) = Knows(a)"), "Knows/1 ?x Knows/1 a");
  EXPECT_EQ(shape_of("f(X) = f(a)"), "f/1 ?X f/1 a");
  EXPECT_EQ(shape_of("f(X, y) = a."), "f/2 ?X y a");
  EXPECT_EQ(shape_of("f(b) = a."), "f/1 b a");
  EXPECT_EQ(shape_of("f('X', y) = a"), "f/2 X ?y a");
}

TEST(Auto, RefusesAnAmbiguousLineAndNamesTheWords) {
  EXPECT_THAT(error_of("f(X, y) = f(a, b)"),
              ::testing::AllOf(HasSubstr("'X'"), HasSubstr("'y'"), HasSubstr("--syntax")));
  EXPECT_THAT(error_of("f(John, x) = a"), HasSubstr("'John'"));
  EXPECT_THAT(error_of("f(x) = f(a)."), HasSubstr("the full stop"));
}

TEST(ColumnOne, IsCopiedWhereItReadsBackTheSame) {
  EXPECT_EQ(column_of("f( x,y )=g(a)  % why\t?"), "f( x,y )=g(a)  % why");
  EXPECT_EQ(column_of("f(X,y) = a.", Syntax::prolog), "f(X,y) = a.");
  EXPECT_EQ(column_of("f(X,Y)=a", Syntax::tenua), "f(X,Y)=a");
}

TEST(ColumnOne, IsWrittenAnewWhereItWouldNot) {
  EXPECT_EQ(column_of("f(X,y)=a", Syntax::prolog), "f(X, 'y') = a");
  EXPECT_EQ(column_of("x(y)=a", Syntax::prolog), "'x'('y') = a");
  EXPECT_EQ(column_of("Knows(John,x)=a", Syntax::tenua), "Knows('John', x) = a");
  EXPECT_EQ(column_of("Knows(John,X)=a", Syntax::tenua), "'Knows'('John', X) = a");
  EXPECT_EQ(column_of("f(X,y,_X)=a", Syntax::tenua), "f(_2, y, _X) = a");
  EXPECT_EQ(column_of("f(x,\ty)\t=\ta\t?"), "f(x, y) = a");
  EXPECT_EQ(column_of("f(x)))=a)"), "f(x) = a");
  EXPECT_EQ(column_of("'\x1b[2J'=x"), "'\\x1b\\[2J' = x");
}

TEST(Names, HaveOneSpellingEach) {
  EXPECT_EQ(shape_of("f('a', 007, 0x10, 0'a, 1.50, 1e3, 1_000, -0) = a"),
            "f/8 a 7 16 97 1.5 1000.0 1000 0 a");
  EXPECT_EQ(shape_of("f(1, 1.0, '1', \"1\", [], '[]') = a"), "f/6 1 1.0 '1' \"1\" [] '[]' a");
  EXPECT_EQ(shape_of("'it''s' = 'it\\'s'"), "'it\\'s' 'it\\'s'");
  EXPECT_EQ(shape_of("caf\u00e9 = cafe\u0301"), "caf\u00e9 caf\u00e9");
}

TEST(Typing, GivesTheSameTermsAsCleanText) {
  for (const char* line :
       {"f (x1, a()) = g(b)", "f(x₁,\u00a0a)\u2009≟ g(b)", "f(x1, a) =? g(b)", "f(x1, a)≐g(b)",
        "f(x1,\ta)\t=\tg\t(b)", "f(x1, a)) = g(b)))", "?- f(x1, /* c */ a) = g(b) % d"}) {
    EXPECT_EQ(shape_of(line), "f/2 ?x1 a g/1 b") << line;
  }
}

TEST(Typing, ATabBeforeAnOperatorDoesNotEndTheColumn) {
  EXPECT_EQ(shape_of("x = a\t+ b\t?"), "?x +/2 a b");
  EXPECT_EQ(shape_of("x = a\t, y = b"), "/2 ?x ?y /2 a b");
  EXPECT_EQ(shape_of("x = a\t{x <- a}"), "?x a");
}

TEST(Typing, AnUnfinishedProblemDoesNotSwallowTheAnswer) {
  EXPECT_EQ(column_of("x = -"), "x = (-)");
  EXPECT_THAT(error_of("x = -\t{}"), StartsWith("5: expected the rest of the problem"));
  EXPECT_THAT(error_of("x =\t?\tk=v"), StartsWith("3: expected a term"));
  EXPECT_THAT(error_of("x = a +\tCLASH"), StartsWith("7: expected a term"));
}

TEST(Typing, WhatCannotBeSeenChangesNothingSilently) {
  EXPECT_EQ(shape_of("X = a % note\t+ b"), "?X a");
  EXPECT_EQ(column_of("a = 0' "), "a = 32");
  EXPECT_THAT(error_of("f(x\u200d) = f(a)"), HasSubstr("U+200D"));
  EXPECT_THAT(error_of("f(x\ufe0f) = f(a)"), HasSubstr("U+FE0F"));
  EXPECT_EQ(text_of(problem_of("'x\u200d' = \u0645\u200c\u0647")),
            "'x\u200d' = \u0645\u200c\u0647");
  EXPECT_EQ(text_of(problem_of("=(b) = x")), "'='(b) = x");
}

TEST(Operators, AreReadByPriorityAndWrittenBack) {
  EXPECT_EQ(shape_of("1 - 2 - 3 * 4 = 2 ^ 3 ^ -x"), "-/2 -/2 1 2 */2 3 4 ^/2 2 ^/2 3 -/1 ?x");
  EXPECT_EQ(shape_of("[a, b|x] = {c, d}"), "'[|]'/2 a '[|]'/2 b ?x {}/1 ','/2 c d");
  for (const char* line :
       {"1 - (2 - 3) = (1 + 2) * 3", "[a, [b], -1|x] = {c, d}", "(a :- b, c) = f((a, b))",
        "-(1) = - -a", "(-) = f(+, [*])", "- (',') = a mod b"}) {
    EXPECT_EQ(text_of(problem_of(line)), line);
  }
}

TEST(Errors, GiveThePlaceAndTheCure) {
  EXPECT_THAT(error_of("f(a, = b"), StartsWith("7: expected ',' or ')'"));
  EXPECT_THAT(error_of("f(a,) = b"), StartsWith("4: expected a term, found ')'"));
  EXPECT_THAT(error_of("f(a) = g(b"),
              ::testing::AllOf(StartsWith("10: "), HasSubstr("--multiline")));
  EXPECT_THAT(error_of("f(a) f(b)"),
              ::testing::AllOf(StartsWith("5: expected '='"), HasSubstr("two terms")));
  EXPECT_THAT(error_of("f(a)\tf(b)"), HasSubstr("two terms"));
  EXPECT_THAT(error_of("My problems"), HasSubstr("start it with #"));
  EXPECT_THAT(error_of("caf\xe9 = x"), ::testing::AllOf(StartsWith("3: "), HasSubstr("iconv")));
  EXPECT_THAT(error_of("a = b. c = d."), HasSubstr("one problem a line"));
  EXPECT_THAT(error_of("x = 2y"), StartsWith("4: "));
  EXPECT_THAT(error_of("x = \"a"), StartsWith("4: expected a closing \""));
  EXPECT_THAT(error_of("x = f(a < b < c)"), HasSubstr("parentheses"));
  EXPECT_THAT(error_of("\\+ a = b"), HasSubstr("parentheses"));
  EXPECT_THAT(error_of("x = a\t?\tk=1 oops"), StartsWith("12: expected a tag"));
  EXPECT_THAT(error_of("x = a\t?\tk=1\tmore"), StartsWith("12: expected at most three columns"));
}

TEST(Answers, TakeEveryArrow) {
  for (const std::string arrow : {"<-", "<--", "←", "=", ":=", "->", "↦"}) {
    EXPECT_EQ(verdict_of("x = -a, y = b", fmt::format("{{x{0} -a, y {0}b}}", arrow)), "ok")
        << arrow;
  }
}

TEST(Answers, NeedAVariableOnTheLeftAndAnEnd) {
  for (const char* answer : {"{a <- x}", "{x <- a", "{x <- a} b", "{x a}", "{x <- a,}",
                             "{x <- a; y <- a}", "yes", "{f(x) <- a}", "{x <- }", "clash"}) {
    EXPECT_THROW(verdict_of("x = a", answer), SyntaxError) << answer;
  }
}

}  // namespace
}  // namespace tenua::testing
