// f(f(...f(x)...)) = f(f(...f(a)...)), n deep: it overflows whatever recurses. It is spoilt at the
// very bottom, by b for x or by k(x) for a.
#include "generate/family.hpp"

namespace tenua {
namespace {

Pen& descend(Pen& pen, std::uint64_t n) {
  for (; n > 0; --n) pen.open("f");
  return pen;
}

void left(Pen& pen, std::uint64_t n, Spoil spoil) {
  descend(pen, n).leaf(spoil == Spoil::clash ? "b" : "x").close(n);
}

void right(Pen& pen, std::uint64_t n, Spoil spoil) {
  descend(pen, n);
  if (spoil == Spoil::cycle) {
    pen.open("k").leaf("x").close(n + 1);
  } else {
    pen.leaf("a").close(n);
  }
}

}  // namespace

extern const Family deep{left, right, nullptr, [](double n) { return 2 * n + 2; }};

}  // namespace tenua
