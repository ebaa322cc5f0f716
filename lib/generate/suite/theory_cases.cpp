// Small problems with laws or for matching, each aimed at a slip. They are drafts
// (theories/theory_writer.hpp): + and * stand for declared symbols, and 0 and 1 for their units.
//
// Every one is put under every kind of law. Where it is no trap for a missing law, it is one for a
// law that was not declared.
#include "generate/suite/theory_cases.hpp"

namespace tenua::suite {

Drafts law_basics() {
  return {// A swap that is missed at the root, below a free symbol, or behind a binding.
          "x + y = a + b", "a + b = b + a", "x + a = a + b", "x + a = b + y", "a + b = a + c",
          "f(x + a) = f(a + b)", "g(x, x) = g(a + b, b + a)", "g(x, x) = g(f(a + b), f(b + a))",
          "g(x, x) = g(y + a, a + b)", "g(x, y) = g(b, a)", "g(x, a) = g(a, b)",
          // Brackets.
          "x + y = a + b + c", "(a + b) + c = a + (b + c)", "(x + b) + c = a + (y + z)",
          "x + c = a + b + c", "a + x = a + b + c", "x + b = a + b + c",
          "a + x + d = a + b + c + d", "x + y + z = a + b", "x + y + z = a + b + c",
          "(x + y) + (z + u) = (a + b) + (c + d)", "g(x, x + c) = g(a + b, a + b + c)",
          "g(x + c, x) = g(c + a + b, b + a)",
          // A sum is a multiset, and no set.
          "a + a = a", "a + a + b = a + b + b", "x + x = a + a", "x + x = a + b", "x + y = a + a",
          "x + x = a + a + a", "x + x = a + b + a + b", "x + x + y = a + a + b + b + c",
          "x + y + x = a + b + a", "x + a + a = a + b + c", "f(x) + f(y) = f(a) + b",
          "f(x) + f(x) = f(a) + f(b)", "x + x + x = a + a + a + a + a + a",
          // Nothing to do, or nothing left.
          "x + y = x + y", "x + y = y + x", "x = a + b", "x + a = a", "x + y = a", "x + y = f(a)"};
}

Drafts unit_cases() {
  return {"x + 0 = a",
          "a + 0 = a",
          "0 + 0 = 0",
          "x + y = 0",
          "x + a = 0",
          "x + x = 0",
          "x + x = a",
          "x + x + y = a",
          "x = x + y",
          "x = x + x",
          "x = x + 0",
          "x = x + a",
          "g(z, a) = x + y",
          "f(z) = x + y",
          "x + a + b = b + a",
          "x + f(y) = f(a)",
          "f(x + y) = f(a)",
          "g(x, x) = g(a + 0, a)",
          "g(x, x + a) = g(0, a)",
          "g(x + a, x) = g(a, 0)",
          "g(x + y, x) = g(a, 0)",
          "g(x + y, y + z) = g(a, b)",
          "f(x) + y = f(0)",
          "x + y = a + 0 + b",
          "f(x + a) + y = f(a)"};
}

Drafts backtracking_cases() {
  return {// The first choice that fits is not the one that works.
          "g(x + y, x) = g(a + b, b)", "g(x + y, x) = g(a + b, a)", "g(x, x + y) = g(b, a + b)",
          "g(x + y, x + z) = g(a + b, b + c)", "x + y = a + b, y + z = a + c",
          "h(x + y, y + z, z + x) = h(a + b, c + a, b + c)", "f(x) + x = f(a) + f(f(a))",
          "f(x) + f(a) = f(a) + f(b)", "f(x) + f(y) = f(a) + f(b)",
          "f(x) + g(x, y) + z = f(a) + f(b) + g(b, c)", "g(x, a) + g(b, y) = g(b, a) + g(c, a)",
          "g(x, y) + g(y, z) = g(b, c) + g(a, b)", "f(x + y) + x = f(a + b) + b",
          "x + f(y) + z = a + f(a) + f(b) + b", "g(x + y, y + x) = g(a + b + c, c + a + b)",
          // What a failed choice has bound must be undone.
          "g(x, a) + g(y, b) = g(c, b) + g(d, a)", "h(x, y, a) + z = h(b, c, d) + h(c, b, a)",
          // Many branches, and few members.
          "(x + y) + (z + u) = (a + a) + (a + a)", "f(x + y) + f(y + x) = f(a + b) + f(a + b)",
          "h(x + y, x + y, x + y) = h(a + b, b + a, a + b)"};
}

// A normal form sorts the arguments of a sum, and a careless order leaves two of them as they came.
Drafts order_cases() {
  return {"g(x, x) = g(f(f(a)) + f(f(b)), f(f(b)) + f(f(a)))",
          "g(x, x) = g(g(a, b) + g(a, c), g(a, c) + g(a, b))", "g(x, x) = g(f + f(a), f(a) + f)",
          "g(x, x) = g(c1 + c10 + c01, c01 + c10 + c1)",
          "g(x, x) = g(f(c + a) + f(b + b), f(b + b) + f(a + c))", "g(x, x) = g(y + 'y', 'y' + y)",
          "x + 'x' = a + 'x'", "x + 'x' = a + a",
          // A choice of partners that has to be revised twice over.
          "h(x, y, z) + h(u, v, c) + h(w, b, c) = h(a, b, c) + h(a, d, c) + h(a, d, d)"};
}

Drafts unification_cases() {
  return {
      // The Diophantine equation, its basis and the subsets of that.
      "x + y = u + v", "x + y + z = u + v + w", "x + x = y + y", "x + x = y + z", "x + x = y + a",
      "x + x + x = y + y", "x + x + y = z + z + z", "x + x + y + a = b + b + z",
      "x + y + z = u + v", "x + x + x + x + x = y + y + y", "x + x + x = y + y + a",
      "x + x + a = y + y + b", "x + x + a = y + y + y", "x + a = y + b", "x + a = y + a",
      "x + a + b = y + c", "x + y = z + a", "x + f(y) = z + f(a)", "x + f(x) = y + f(y)",
      "x + x = f(y) + f(z)", "x + f(u) + f(v) = y + y",
      // Arguments that cancel, once.
      "x + y = x + z", "x + x = x + y", "x + x + y = x + z", "x + y = x + y + z", "x + a = x + b",
      "f(x) + y = f(x) + a", "x + y = y + a",
      // Cycles, and what only looks like one.
      "x = f(x) + y", "x = f(x + y)", "x + a = f(x) + y", "x + y = f(x) + f(y)",
      "x + f(y) = y + f(x)", "x = y + a, y = x + b", "x = y + u, y = x + v", "x = f(y), y = x + z",
      // Equations that share variables, and sums that appear only through bindings.
      "x + y = u + v, x = u", "x + a = y + b, x + b = y + a", "x + y = a + z, x + z = b + y",
      "x + y = u + u, x + u = y + y", "x + a = y + b, x + c = z + b", "x = u + v, x + a = y + b",
      "g(x, x) = g(y + z, u + v)", "g(x + y, x) = g(z, a + u)",
      // Names that a solver may take for its new variables.
      "_1 + _2 = _3 + _0", "v1 + v2 = v3 + v0", "z1 + z2 = z3 + z0", "g(x + y, _1) = g(u + v, a)"};
}

Drafts mixed_cases() {
  return {"x + y = a * b", "a + b = a * b", "x * y = a + b", "x + (y * z) = (a * b) + c",
          "(x + y) * (x + z) = (a + b) * (b + c)", "(x + y) * (x + z) = (a + b) * (c + d)",
          "(x * y) + (x * z) = (a * b) + (b * c)", "x * (y + z) = (a * b) + (a * c)",
          "x + y = (a * b) + (b * a)", "x + x = (a * b) + (b * a)", "(x * a) + x = (b * a) + b",
          "x * (x + y) = (a + b) * (a + b + c)", "(x + a) * y = (b + a) * (a + c) * d",
          "g(x + y, x * y) = g(a + b, b * a)", "f(x * (y + a)) + z = c + f((a + b) * d)",
          // A unit that makes one sum collapse into the other.
          "(x * y) + c = a + b + c", "(x + y) * a = a", "x + y = 1", "x + 1 = a", "x * 0 = 0",
          "(x * (a + y)) + b = a + b + c", "x + y = u * v",
          // A cycle through both.
          "x = y + a, y = x * b", "x = y + u, y = x * v", "x + a = (x * b) + y",
          "x + y = z * a, z + u = x * b"};
}

Drafts matching_cases() {
  return {"x = a", "a = x", "x = x", "x = y", "f(x) = y", "f(a) = f(x)", "f(x) = f(a)",
          // A variable that occurs twice.
          "g(x, x) = g(a, a)", "g(x, x) = g(a, b)", "g(x, x) = g(f(a), f(a))",
          "g(x, x) = g(f(a), f(b))", "h(x, y, x) = h(a, b, c)", "h(x, x, x) = h(a, a, b)",
          "g(x, f(x)) = g(a, f(b))", "g(x, x) = g(f(a), f(a, a))",
          // The subject's variables are constants, even where the pattern has them too.
          "x = f(x)", "g(x, a) = g(b, y)", "g(x, x) = g(y, z)", "g(x, x) = g(y, y)",
          "g(x, x) = g(y, a)", "g(x, x) = g(a, y)", "g(x, x) = g(f(y), f(a))", "g(x, y) = g(y, x)",
          "g(x, y) = g(y, a)", "g(y, x) = g(a, y)", "g(x, y) = g(f(y), f(x))",
          "h(x, y, x) = h(y, a, a)", "h(x, y, x) = h(y, a, y)", "h(x, y, z) = h(y, z, x)",
          // x <- x says nothing in an answer, but it binds x all the same.
          "g(x, x) = g(x, a)", "g(x, x) = g(a, x)", "g(f(x), x) = g(f(x), a)",
          "g(x, f(x)) = g(a, f(x))", "x = a, x = b", "x = y, y = a", "x = a, y = x"};
}

Drafts large_sum_cases() {
  return {"x + x + x = u + v + w", "x1 + x2 + x3 = y1 + y2 + y3 + y4",
          "x + y + a + b = u + v + c + d", "x + y + z = a + b + c + d + e"};
}

}  // namespace tenua::suite
