#include "generate/restrictions/restrictions.hpp"

#include <gtest/gtest.h>

#include <set>

#include "generate/random.hpp"
#include "generate/restrictions/encoding.hpp"
#include "unit/generate/support.hpp"

namespace tenua::testing {
namespace {

Restrictions assuming(std::string_view text) {
  Restrictions restrictions;
  parse_assumptions(text, restrictions);
  return restrictions;
}

std::string_view breach(std::string_view problem, std::string_view assumptions) {
  return breach_name(breach_of(problem_of(problem), assuming(assumptions)));
}

bool occurs(const Problem& problem, const Substitution& bindings, Variable variable, Term start) {
  std::set<Term> seen;
  for (std::vector<Term> agenda{start}; !agenda.empty();) {
    const Term term = bindings.resolve(problem, agenda.back());
    agenda.pop_back();
    if (problem.is_variable(term) && problem.variable(term) == variable) return true;
    if (!seen.insert(term).second) continue;
    for (const Term argument : problem.arguments(term)) agenda.push_back(argument);
  }
  return false;
}

// Solves the equations in a random order and direction, and goes on past clashes.
bool meets_cycle(const Problem& problem, Random& random) {
  Substitution bindings(problem.own_variables());
  for (std::vector<std::pair<Term, Term>> agenda{{problem.left(), problem.right()}};
       !agenda.empty();) {
    std::swap(agenda.back(), agenda[random.below(static_cast<std::uint32_t>(agenda.size()))]);
    Term one = bindings.resolve(problem, agenda.back().first);
    Term other = bindings.resolve(problem, agenda.back().second);
    agenda.pop_back();
    if (problem.label(one) == problem.label(other)) {
      Term partner = other + 1;
      for (const Term argument : problem.arguments(one)) {
        agenda.emplace_back(argument, std::exchange(partner, problem.next(partner)));
      }
      continue;
    }
    if (random.flip()) std::swap(one, other);
    if (!problem.is_variable(one)) std::swap(one, other);
    if (!problem.is_variable(one)) continue;
    if (occurs(problem, bindings, problem.variable(one), other)) return true;
    bindings.bind(problem.variable(one), other);
  }
  return false;
}

// Of the first so many pairs, on how many one of several orders meets a cycle.
int cyclic_pairs(std::string_view name, const GeneratorOptions& options, std::uint64_t count) {
  const auto generator = make_generator(name, options);
  Random random;
  int found = 0;
  for (std::uint64_t index = 0; index < std::min(count, generator->count()); ++index) {
    const std::string text = generator->problem(index);
    if (text.empty() || text.size() > 400) continue;
    const Problem problem = problem_of(text);
    random.start(0, index);
    bool is_met = false;
    for (int order = 0; order < 4 && !is_met; ++order) is_met = meets_cycle(problem, random);
    found += is_met ? 1 : 0;
  }
  return found;
}

TEST(Restrictions, NoCyclesHoldsForEveryOrderOfSolving) {
  Restrictions arrows = assuming("no-cycles");
  arrows.signature = parse_signature("arrow/2,int/0");
  for (const auto* name : {"tangles", "needles", "rnd1", "rnd2", "suite"}) {
    const std::uint64_t count = name == std::string_view("suite") ? 5000 : 250;
    EXPECT_GT(cyclic_pairs(name, {}, 200), 10) << name;
    EXPECT_EQ(cyclic_pairs(name, {.restrictions = assuming("no-cycles")}, count), 0) << name;
    EXPECT_EQ(cyclic_pairs(name, {.restrictions = arrows}, 150), 0) << name;
  }
}

TEST(Restrictions, ACycleBehindAClashCounts) {
  EXPECT_EQ(breach("f(a, x) = f(b, g(x))", "no-cycles"), "no-cycles");
  EXPECT_EQ(breach("x = a, x = f(y), x = f(x)", "no-cycles"), "no-cycles");
  EXPECT_EQ(breach("f(x) = g(h(x))", "no-cycles"), "none");
  EXPECT_EQ(breach("x <=? f(x)", "no-cycles"), "none");
  EXPECT_EQ(breach("c(k) |- k(x, a) = k(a, f(x))", "no-cycles"), "no-cycles");
}

TEST(Restrictions, LimitsAreThoseThatAProgramMeets) {
  EXPECT_EQ(breach("f(x) = f(a, b)", "fixed-arity"), "fixed-arity");
  EXPECT_EQ(breach("x = 'x'(a)", "fixed-arity"), "none");
  EXPECT_EQ(breach("x = a, y = b, z = c", "max-arity=2"), "max-arity");
  EXPECT_EQ(breach("g(x, y) = g(f(y), f(a))", "max-depth=3"), "max-depth");
  EXPECT_EQ(breach("g(x, y) = g(f(y), f(a))", "max-depth=4,max-vars=2,max-arity=2"), "none");
  EXPECT_EQ(breach("g(x, y) = g(y, x)", "max-vars=1"), "max-vars");
  for (const auto* text : {"", "cycles", "max-arity", "max-depth=0", "max-vars=-1", "no-cycles,"}) {
    EXPECT_THROW(assuming(text), std::invalid_argument) << text;
  }
}

// The outcome, and for each variable the first of its class and whether that stays free.
std::string solution_of(const Problem& problem, const Problem& original) {
  Checker checker;
  const Outcome outcome = checker.solve(problem);
  std::string text(outcome_word(outcome));
  std::map<std::uint32_t, Variable> firsts;
  for (Variable variable = 0; outcome == Outcome::unified && variable < original.own_variables();
       ++variable) {
    Variable same = 0;
    while (problem.spelling(problem.variable_name(same)) !=
           original.spelling(original.variable_name(variable))) {
      ++same;
    }
    text += checker.closure().is_free(same) ? " free " : " bound ";
    text +=
        std::to_string(firsts.emplace(checker.closure().class_of(same), variable).first->second);
  }
  return text;
}

TEST(Restrictions, ASignatureKeepsTheOutcomeAndMostOfTheSuite) {
  const auto plain = make_generator("suite");
  for (const auto* symbols : {"arrow/2,int/0,bool/0", "t/3,s/1", "field"}) {
    const Signature signature = parse_signature(symbols);
    const auto encoded = make_generator("suite", {.restrictions = {.signature = signature}});
    std::uint64_t tried = 0;
    for (std::uint64_t index = 0; index < plain->count(); index += 17, ++tried) {
      const std::string text = encoded->problem(index);
      if (text.empty()) continue;
      const Problem problem = problem_of(text);
      const Problem original = problem_of(plain->problem(index));
      ASSERT_TRUE(is_in_signature(problem, signature)) << text;
      ASSERT_EQ(solution_of(problem, original), solution_of(original, original)) << text;
    }
    EXPECT_LT(encoded->left_out().total(), tried / 10) << symbols;
  }
}

}  // namespace
}  // namespace tenua::testing
