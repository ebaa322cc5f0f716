// f(x1, ..., xn) = f(x2, ..., xn, x(n-1)): all variables end in one class, which favours
// union-find. (TENUA report, 3.1)
#include "generate/families/family.hpp"

namespace tenua {
namespace {

void std5_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f").leaves('x', 1, n).close();
}

void std5_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f").leaves('x', 2, n).leaf('x', n - 1).close();
}

Ends std5_ends(std::uint64_t n) { return {{'x', n}, {'x', n == 1 ? 0U : 1U}}; }

}  // namespace

extern const Family std5{std5_left, std5_right, std5_ends, [](double n) { return 2 * n + 2; }};

}  // namespace tenua
