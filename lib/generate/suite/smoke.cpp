// The listed problems that come first when time is short: one or two for each kind of slip.
#include "generate/suite/plan.hpp"

namespace tenua::suite {

std::vector<std::string> plain_favourites() {
  Pairs pairs;
  for (const auto* problem :
       {"x = a", "x = f(x)", "f(x) = f(a, b)", "f(x, y) = f(g(y), a)", "f(x, y) = f(y, g(x))"}) {
    pairs.add_both_sides(problem);
  }
  return pairs.take();
}

}  // namespace tenua::suite
