// f(x1, ..., xn) = f(y1, ..., yn): breadth and nothing else. (TENUA report, 3.1)
#include "generate/families/family.hpp"

namespace tenua {
namespace {

void std1_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f").leaves('x', 1, n).close();
}

void std1_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f").leaves('y', 1, n).close();
}

Ends std1_ends(std::uint64_t n) { return {{'x', n}, {'y', n}}; }

}  // namespace

extern const Family std1{std1_left, std1_right, std1_ends, [](double n) { return 2 * n + 2; }};

}  // namespace tenua
