// The pairs of std2 for 1 to n, side by side, with the leaves numbered on from one to the next.
// (TENUA report, 3.1)
//
//   n = 2:  p(x1, f(x3, x2)) = p(y1, f(y2, y3))
#include "generate/families/family.hpp"

namespace tenua {
namespace {

std::uint64_t first_leaf(std::uint64_t depth) { return depth * (depth - 1) / 2 + 1; }

void write_trees(TermPrinter& printer, char letter, std::uint64_t n, bool starts_left) {
  printer.open("p");
  for (std::uint64_t depth = 1; depth <= n; ++depth) {
    write_zigzag(printer, letter, first_leaf(depth), depth, starts_left);
  }
  printer.close();
}

void std4_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_trees(printer, 'x', n, true);
}

void std4_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_trees(printer, 'y', n, false);
}

Ends std4_ends(std::uint64_t n) { return {{'y', first_leaf(n + 1) - 1}, {'x', first_leaf(n)}}; }

}  // namespace

extern const Family std4{std4_left, std4_right, std4_ends, [](double n) { return 2 * n * n + 2; }};

}  // namespace tenua
