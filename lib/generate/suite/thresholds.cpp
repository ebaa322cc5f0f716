// Pairs for slips that show only from some size on: a fixed buffer, a bit mask of variables, an
// arity in a byte, a bound on depth or on rounds. What decides each pair lies at its far end.
#include <fmt/format.h>

#include <algorithm>

#include "generate/suite/parts.hpp"
#include "generate/suite/shapes.hpp"

namespace tenua::suite {

void add_wide(Pairs& pairs, std::size_t arity) {
  const std::string same = listed(each("a", 2, arity));
  const std::string variables = listed(each("x{0}", 1, arity - 1));
  const std::string half = repeated("a, ", arity / 2);
  const std::string rest = repeated(", a", arity - arity / 2 - 1);
  for (const std::string& problem :
       filled({"p({0}, x) = p({0}, b)", "p({0}, x) = p({0}, f(x))", "x = p({0}, x)",
               "p({0}) = p({0}, a)", "p({1}, x1) = p({0}, b)"},
              same, variables)) {
    pairs.add_both_sides(problem);
  }
  for (std::string& problem :
       filled({"p({0}, a) = p({0}, b)", "p({2}b{3}) = p({2}c{3})", "p(a) = p({0}, a)",
               "p({0}, a) = p", "f(x, x) = f(p({0}, y), p({0}, b))",
               "f(x, x) = f(p({0}, a), p({0}, b))", "f(x, y) = f(p({0}, y), g(x))",
               "f(x, y) = f(p({0}, y), b)", "p({1}, y) = p({0}, f(x1))"},
              same, variables, half, rest)) {
    pairs.add(std::move(problem));
  }
}

void add_many_variables(Pairs& pairs, std::size_t variables) {
  const std::string xs = grouped(each("x{0}", 1, variables));
  const std::string ys = grouped(each("y{0}", 1, variables));
  const std::string constants = grouped(each("c{0}", 1, variables));
  const std::string but_first = grouped(each("x{0}", 2, variables));
  const std::string but_last = grouped(each("x{0}", 1, variables - 1));
  for (std::string& problem :
       filled({"{0} = {2}", "{2} = {0}", "{0} = {1}", "f({0}, x{5}) = f({1}, g(y{5}))",
               "f({0}, x1) = f({2}, x{5})", "f({2}, c1) = f({2}, c{5})",
               // Two variables that share a bit or a slot would make a false cycle or clash.
               "x1 = {3}", "{4} = x{5}", "f({0}, x1, x{5}) = f({0}, a, b)", "{0} = x{5}",
               "f({0}, x{5}) = f({0}, g(x{5}))", "f({4}, x{5}, y) = f({4}, g(y), g(x{5}))"},
              xs, ys, constants, but_first, but_last, variables)) {
    pairs.add(std::move(problem));
  }
}

void add_variable_chains(Pairs& pairs, std::size_t length) {
  const std::string lower = grouped(each("x{0}", 1, length - 1));
  const std::string upper = grouped(each("x{1}", 1, length - 1));
  for (const std::string& problem :
       filled({"f({0}, x{2}) = f({1}, a)", "f({0}, x{2}) = f({1}, x1)",
               "f({0}, x1, x{2}) = f({1}, a, b)", "f({0}, x{2}) = f({1}, g(x1))"},
              lower, upper, length)) {
    pairs.add_both_sides(problem);
  }
  // With the links made backwards, and the far end read after them.
  Texts backwards = each("x{0}", 1, length);
  std::reverse(backwards.begin(), backwards.end());
  for (const std::string& problem :
       filled({"f({0}, y) = f({1}, g(x1, x{2}))", "f({0}, x1) = f({1}, g(x{2}))"},
              grouped({backwards.begin() + 1, backwards.end()}),
              grouped({backwards.begin(), backwards.end() - 1}), length)) {
    pairs.add_both_sides(problem);
  }
  // Classes of equal size are joined, which makes the deepest trees that union by rank allows.
  Texts ones;
  Texts others;
  for (std::size_t gap = 1; gap < length; gap *= 2) {
    for (std::size_t i = 1; i + gap <= length; i += 2 * gap) {
      ones.push_back(fmt::format("x{}", i));
      others.push_back(fmt::format("x{}", i + gap));
    }
  }
  for (std::string& problem : filled({"f({0}, x1) = f({1}, a)", "f({0}, x{2}) = f({1}, g(x1))"},
                                     grouped(ones), grouped(others), length - 1)) {
    pairs.add(std::move(problem));
  }
}

void add_term_chains(Pairs& pairs, std::size_t length) {
  for (const std::string& problem : filled(
           {"f({0}, x{2}) = f({1}, a)", "f({0}, x{2}) = f({1}, g(x1))"},
           grouped(each("x{0}", 1, length - 1)), grouped(each("g(x{1})", 1, length - 1)), length)) {
    pairs.add_every_way(problem);
  }
}

void add_deep(Pairs& pairs, std::size_t depth) {
  for (const auto& [opener, closer] : {std::pair{"f(", ")"}, {"g(a, ", ")"}, {"g(", ", a)"}}) {
    const std::string down = repeated(opener, depth);
    const std::string up = repeated(closer, depth);
    pairs.add_both_sides(fmt::format("x = {}x{}", down, up));
    for (std::string& problem :
         filled({"{0}x{1} = {0}a{1}", "{0}a{1} = {0}b{1}", "{0}k(x){1} = {0}x{1}",
                 "p(x, y) = p({0}y{1}, b)", "p(x, y) = p({0}y{1}, k(x))",
                 "p(x, x) = p({0}y{1}, {0}b{1})"},
                down, up)) {
      pairs.add(std::move(problem));
    }
  }
}

}  // namespace tenua::suite
