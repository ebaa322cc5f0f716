// Two complete binary trees of depth n, with 2^(n-1) distinct variables each. (TENUA report, 3.1)
//
//   n = 3:  f(f(x1, x2), f(x3, x4)) = f(f(y1, y2), f(y3, y4))
#include <bit>
#include <cmath>

#include "generate/families/family.hpp"

namespace tenua {
namespace {

std::uint64_t leaf_count(std::uint64_t n) { return std::uint64_t{1} << (n - 1); }

// Counted from 0, a leaf starts as many subtrees as its number has trailing zeros, and ends as many
// as it has trailing ones.
void write_tree(TermPrinter& printer, char letter, std::uint64_t n) {
  for (std::uint64_t leaf = 0; leaf < leaf_count(n); ++leaf) {
    for (int level = std::countr_zero(leaf | leaf_count(n)); level > 0; --level) printer.open("f");
    printer.leaf(letter, leaf + 1).close(std::countr_one(leaf));
  }
}

void std3_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_tree(printer, 'x', n);
}

void std3_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  write_tree(printer, 'y', n);
}

Ends std3_ends(std::uint64_t n) { return {{'x', leaf_count(n)}, {'y', leaf_count(n)}}; }

}  // namespace

extern const Family std3{std3_left, std3_right, std3_ends,
                         [](double n) { return std::exp2(n + 1) - 2; }};

}  // namespace tenua
