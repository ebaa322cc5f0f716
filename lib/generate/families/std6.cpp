// f(x1, ..., xn) = f(g(x0, x0), ..., g(x(n-1), x(n-1))): each binding is twice the one before, so
// whatever copies terms is exponential. (TENUA report, 3.1)
#include "generate/families/family.hpp"

namespace tenua {
namespace {

void std6_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f").leaves('x', 1, n).close();
}

void std6_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_doubles(printer.open("f"), 'x', 0, n - 1);
  printer.close();
}

Ends std6_ends(std::uint64_t n) { return {{'x', 0}, {'x', n}}; }

}  // namespace

extern const Family std6{std6_left, std6_right, std6_ends, [](double n) { return 4 * n + 2; }};

}  // namespace tenua
