// f(x1, ..., xn) = f(g(x0, x0), ..., g(x(n-1), x(n-1))): each binding is twice the one before, so
// whatever copies terms is exponential. (TENUA report, 3.1)
#include "generate/family.hpp"

namespace tenua {
namespace {

void left(Pen& pen, std::uint64_t n, Spoil /*spoil*/) { pen.open("f").leaves('x', 1, n).close(); }

void right(Pen& pen, std::uint64_t n, Spoil /*spoil*/) {
  write_doubles(pen.open("f"), 'x', 0, n - 1);
  pen.close();
}

Ends ends(std::uint64_t n) { return {{'x', 0}, {'x', n}}; }

}  // namespace

extern const Family std6{left, right, ends, [](double n) { return 4 * n + 2; }};

}  // namespace tenua
