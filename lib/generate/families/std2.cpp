// A left zigzag tree of depth n against a right one. Two variables get a deep term each, which
// exercises the occurs check. (TENUA report, 3.1)
//
//   n = 3:  f(f(x2, x3), x1) = f(y1, f(y3, y2))
#include "generate/families/family.hpp"

namespace tenua {
namespace {

void std2_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_zigzag(printer, 'x', 1, n, true);
}

void std2_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_zigzag(printer, 'y', 1, n, false);
}

Ends std2_ends(std::uint64_t n) { return {{'y', n}, {'x', 1}}; }

}  // namespace

extern const Family std2{std2_left, std2_right, std2_ends, [](double n) { return 4 * n - 2; }};

}  // namespace tenua
