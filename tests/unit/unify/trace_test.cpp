// The traces tell the worked examples as their sources do.
#include <gmock/gmock.h>

#include "unit/unify/support.hpp"

namespace tenua::testing {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr std::string_view report_mm = "f(x, g(y, z), y, b) = f(g(h(a, v), y), x, h(a, u), u)";
constexpr std::string_view kutsia = "f(x, g(a), g(z)) = f(g(y), g(y), x)";

TEST(Traces, RobinsonOnTheReportsExample) {
  EXPECT_EQ(Runner("rob").trace("f(g(x), x) = f(g(y), a)"), R"(U = ⟨f(g(x), x), f(g(y), a)⟩
σ := {}
  U1 = ⟨g(x), g(y)⟩
  σ1 := {}
    U1.1 = ⟨x, y⟩
    τ1.1 = {x <- y}
  σ1 := τ1.1 σ1 = {x <- y}
  τ1 = {x <- y}
σ := τ1 σ = {x <- y}
  U2 = ⟨y, a⟩
  τ2 = {y <- a}
σ := τ2 σ = {x <- a, y <- a}
mgu = {x <- a, y <- a}
)");
}

TEST(Traces, MartelliMontanariHasTheReportsSystemsAndCounters) {
  EXPECT_EQ(Runner("mm").trace(report_mm),
            "the multiterm of s and t is f(⟨{x}, g(⟨∅, h(⟨∅, a⟩, ⟨{v}, ∅⟩)⟩, ⟨{y}, ∅⟩)⟩, "
            "⟨{x}, g(⟨{y}, ∅⟩, ⟨{z}, ∅⟩)⟩, ⟨{y}, h(⟨∅, a⟩, ⟨{u}, ∅⟩)⟩, ⟨{u}, b⟩)"
            R"(
U0: [0] {x0} = {f(x, g(y, z), y, b), f(g(h(a, v), y), x, h(a, u), u)}
    [2] {x} = ∅
    [3] {y} = ∅
    [1] {z} = ∅
    [1] {v} = ∅
    [2] {u} = ∅
T0: ∅
select {x0}
U1: [0] {x} = {g(h(a, v), y), g(y, z)}
    [2] {y} = {h(a, u)}
    [1] {z} = ∅
    [1] {v} = ∅
    [1] {u} = {b}
T1: {x0} = f(x, x, y, u)
select {x}
U2: [0] {y, z} = {h(a, u), h(a, v)}
    [1] {v} = ∅
    [1] {u} = {b}
T2: {x0} = f(x, x, y, u)
    {x} = g(y, z)
select {y, z}
U3: [0] {u, v} = {b}
T3: {x0} = f(x, x, y, u)
    {x} = g(y, z)
    {y, z} = h(a, u)
select {u, v}
U4: ∅
T4: {x0} = f(x, x, y, u)
    {x} = g(y, z)
    {y, z} = h(a, u)
    {u, v} = b
)");
}

TEST(Traces, TheNewVariableIsNew) {
  EXPECT_THAT(Runner("mm").trace("f(x0) = f(a)"), HasSubstr("U0: [0] {x0'} = {f(x0), f(a)}\n"));
}

TEST(Traces, MultiequationsWithoutCountersSubstituteTheCommonPart) {
  EXPECT_THAT(Runner("mm2").trace("f(x, y) = f(g(z), h(x))"), HasSubstr(R"(select {x}
U2: {y} = (h(g(z)))
    {z} = ∅
T2: {x0} = f(x, y)
    {x} = g(z)
)"));
}

TEST(Traces, RulesOnChensExample) {
  EXPECT_EQ(Runner("rules").trace("f(x1, h(x1), x2) = f(g(x3), x4, x3)"),
            R"(  {f(x1, h(x1), x2) = f(g(x3), x4, x3)}
(c) term reduction of f(x1, h(x1), x2) = f(g(x3), x4, x3)
  {x1 = g(x3), h(x1) = x4, x2 = x3}
(d) variable elimination with x1 = g(x3)
  {x1 = g(x3), h(g(x3)) = x4, x2 = x3}
(a) swap h(g(x3)) = x4
  {x1 = g(x3), x4 = h(g(x3)), x2 = x3}
(d) variable elimination with x4 = h(g(x3))
  {x1 = g(x3), x4 = h(g(x3)), x2 = x3}
(d) variable elimination with x2 = x3
  {x1 = g(x3), x4 = h(g(x3)), x2 = x3}
solved form
)");
}

// The report draws these two classes as chains, since it leaves out the weight rule.
TEST(Traces, EscaladaGhallabShowsItsGraphAfterHereAndAfterVere) {
  for (const char* name : {"eg", "eg-hash", "eg-list"}) {
    EXPECT_THAT(Runner(name).trace("f(h(x1, x2, x3), h(x6, x7, x8), x3, x6) = "
                                   "f(h(g(x4, x5), x1, x2), h(x7, x8, x6), g(x5, a), x5)"),
                EndsWith(R"(G after HERE:
  x1 → g(x4, x5)
  x2 → x1
  x3 → x1
  x6 → x7
  x8 → x7
  x4 → x5
  x5 → x7
  x7 → a
G after VERE:
  s(x1) = g(a, a)
  s(x2) = g(a, a)
  s(x3) = g(a, a)
  s(x6) = a
  s(x8) = a
  s(x4) = a
  s(x5) = a
  s(x7) = a
)"));
  }
}

TEST(Traces, EscaladaGhallabFindsCyclesInBothSteps) {
  EXPECT_THAT(Runner("eg").trace("f(x, y, x) = f(g(x), g(y), y)"), HasSubstr("G after HERE"));
  EXPECT_THAT(Runner("eg").trace("f(x, x) = f(g(x), g(g(x)))"),
              HasSubstr("x is marked: CYCLE\nG when HERE stopped"));
  EXPECT_THAT(Runner("eg").trace("x = f(x)"), EndsWith("VAR-VERE(x): x is marked: CYCLE\n"));
}

TEST(Traces, RecursiveDescentHasKutsiasCallsAndNodeNumbers) {
  EXPECT_EQ(Runner("rda").trace(kutsia), R"(node 1: f(2, 3, 4)
node 2: x
node 3: g(5)
node 4: g(6)
node 5: a
node 6: z
node 7: f(8, 9, 2)
node 8: g(10)
node 9: g(10)
node 10: y
Unify1(1, 7)
  Find(2) = 2
  Find(8) = 8
  Unify1(2, 8)
    Occur(2, 8) = False
    Union(2, 8)
  Find(3) = 3
  Find(9) = 9
  Unify1(3, 9)
    Find(5) = 5
    Find(10) = 10
    Unify1(5, 10)
      Occur(10, 5) = False
      Union(10, 5)
  Find(4) = 4
  Find(2) = 8
  Unify1(4, 8)
    Find(6) = 6
    Find(10) = 5
    Unify1(6, 5)
      Occur(6, 5) = False
      Union(6, 5)
)");
}

TEST(Traces, ShowWhatMarksEachAlgorithm) {
  EXPECT_THAT(Runner("rda-union").trace(kutsia), HasSubstr("Unify2(1, 7)\n  Union(1, 7)\n"));
  EXPECT_THAT(Runner("rda-union").trace("f(x, x) = f(g(y), g(x))"),
              EndsWith("Occur(6, 5) finds 5 inside itself: CYCLE\n"));
  EXPECT_THAT(Runner("huet").trace(kutsia), Not(HasSubstr("Occur")));
  EXPECT_THAT(Runner("huet").trace(kutsia), EndsWith("Not-cyclic(1) = True\n"));
  EXPECT_THAT(Runner("cb").trace(kutsia), EndsWith("    replace(4, 8)\n  replace(1, 7)\n"));
  EXPECT_THAT(Runner("henckel").trace("f(x, y) = f(y, z)"),
              HasSubstr("chain z to y (lengths 0 and 1)"));
  EXPECT_THAT(Runner("pw").trace(kutsia), HasSubstr("  pointer(10) := 5\n  Finish(8)\n"));
  EXPECT_THAT(Runner("prob").trace(family_problem("twin", 2)), HasSubstr("met before"));
}

TEST(Traces, NameTheReasonOfAFailure) {
  for (const std::string& name : algorithm_names()) {
    if (name == "fast") continue;  // it follows no source
    EXPECT_THAT(Runner(name).trace("f(x, x) = f(a, b)"), HasSubstr("CLASH")) << name;
    EXPECT_THAT(Runner(name).trace("f(x, y) = f(y, g(x))"), HasSubstr("CYCLE")) << name;
  }
}

}  // namespace
}  // namespace tenua::testing
