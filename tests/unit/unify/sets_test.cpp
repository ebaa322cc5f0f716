// The solvers and the matcher, held to known sizes, to the checker and to each other.
#include "unify/sets.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <functional>

#include "check/judge.hpp"
#include "generate/generator.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

SetOptions set_options(std::string_view algorithm, bool is_minimal = false) {
  return {.algorithm = find_algorithm(algorithm), .minimal = is_minimal};
}

std::string counted(const std::string& text, std::string_view algorithm = "fast") {
  Problem problem = problem_of(text);
  return count_unifiers(problem, set_options(algorithm));
}

struct Effort {
  std::uint64_t members = 0;
  std::uint64_t steps = 0;
};

Effort effort_of(const std::string& text, const SetOptions& options = {}) {
  Problem problem = problem_of(text);
  SetUnifier unifier(options);
  Effort effort;
  for (unifier.start(problem); unifier.next();) ++effort.members;
  effort.steps = unifier.steps();
  return effort;
}

// Gives the number of members, once the checker has accepted them.
std::size_t checked_size(const std::string& text, const SetOptions& options) {
  Problem problem = problem_of(text);
  AnswerSet set;
  find_unifiers(problem, set, options);
  CheckOptions check;
  check.minimal = options.minimal;
  EXPECT_EQ(verdict_name(Judge(check).judge(problem, set)), "ok") << text;
  return set.members.size();
}

// The pattern for 1 to n, with that number for each {0}, and one less for each {1}.
std::string series(std::string_view pattern, int n, std::string_view separator = " + ") {
  std::string text;
  for (int i = 1; i <= n; ++i) {
    text.append(i > 1 ? separator : "").append(fmt::format(fmt::runtime(pattern), i, i - 1));
  }
  return text;
}

struct KnownSize {
  const char* equation;
  std::uint64_t under_ac;
  std::uint64_t under_acu;
};
constexpr auto known_sizes = std::to_array<KnownSize>({
    {"x + y = u + v", 7, 1},
    {"x + x + y + a = b + b + z", 4, 2},
    {"x + y + z = u + v + w", 265, 1},
    {"x + x + x = u + v + w", 981, 1},
    {"x1 + x2 + x3 = y1 + y2 + y3 + y4", 2161, 1},
    {"x1 + x2 + x3 + x4 = y1 + y2 + y3 + y4", 41'503, 1},
    {"x + x + x = y1 + y2 + y3 + y4", 1'044'569, 1},
    {"x + x + x + x = y1 + y2 + y3 + y4", 34'359'607'481, 1},
});

TEST(Sets, HaveTheKnownSizes) {
  for (const auto& [equation, under_ac, under_acu] : known_sizes) {
    const std::string ac = fmt::format("ac(+) |- {}", equation);
    const std::string acu = fmt::format("acu(+, 0) |- {}", equation);
    EXPECT_EQ(counted(ac), std::to_string(under_ac)) << ac;
    EXPECT_EQ(counted(acu), std::to_string(under_acu)) << acu;
    for (const char* algorithm : {"fast", "stickel"}) {
      EXPECT_EQ(checked_size(acu, set_options(algorithm, true)), under_acu) << algorithm;
      if (under_ac > 50'000) continue;
      EXPECT_EQ(effort_of(ac, set_options(algorithm, true)).members, under_ac) << algorithm << ac;
    }
  }
}

TEST(Sets, AreCountedBeyondSixtyFourBits) {
  EXPECT_EQ(counted("ac(+) |- x + y <=? " + series("c{0}", 100)),
            "1267650600228229401496703205374");  // 2^100 - 2
  EXPECT_EQ(counted("ac(+), ac(*) |- x + y = u + v, x1 * y1 = u1 * v1"), "49");
  EXPECT_EQ(counted("ac(+) |- x + x = a + b"), "0");
}

TEST(Sets, AreCountedAsTheyAreListed) {
  for (const char* equations :
       {"x + x + a = y + z + b + b", "x + y = z + z + a, x + b = u + v",
        "x + y + z = a + a + b + c + d + e + f", "x + x + y + y + z = u + u + u + f(a)"}) {
    for (const char* theory : {"ac(+)", "acu(+, 0)"}) {
      const std::string text = fmt::format("{} |- {}", theory, equations);
      EXPECT_EQ(counted(text), std::to_string(effort_of(text).members)) << text;
    }
  }
}

TEST(Sets, CopeWithCollapseAndWithCyclesThroughTwoTheories) {
  const std::initializer_list<std::pair<const char*, std::size_t>> cases{
      {"acu(+, 0) |- x = x + y", 1},
      {"acu(+, 0) |- g(z) = x + y", 2},
      {"acu(+, 0) |- x = f(x) + y", 0},
      {"acu(+, 0), acu(*, 1) |- x = y + u, y = x * v", 2},
      {"acu(+, 0), acu(*, 1) |- x + y = u * v", 4},
      {"acu(+, 0), acu(*, 1) |- x * y + c = a + b + c", 2},
      {"acu(+, e), acu(*, e) |- x * x + a = a", 1},
      {"ac(+), ac(*) |- x = y + a, y = x * b", 0},
      {"ac(+), ac(*) |- x + y = z * a, z + u = x * b", 0},
      {"ac(+) |- x + a = y + b, x + b = y + a", 0},
      {"ac(+) |- x + f(y) = y + f(x)", 1},
      {"c(k) |- k(k(x, y), k(z, u)) = k(k(v, v), k(v, v))", 1}};
  for (const auto& [text, size] : cases) {
    for (const char* algorithm : {"fast", "stickel"}) {
      EXPECT_EQ(checked_size(text, set_options(algorithm, true)), size) << algorithm << text;
    }
  }
}

void for_each_planted(std::string_view theory, bool is_matching,
                      const std::function<void(const std::string&)>& visit) {
  GeneratorOptions options;
  options.theory = theory;
  options.is_matching = is_matching;
  options.planted.clash_prob = 30;
  const auto generator = make_generator("planted", options);
  for (std::uint64_t index = 0; index < 150 && !::testing::Test::HasFailure(); ++index) {
    visit(generator->problem(index));
  }
}

TEST(Sets, OfBothSolversAreRightAndAgree) {
  for (const char* theory : {"c(k)", "ac(+)", "acu(+, 0)", "c(k), ac(+), acu(*, 1)",
                             "acu(+, 0), acu(*, 1)", "acu(+, e), acu(*, e)"}) {
    for_each_planted(theory, false, [](const std::string& text) {
      const std::size_t size = checked_size(text, set_options("fast", true));
      EXPECT_EQ(checked_size(text, set_options("stickel", true)), size) << text;
      EXPECT_EQ(counted(text), std::to_string(size)) << text;
      EXPECT_GE(checked_size(text, {.form = Form::triangular}), size) << text;
    });
  }
}

TEST(Sets, OfMatchersAreRightAndHaveNoneTwice) {
  for (const char* theory : {"", "a(p)", "c(k)", "ac(+)", "acu(+, 0), a(p)",
                             "c(k), ac(+), acu(*, 1)", "acu(+, 0), acu(*, 1)"}) {
    for_each_planted(theory, true, [](const std::string& text) {
      checked_size(text, set_options("fast", true));
    });
  }
}

TEST(Sets, AreTriangularWhereTheyWouldBeHuge) {
  Problem problem = problem_of("ac(+) |- " + series("x{0} = x{1} + x{1}", 200, ", "));
  AnswerSet set;
  find_unifiers(problem, set);
  ASSERT_EQ(set.members.size(), 1);
  EXPECT_TRUE(set.members[0].triangular);
  EXPECT_LT(problem.cell_count(), 3 * problem.own_cells());
}

TEST(Sets, KeepToTheirLimits) {
  const std::string large = "ac(+) |- " + series("x{0}", 50) + " = " + series("y{0}", 50);
  const std::atomic<bool> is_late = true;
  for (const char* algorithm : {"fast", "stickel"}) {
    SetOptions options = set_options(algorithm);
    options.max_bytes = 50'000;
    EXPECT_THROW(effort_of(large, options), OutOfMemory) << algorithm;
    options = set_options(algorithm);
    options.is_late = &is_late;
    EXPECT_THROW(effort_of(large, options), OutOfTime) << algorithm;
  }
}

TEST(SetGrowth, TheFirstOfBillionsIsCheap) {
  for (const char* equation :
       {"x + x + x + x = y1 + y2 + y3 + y4", "g(x, a) + y + y + y + b + c = u + v + w + x"}) {
    const Effort effort = effort_of(fmt::format("ac(+) |- {}", equation), {.first = 1});
    EXPECT_EQ(effort.members, 1) << equation;
    EXPECT_LT(effort.steps, 20'000) << equation;
  }
}

using Family = std::function<std::string(int)>;

// Ten times the size takes about ten times the steps.
void expect_linear(const Family& family) {
  const std::uint64_t small = effort_of(family(100), {.first = 1}).steps;
  EXPECT_LT(effort_of(family(1000), {.first = 1}).steps, 14 * small) << family(2);
}

TEST(SetGrowth, IsLinearWhereNothingIsInDoubt) {
  for (const char* name : {"mirror", "pick"}) {
    expect_linear([&](int n) { return family_problem(name, n); });
  }
  for (const char* name : {"std1", "std5", "std6", "std8", "twin", "chain", "deep"}) {
    expect_linear([&](int n) { return "ac(+) |- " + family_problem(name, n); });
  }
  expect_linear([](int n) {
    return "f(" + series("x", n, ", ") + ") <=? f(" + series("g(a)", n, ", ") + ")";
  });
  expect_linear([](int n) { return "ac(+) |- x + y = z + " + series("c{0}", n); });
  expect_linear([](int n) {
    return "ac(+) |- " + series("g(x{0}, c{0})", n) + " <=? " + series("g(a, c{0})", n);
  });
  expect_linear([](int n) { return "ac(+) |- x + y + z = " + series("a", n); });
}

// Each of these fails, and a search that did not see why would take 20! or 2^20 steps.
TEST(SetGrowth, HopelessProblemsAreGivenUpEarly) {
  const std::string pigeons = series("f(g(x{0}))", 20) + " + z";
  const std::string holes = series("f(g(c{0}))", 19) + " + f(a) + f(b)";
  const std::string swaps = series("k(x{0}, y{0}) = k(a, u{0})", 20, ", ");
  for (const std::string& text :
       {fmt::format("ac(+) |- {} <=? {}", pigeons, holes),
        fmt::format("ac(+) |- {} = {} + h(u)", pigeons, holes),
        fmt::format("c(k), ac(+) |- {}, v + v = a + f(w)", swaps),
        fmt::format("c(k), ac(+) |- v + v = a + f(w), {}", swaps),
        fmt::format("ac(+) |- x + x + y + y <=? {} + b", series("c{0} + c{0}", 40)),
        fmt::format("a(p) |- p({}, b, y) <=? p({})", series("x{0}, a", 20, ", "),
                    series("a", 80, ", "))}) {
    const Effort effort = effort_of(text);
    EXPECT_EQ(effort.members, 0) << text;
    EXPECT_LT(effort.steps, 100'000) << text;
  }
}

}  // namespace
}  // namespace tenua::testing
