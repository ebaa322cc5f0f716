// std7, and then yn = xn. Comparing the two doubled terms is exponential even on a dag, unless
// nodes that were found equal are merged. (Kutsia, Speeding Up)
//
//   n = 1:  f(x1, g(y0, y0), y1) = f(g(x0, x0), y1, x1)
#include "generate/families/family.hpp"

namespace tenua {
namespace {

void twin_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_doubles(printer.open("f").leaves('x', 1, n), 'y', 0, n - 1);
  printer.leaf('y', n).close();
}

void twin_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_doubles(printer.open("f"), 'x', 0, n - 1);
  printer.leaves('y', 1, n).leaf('x', n).close();
}

Ends twin_ends(std::uint64_t /*n*/) { return {{'x', 0}, {'y', 0}}; }

}  // namespace

extern const Family twin{twin_left, twin_right, twin_ends, [](double n) { return 8 * n + 4; }};

}  // namespace tenua
