// The doubling of std6 twice over, once from each side.
// (TENUA report, 3.1, after Corbin and Bidoit)
//
//   n = 1:  f(x1, g(y0, y0)) = f(g(x0, x0), y1)
#include "generate/families/family.hpp"

namespace tenua {
namespace {

void std7_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_doubles(printer.open("f").leaves('x', 1, n), 'y', 0, n - 1);
  printer.close();
}

void std7_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_doubles(printer.open("f"), 'x', 0, n - 1);
  printer.leaves('y', 1, n).close();
}

Ends std7_ends(std::uint64_t n) { return {{'y', 0}, {'y', n}}; }

}  // namespace

extern const Family std7{std7_left, std7_right, std7_ends, [](double n) { return 8 * n + 2; }};

}  // namespace tenua
