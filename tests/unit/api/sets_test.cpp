// The public interface for sets, as tenua(3) describes it.
#include "tenua/sets.hpp"

#include <gtest/gtest.h>

namespace {

using tenua::Outcome;
using tenua::Verdict;

constexpr std::string_view billions = "ac(+) |- x + x + x + x = y1 + y2 + y3 + y4";

TEST(SetApi, UnifiesChecksAndWrites) {
  for (const char* algorithm : {"", "stickel"}) {
    tenua::Problem problem = tenua::read_problem("ac(+) |- x + x + y + a = b + b + z");
    tenua::AnswerSet set = tenua::unify_all(problem, {.algorithm = algorithm, .minimal = true});
    EXPECT_EQ(set.members.size(), 4U);
    set = tenua::read_set(problem, tenua::set_to_string(problem, set));
    EXPECT_EQ(tenua::check_set(problem, set, {.minimal = true}).verdict, Verdict::ok);
  }
}

TEST(SetApi, MatchesInTheProblemsConvention) {
  tenua::Problem problem = tenua::read_problem("f(Who, x) = f(g(Who), x)", "prolog");
  EXPECT_EQ(tenua::unify_all(problem).outcome, Outcome::fail);
  EXPECT_EQ(tenua::set_to_string(problem, tenua::match_all(problem)), "{Who <- g(Who)}");
  EXPECT_EQ(tenua::check_set(problem, tenua::read_set(problem, "{Who <- g(Who)}")).verdict,
            Verdict::ok);
}

TEST(SetApi, GivesTheEvidenceForAVerdict) {
  tenua::Problem problem = tenua::read_problem("c(k) |- k(x, y) = k(a, b)");
  const auto checked = [&](std::string_view text) {
    return tenua::check_set(problem, tenua::read_set(problem, text), {.minimal = true});
  };
  EXPECT_EQ(tenua::to_string(problem, checked("{x <- a, y <- b}").witness), "{x <- b, y <- a}");
  EXPECT_EQ(checked("{x <- a, y <- b} | {x <- a}").member, 1U);
  const tenua::SetCheck twice = checked("{x <- b, y <- a} | {x <- a, y <- b} | {x <- a, y <- b}");
  EXPECT_EQ(twice.verdict, Verdict::redundant);
  EXPECT_EQ(twice.member, 2U);
  EXPECT_EQ(twice.general_member, 1U);
}

TEST(SetApi, TakesASyntacticProblemAsASetOfOne) {
  tenua::Problem problem = tenua::read_problem("f(x, b) = f(a, y)");
  EXPECT_EQ(tenua::set_to_string(problem, tenua::unify_all(problem, {"rob"})), "{x <- a, y <- b}");
  EXPECT_EQ(tenua::count_minimal(problem), "1");
  EXPECT_EQ(tenua::to_string(problem,
                             tenua::check_set(problem, tenua::read_set(problem, "FAIL")).witness),
            "{x <- a, y <- b}");
}

TEST(SetApi, CountsAndStreamsASetThatNoMemoryHolds) {
  tenua::Problem problem = tenua::read_problem(billions);
  EXPECT_EQ(tenua::count_minimal(problem), "34359607481");
  const tenua::AnswerSet some = tenua::unify_all(problem, {.first = 3});
  EXPECT_EQ(some.members.size(), 3U);
  EXPECT_FALSE(some.is_complete);

  const std::uint32_t cells = problem.cell_count();
  int seen = 0;
  const auto visit = [&](const tenua::Answer& member) {
    EXPECT_EQ(tenua::check_set(problem, {Outcome::unified, false, {member}}).verdict, Verdict::ok);
    return ++seen < 200;
  };
  EXPECT_EQ(tenua::for_each_member(problem, visit), Outcome::unified);
  EXPECT_EQ(seen, 200);
  EXPECT_EQ(problem.cell_count(), cells);
}

TEST(SetApi, KeepsToItsLimits) {
  tenua::Problem problem = tenua::read_problem(billions);
  EXPECT_EQ(tenua::set_to_string(problem, tenua::unify_all(problem, {.max_bytes = 1U << 20U})),
            "LIMIT");
  const auto go_on = [](const tenua::Answer&) { return true; };
  EXPECT_EQ(tenua::for_each_member(problem, go_on, {.seconds = 0.02}), Outcome::timeout);
}

TEST(SetApi, ThrowsForWhatItCannotDo) {
  tenua::Problem problem = tenua::read_problem("a(f) |- f(x, a) = f(a, x)");
  EXPECT_THROW(tenua::unify_all(problem), std::invalid_argument);
  EXPECT_THROW(tenua::check_set(problem, tenua::read_set(problem, "{x <- a}")),
               std::invalid_argument);
  EXPECT_THROW(tenua::read_set(problem, "{x <- a} |"), tenua::SyntaxError);
  EXPECT_THROW(tenua::match_all(problem, {"rob"}), std::invalid_argument);
  EXPECT_THROW(tenua::match_all(problem, {"magic"}), std::invalid_argument);
}

}  // namespace
