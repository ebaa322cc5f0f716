// Uses the library as a user's program would.
#include <cstdio>
#include <tenua/tenua.hpp>

int main() {
  tenua::Problem problem = tenua::read_problem("f(x, b) = f(a, y)");
  const tenua::Answer answer = tenua::unify(problem);
  std::puts(tenua::to_string(problem, answer).c_str());
  return tenua::check(problem, answer) == tenua::Verdict::ok ? 0 : 1;
}
