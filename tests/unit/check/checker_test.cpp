#include <gtest/gtest.h>

#include <map>
#include <random>

#include "generate/generator.hpp"
#include "term/forms.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

constexpr CheckOptions strict{true, false};
constexpr CheckOptions rational{false, true};

TEST(Checker, PassesRightButUnusualAnswers) {
  for (const char* answer : {
           "{x <- g(y), z <- y}", "{z <- y, x <- g(y)}", "{x <- g(z), y <- z}",
           "{x <- g(w), y <- w, z <- w}",  // a fresh variable
           "{x <- g(x), y <- x, z <- x}",  // not idempotent, yet most general
           "{x <- g(y), y <- y, z <- y}",  // a binding that changes nothing
           "[x <- g(y); y <- z]",
           "[y <- z; x <- g(y)]",  // any order
           "[x <- _1; _1 <- g(_2); _2 <- y; z <- _2; y <- y]",
           "{x <- g(y), z <- y, w <- a}",  // only the problem's variables count
       }) {
    EXPECT_EQ(verdict_of("f(x, y) = f(g(z), z)", answer), "ok") << answer;
  }
  EXPECT_EQ(verdict_of("f(x, y) = f(x, y)", "{x <- y, y <- x}"), "ok");
  EXPECT_EQ(verdict_of("a = a", "[]"), "ok");
}

TEST(Checker, GivesEachDamageItsVerdict) {
  const std::map<std::string, std::string> verdicts{
      {"{}", "not-unifier"},
      {"{x <- g(y)}", "not-unifier"},
      {"{x <- h(y), z <- y}", "not-unifier"},
      {"{x <- g(y, y), z <- y}", "not-unifier"},
      {"{x <- g(y), y <- z}", "not-unifier"},
      {"{x <- g(z), y <- z, z <- y}", "not-unifier"},
      {"{x <- g(a), y <- a, z <- a}", "not-general"},
      {"[x <- g(y); z <- y; y <- h(w)]", "not-general"},
      {"[x <- g(y); z <- y; u <- y]", "not-general"},
      {"[x <- g(y); y <- z; z <- y]", "cyclic"},
      {"[x <- g(y); z <- y; y <- x]", "cyclic"},
      {"[x <- g(y); z <- y; w <- h(w)]", "cyclic"},
      {"{x <- g(y), z <- y, z <- y}", "malformed"},
      {"GARBLED", "malformed"},
      {"CLASH", "missed"},
      {"CYCLE", "missed"},
      {"FAIL", "missed"},
      {"TIMEOUT", "no-answer"},
      {"LIMIT", "no-answer"},
      {"CRASH", "no-answer"},
      {"?", "no-answer"},
  };
  for (const auto& [answer, verdict] : verdicts) {
    EXPECT_EQ(verdict_of("f(x, y, u) = f(g(z), z, u)", answer), verdict) << answer;
  }
}

TEST(Checker, AcceptsNoSubstitutionWhereThereIsNoUnifier) {
  EXPECT_EQ(verdict_of("x = f(x)", "{x <- f(x)}"), "not-unifier");
  EXPECT_EQ(verdict_of("x = f(x)", "[x <- f(x)]"), "cyclic");
  EXPECT_EQ(verdict_of("f(x) = f(a, b)", "{x <- a}"), "not-unifier");
  EXPECT_EQ(verdict_of("1 = 1.0", "{}"), "not-unifier");
}

TEST(Checker, WantsARealReasonOnlyWhenStrict) {
  EXPECT_EQ(verdict_of("x = f(x)", "CLASH"), "ok");
  EXPECT_EQ(verdict_of("x = f(x)", "CLASH", strict), "wrong-reason");
  EXPECT_EQ(verdict_of("f(x, x) = f(a, b)", "CYCLE", strict), "wrong-reason");
  EXPECT_EQ(verdict_of("f(x) = g(f(x))", "CYCLE", strict), "wrong-reason");
  for (const char* answer : {"CLASH", "CYCLE", "FAIL"}) {
    for (const char* both :
         {"x = a, x = f(x)", "f(a, x) = f(b, g(x))", "x = f(y), x = g(z), x = g(h(z))"}) {
      EXPECT_EQ(verdict_of(both, answer, strict), "ok") << both << " " << answer;
    }
  }
}

TEST(Checker, KnowsInfiniteTrees) {
  EXPECT_EQ(verdict_of("x = f(x)", "[x <- f(x)]", rational), "ok");
  EXPECT_EQ(verdict_of("x = f(x), y = f(f(y)), x = y", "[x <- f(f(f(y))); y <- f(y)]", rational),
            "ok");
  EXPECT_EQ(verdict_of("x = f(x)", "CYCLE", rational), "missed");
  EXPECT_EQ(verdict_of("x = f(x)", "{x <- f(x)}", rational), "not-unifier");
  EXPECT_EQ(verdict_of("x = f(x)", "[x <- f(g(x))]", rational), "not-unifier");
  EXPECT_EQ(verdict_of("x = f(x, y)", "[x <- f(x, y); y <- x]", rational), "not-general");
  EXPECT_EQ(verdict_of("x = y", "[x <- y; y <- x]", rational), "cyclic");
  EXPECT_EQ(verdict_of("x = f(x), a = b", "CYCLE", {true, true}), "wrong-reason");
}

// The definition, by brute force: a unifier is most general if another that is, is an instance of
// it.
Verdict by_definition(Problem& problem, const Substitution& given, const Substitution& general) {
  if (!equal(problem, apply(problem, given, problem.left()),
             apply(problem, given, problem.right()))) {
    return Verdict::not_unifier;
  }
  Term pattern = apply(problem, given, problem.left());
  Term instance = apply(problem, general, problem.left());
  std::map<Variable, Term> match;
  for (const Term end = problem.next(pattern); pattern < end; ++pattern) {
    const bool is_variable = problem.is_variable(pattern);
    if (is_variable
            ? !equal(problem, match.try_emplace(problem.variable(pattern), instance).first->second,
                     instance)
            : problem.label(pattern) != problem.label(instance)) {
      return Verdict::not_general;
    }
    instance = is_variable ? problem.next(instance) : instance + 1;
  }
  return Verdict::ok;
}

Substitution substitution_of(const Problem& problem, const Answer& answer) {
  Substitution substitution(problem.variable_count());
  for (const auto& [variable, term] : answer.bindings) substitution.bind(variable, term);
  return substitution;
}

TEST(Checker, AgreesWithTheDefinitionOnDamagedUnifiers) {
  const auto generator = make_generator("rnd1", {});
  std::mt19937 random(1);
  std::map<Verdict, int> counts;
  Checker checker;
  for (std::uint64_t index = 0; index < 10'000; ++index) {
    Problem problem = problem_of(generator->problem(index));
    if (checker.solve(problem) != Outcome::unified || problem.own_variables() == 0) continue;
    Substitution general;
    Answer answer;
    checker.closure().unifier(general);
    Former().shape(problem, general, Form::explicit_form, Extent::endless, answer);
    general = substitution_of(problem, answer);

    Substitution damage(problem.own_variables());
    const auto victim = static_cast<Variable>(random() % problem.own_variables());
    damage.bind(victim, static_cast<Term>(random() % problem.own_cells()));
    const Substitution given =
        index % 2 == 0 ? compose(problem, general, damage) : compose(problem, damage, general);
    answer.bindings.clear();
    for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
      if (given.is_bound(variable)) answer.bindings.push_back({variable, given[variable]});
    }
    const Verdict verdict = checker.judge(problem, answer);
    ASSERT_EQ(verdict, by_definition(problem, given, general))
        << text_of(problem) << "\t" << text_of(problem, answer);
    ++counts[verdict];
  }
  for (const Verdict verdict : {Verdict::ok, Verdict::not_unifier, Verdict::not_general})
    EXPECT_GT(counts[verdict], 300);
}

}  // namespace
}  // namespace tenua::testing
