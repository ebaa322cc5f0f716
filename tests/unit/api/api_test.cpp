// The public interface, as tenua(3) describes it.
#include <gtest/gtest.h>

#include "tenua/tenua.hpp"

namespace {

TEST(Api, ReadsUnifiesChecksAndWrites) {
  tenua::Problem problem = tenua::read_problem("f(x,b) = f(a,y)");
  const tenua::Answer answer = tenua::unify(problem);
  EXPECT_EQ(tenua::to_string(problem), "f(x, b) = f(a, y)");
  EXPECT_EQ(tenua::to_string(problem, problem.right()), "f(a, y)");
  EXPECT_EQ(tenua::to_string(problem, answer), "{x <- a, y <- b}");
  EXPECT_EQ(tenua::check(problem, answer), tenua::Verdict::ok);
  EXPECT_EQ(tenua::check(problem, tenua::read_answer(problem, "{x <- a}")),
            tenua::Verdict::not_unifier);
}

TEST(Api, KeepsAProblemsConvention) {
  tenua::Problem problem = tenua::read_problem("f(Who, x) = f(y, x)", "prolog");
  EXPECT_EQ(tenua::to_string(problem, tenua::unify(problem, "rob")), "{Who <- y}");
  EXPECT_EQ(tenua::check(problem, tenua::read_answer(problem, "{Who <- y}")), tenua::Verdict::ok);
}

TEST(Api, UnifiesOneProblemWithSeveralAlgorithms) {
  tenua::Problem problem = tenua::read_problem("f(x, g(y)) = f(g(y), g(a))");
  const tenua::Answer first = tenua::unify(problem, "mm");
  for (const char* algorithm : {"rob", "rules", "mm2", "mm", "eg", "pw", "fast"}) {
    EXPECT_EQ(tenua::to_string(problem, tenua::unify(problem, algorithm)), "{x <- g(a), y <- a}")
        << algorithm;
  }
  EXPECT_EQ(tenua::check(problem, first), tenua::Verdict::ok);
}

TEST(Api, ReadsTheEverydayForms) {
  tenua::Problem types = tenua::read_problem("'a list ~ int list");
  EXPECT_EQ(tenua::to_string(types, tenua::unify(types)), "{'a <- int}");
  EXPECT_EQ(tenua::check(types, tenua::read_answer(types, "[int/'a]")), tenua::Verdict::ok);
  tenua::Problem lists = tenua::read_problem("(unify '(f . ?x) '(f a))");
  EXPECT_EQ(tenua::check(lists, tenua::read_answer(lists, "((?X A))")), tenua::Verdict::ok);
  EXPECT_THROW(tenua::read_record("x = a", {.slash = "up"}), std::invalid_argument);
  EXPECT_THROW(tenua::read_record("x = a", {.variables = "t["}), std::invalid_argument);
}

TEST(Api, ThrowsForBadText) {
  EXPECT_THROW(tenua::read_problem("f(x"), tenua::SyntaxError);
  EXPECT_THROW(tenua::read_problem(""), tenua::SyntaxError);
  EXPECT_THROW(tenua::read_problem("x = a", "cobol"), std::invalid_argument);
  tenua::Problem problem = tenua::read_problem("x = a");
  EXPECT_THROW(tenua::unify(problem, "magic"), std::invalid_argument);
}

}  // namespace
