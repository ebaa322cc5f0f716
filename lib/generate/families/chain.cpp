// Quadratic for a unifier that follows chains of variables and never shortens them.
//
//   n = 5:  f(g(x1, x2, x3, x4, x5), x3, x2, x3, x1, x3, x3, x3, x3, x3) =
//           f(z,                     x4, x3, x5, x3, y,  y,  y,  y,  y)
//
// The middle variable is equated with each of the others, going outwards, by turns with a higher
// one on its right and a lower one on its left. Whether a unifier binds left to right, right to
// left, old to young or young to old, every second equation lengthens the chain that starts at the
// middle. The first argument fixes the variables' ages, and the last n read the chain.
#include "generate/families/family.hpp"

namespace tenua {
namespace {

std::uint64_t middle(std::uint64_t n) { return (n + 1) / 2; }

void chain_left(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f").open("g").leaves('x', 1, n).close();
  for (std::uint64_t link = 1; link < n; ++link)
    printer.leaf('x', middle(n) - (link % 2 == 0 ? link / 2 : 0));
  for (std::uint64_t read = 0; read < n; ++read) printer.leaf('x', middle(n));
  printer.close();
}

void chain_right(TermPrinter& printer, std::uint64_t n, Spoil /*spoil*/) {
  printer.open("f").leaf("z");
  for (std::uint64_t link = 1; link < n; ++link)
    printer.leaf('x', middle(n) + (link % 2 == 0 ? 0 : link / 2 + 1));
  for (std::uint64_t read = 0; read < n; ++read) printer.leaf("y");
  printer.close();
}

Ends chain_ends(std::uint64_t n) { return {{'y'}, {'x', n}}; }

}  // namespace

extern const Family chain{chain_left, chain_right, chain_ends, [](double n) { return 5 * n + 2; }};

}  // namespace tenua
