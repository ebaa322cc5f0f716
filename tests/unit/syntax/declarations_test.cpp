#include "syntax/text/declarations.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stream/record.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

using ::testing::HasSubstr;

// Both columns written anew, or the error with its offset.
std::string set_record_of(std::string_view line, const RecordOptions& options = {}) {
  try {
    Record record(options);
    record.read(line);
    AnswerSet set;
    record.read_answer(set);
    Text text;
    record.writer().write_problem(record.problem(), text);
    record.writer().write_set(record.problem(), set, text << '\t');
    return text.str();
  } catch (const SyntaxError& error) {
    return std::to_string(error.offset()) + ": " + error.what();
  }
}

TEST(Declarations, ReadBackAsTheyAreWritten) {
  for (const std::string line : {
           "ac(+) |- x + y = a + b\t{x <- a, y <- b} | {x <- b, y <- a}",
           "c(k), acu(*, 1) |- k(x * y, a) = k(z, b)\t{x <- _1 * a * b} | [x <- y; y <- a] | ...",
           "f(x, g(y)) <=? f(a, g(z)), x <=? a\t{x <- a, y <- z}",
           "a(cat) |- cat(x, y) <=? cat(a, g(cat(a, b, c), d), c, d)\tFAIL",
           "acu(f, []), acu(g, -1), acu(h, 'z'), c('x') |- X = Y\t{}",
           "ac(+), ac(^) |- a - b + (c - d) + (a - a) = (a + b) ^ c ^ d\t?",
           "ac(**), c(+) |- a ** (b ** c) = a + (b + c)\tTIMEOUT",
       }) {
    EXPECT_EQ(set_record_of(line), line);
  }
}

TEST(Declarations, OtherSpellings) {
  EXPECT_EQ(set_record_of("AC(+),ac(+)⊢x+(y+z)= +(a,b,c)\t{x<-(a+b)+(a+c)}|{}|..."),
            "ac(+) |- x + y + z = a + b + c\t{x <- a + b + a + c} | {} | ...");
  EXPECT_EQ(set_record_of("c(k)|--x = a\tCLASH"), "c(k) |- -x = a\tFAIL");
}

TEST(Declarations, FlatSumsAreNestedToTheRight) {
  const Problem flat = problem_of("a(f) |- f(f(a, b, c), x, g(d), e) <=? a, b <=? f(a, b, c)");
  const Problem nested = problem_of("f(f(a, f(b, c)), f(x, f(g(d), e))) = a, b = f(a, f(b, c))");
  EXPECT_EQ(text_of(flat, flat.left()), text_of(nested, nested.left()));
  EXPECT_EQ(text_of(flat, flat.right()), text_of(nested, nested.right()));
  EXPECT_EQ(flat.own_cells(), nested.own_cells());
  EXPECT_TRUE(flat.is_matching());
}

TEST(Declarations, OlderLinesKeepTheirMeaning) {
  for (const char* line : {"[a|-b] = x", "ac(+) = (c(k) |- a)", "c(<=?) = <=?", "'|-' = '⊢'",
                           "a(f) = b % |- c", "a = b\t{x <- [a|-b]}"}) {
    EXPECT_TRUE(problem_of(line).is_syntactic()) << line;
  }
  EXPECT_THAT(set_record_of("x = a\t{x <- a} | {x <- a}"),
              HasSubstr("expected one unifier, found a set"));
}

TEST(Declarations, ErrorsHaveTheirPlace) {
  for (const auto& [line, error] : std::vector<std::pair<std::string, std::string>>{
           {"c(k) |- k(a, b) = k(a, b, c)", "18: expected 2 arguments for k"},
           {"ac(f) |- ff = x, f(a) = b", "17: expected 2 or more arguments for f"},
           {"ac(f) |- f = x", "9: expected 2 or more arguments for f"},
           {"acu(f, e) |- e(a) = x", "13: expected no arguments for the unit e"},
           {"ac(+), d(k) |- a = b", "7: expected a declaration"},
           {"ac(+), c(+) |- a = b", "7: expected one declaration of +"},
           {"acu(+) |- a = b", "5: expected ',' and the unit"},
           {"acu(f, k), c(k) |- a = b", "11: expected a constant as a unit"},
           {"acu(+, x) |- a = b", "7: expected a symbol in a declaration"},
           {"ac(+) c(k) |- a = b", "6: expected ',' or '|-'"},
           {"x <=? a, y = b", "11: expected '<=?'"},
           {"c(k) |- x = a\t{} | {x <- k(a)}", "19: expected 2 arguments for k"},
           {"c(k) |- x = a\t{} | FAIL", "19: expected another member"},
           {"c(k) |- x = a\t{} | ... | {}", "23: expected the end of the answer"},
       }) {
    EXPECT_THAT(set_record_of(line), ::testing::StartsWith(error)) << line;
  }
}

TEST(Declarations, OptionsAreWrittenOut) {
  Record record({.theory = read_theory("AC(f)"), .matches = true});
  record.read("f(X, Y) = f(a, b, Foo)\t{X <- a, Y <- f(b, Foo)}");
  AnswerSet set;
  record.read_answer(set);
  EXPECT_EQ(record.problem().variable_count(), 3);
  EXPECT_EQ(record.problem_text(), "ac(f) |- f(X, Y) <=? f(a, b, Foo)");
  record.read("c(k)|-f(x)<=?a");
  EXPECT_EQ(record.problem_text(), "c(k)|-f(x)<=?a");
}

}  // namespace
}  // namespace tenua::testing
