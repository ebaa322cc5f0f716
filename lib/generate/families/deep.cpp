// f(f(...f(x)...)) = f(f(...f(a)...)), n deep: it overflows whatever recurses. It is spoilt at the
// very bottom, by b for x or by k(x) for a.
#include "generate/families/family.hpp"

namespace tenua {
namespace {

TermPrinter& descend(TermPrinter& printer, std::uint64_t n) {
  for (; n > 0; --n) printer.open("f");
  return printer;
}

void deep_left(TermPrinter& printer, std::uint64_t n, Spoil spoil) {
  descend(printer, n).leaf(spoil == Spoil::clash ? "b" : "x").close(n);
}

void deep_right(TermPrinter& printer, std::uint64_t n, Spoil spoil) {
  descend(printer, n);
  if (spoil == Spoil::cycle) {
    printer.open("k").leaf("x").close(n + 1);
  } else {
    printer.leaf("a").close(n);
  }
}

}  // namespace

extern const Family deep{deep_left, deep_right, nullptr, [](double n) { return 2 * n + 2; }};

}  // namespace tenua
