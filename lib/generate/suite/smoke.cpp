// The listed problems that come first when time is short: one or two for each kind of slip.
#include "generate/suite/plan.hpp"

namespace tenua::suite {

std::vector<std::string> plain_favourites() {
  Pairs pairs;
  for (const auto* problem :
       {"x = a", "x = f(x)", "f(x) = f(a, b)", "f(x, y) = f(g(y), a)", "f(x, y) = f(y, g(x))",
        "f(x, x) = f(a, b)", "f(x, x) = f(g(y), g(a))", "f(x, y, x) = f(y, x, a)",
        "f(x, x, x) = f(y, a, b)", "f(x, x, x) = f(b, a, y)"}) {
    pairs.add_both_sides(problem);
  }
  for (const auto* problem : {"a = b",
                              "x = x",
                              "x = y",
                              "f(x) = g(x)",
                              "f = f(x)",
                              "f(a) = f",
                              "f(x, y) = f(y, x)",
                              "f(x, y, x) = f(g(x), g(y), y)",
                              "f(x, y, z) = f(g(y), g(z), a)",
                              "f(x, y) = f(g(y, y), h(z))",
                              "f(x, y, z) = f(g(y), g(z), g(x))",
                              "f(z, y, x) = f(g(x), g(z), g(y))",
                              "f(x) = f(f)",
                              "f(x1, x10) = f(a, b)",
                              "ab = ba",
                              "an = c0",
                              "f = ff",
                              "ab = aB",
                              "x = f(box)",
                              "f(a, bc) = f(ab, c)",
                              "f(x, x) = f('x', a)",
                              "x = 'x'",
                              "f(x, v1) = f(y, a)",
                              "f(x, x, y, y, x) = f(a, a, b, b, y)",
                              "f(x, y, y, x, x) = f(y, b, b, a, a)",
                              "1 = 1.0",
                              "g(x, x) = g(0, 1)",
                              "[a|x] = x"}) {
    pairs.add(problem);
  }
  return pairs.take();
}

}  // namespace tenua::suite
