// The doubling of std6 between sides that share no variable. (TENUA report, 3.1)
//
//   n = 2:  f(y1, y1, y2, y2) = f(x1, g(x0, x0), x2, g(x1, x1))
#include "generate/families/family.hpp"

namespace tenua {
namespace {

void std8_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f");
  for (std::uint64_t i = 1; i <= n; ++i) printer.leaf('y', i).leaf('y', i);
  printer.close();
}

void std8_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f");
  for (std::uint64_t i = 1; i <= n; ++i) write_doubles(printer.leaf('x', i), 'x', i - 1, i - 1);
  printer.close();
}

Ends std8_ends(std::uint64_t n) { return {{'x', 0}, {'y', n}}; }

}  // namespace

extern const Family std8{std8_left, std8_right, std8_ends, [](double n) { return 6 * n + 2; }};

}  // namespace tenua
