// Small pairs, each aimed at a slip that unifiers are known or likely to make.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "generate/suite/parts.hpp"
#include "generate/term_printer.hpp"

namespace tenua::suite {
namespace {

// Every p(s1, ..., sn) = p(t1, ..., tn), up to renaming, whose arguments have these shapes. A {}
// in a shape is a variable.
void add_flat(Pairs& pairs, std::size_t arity, const std::vector<std::string_view>& shapes) {
  struct Start {
    std::vector<std::string> arguments;
    std::size_t variables;
  };
  std::vector<Start> starts(1);
  for (std::size_t place = 0; place < 2 * arity; ++place) {
    std::vector<Start> longer;
    for (const Start& start : starts) {
      for (const std::string_view shape : shapes) {
        const bool is_ground = shape.find('{') == std::string_view::npos;
        for (std::size_t variable = 0; variable <= (is_ground ? 0 : start.variables); ++variable) {
          Start& next = longer.emplace_back(start);
          next.arguments.push_back(fmt::format(fmt::runtime(shape), nth_variable(variable).letter));
          if (!is_ground) next.variables = std::max(next.variables, variable + 1);
        }
      }
    }
    starts = std::move(longer);
  }
  for (const auto& [arguments, variables] : starts) {
    const auto middle = arguments.begin() + static_cast<std::ptrdiff_t>(arity);
    pairs.add(fmt::format("p({}) = p({})", fmt::join(arguments.begin(), middle, ", "),
                          fmt::join(middle, arguments.end(), ", ")));
  }
}

}  // namespace

void add_basics(Pairs& pairs) {
  pairs.add_each({"a = a", "a = b", "x = a", "x = x", "x = y", "x = f(a)", "x = f(y)", "a = f(a)",
                  "f(x) = f(a)", "f(a) = f(b)", "f(x) = g(x)", "f(x, b) = f(a, y)",
                  "f(a, a) = f(a, b)", "f(x, x) = f(a, a)", "f(x, x) = f(a, b)"});
  // Identical sides.
  pairs.add_each({"f(x) = f(x)", "f(a, b) = f(a, b)", "f(x, x) = f(x, x)", "f(x, y) = f(x, y)",
                  "f(g(x, y), h(g(x, y))) = f(g(x, y), h(g(x, y)))", "f(x, x) = f(a, x)",
                  "f(x, x) = f(g(y), x)", "f(x, x, y) = f(y, x, y)"});
}

void add_traps(Pairs& pairs) {
  // An occurs check that is missing, one-sided, shallow or blind to bindings.
  pairs.add_each({"x = f(x)", "x = f(a, x)", "x = f(a, g(x), b)", "x = f(g(a), g(x))",
                  "cons(y, x) = x", "cons(a, cons(b, x)) = x", "f(x, x) = f(y, g(y))",
                  "f(x, y) = f(y, g(x))", "f(x, x) = f(g(y), g(x))", "f(x, y) = f(g(y), g(x))",
                  "f(x, x) = f(g(y), g(g(y)))", "f(x, y, z) = f(g(y), g(z), g(x))",
                  "f(x, y, z) = f(y, z, g(x))", "f(x, y, z) = f(a, g(z), g(x, y))",
                  "f(x, y, z) = f(g(y), g(z), g(y))"});
  // A loop on cyclic bindings, when the check is put off.
  pairs.add_each({"f(x, y, x) = f(g(x), g(y), y)", "p(x, y, x) = p(f(x), f(f(x)), f(f(y)))",
                  "p(x, y, x) = p(f(f(y)), f(f(x)), f(x))", "f(x, x) = f(g(x), g(g(x)))",
                  "f(x, y, x) = f(g(g(x)), g(g(g(y))), y)", "f(x, y, a) = f(g(x), h(x), b)",
                  "f(x, y, x) = f(g(x, a), g(y, b), y)", "f(x, y) = f(g(x), h(x))"});
  // Links between variables that are lost, doubled or made into rings.
  pairs.add_each({"f(x, y) = f(y, x)", "f(x, y, x) = f(y, x, a)", "p(x, x, x) = p(y, y, y)",
                  "f(x, x) = f(y, z)", "f(x, y, z) = f(y, z, x)", "f(x, y, z, x) = f(y, z, x, a)",
                  "f(x, z, x, u) = f(y, u, z, a)", "f(x, z, y, x, u) = f(y, u, z, a, b)",
                  "f(x, y, x) = f(a, b, y)", "f(x, y, x) = f(a, a, y)",
                  "f(x, y, y) = f(y, g(z), x)"});
  // A binding that is overwritten, or compared with the new term instead of unified.
  pairs.add_each({"f(x, x) = f(g(y), g(a))", "f(x, x) = f(s(x), s(a))",
                  "f(x, x) = f(g(y, b), g(a, z))", "f(x, x, x) = f(g(y), g(a), g(b))",
                  "f(x, y, x) = f(g(z), g(a), y)", "f(x, x, y) = f(g(y), g(a), b)",
                  "f(x, x, x) = f(g(u, v, c), g(u, b, w), g(a, y, z))"});
  // An answer that is left unresolved, or composed in the wrong order.
  pairs.add_each({"p(a, x, f(g(y))) = p(z, f(z), f(u))", "f(x, y) = f(g(y), a)",
                  "f(x, y, z) = f(g(y), g(z), a)", "f(x, y, z) = f(g(y, z), z, h(u))",
                  "f(x, z, y) = f(g(h(y)), a, k(z, u))"});
}

void add_arities(Pairs& pairs) {
  pairs.add_each({"f(x) = f(a, b)", "f(a) = f(a, a)", "f(x, y) = f(x, y, z)", "f = f(x)",
                  "f(a) = f", "g(f, x) = g(f(a), b)", "g(x, x) = g(f(a), f(a, b))",
                  "g(x, x) = g(f, f(y))", "g(x, y, x) = g(f(z), f(z, z), y)",
                  // The same names in the same order, in different trees.
                  "f(g(a), b) = f(g(a, b))", "p(f(a), f(a, a)) = p(f(a, f(a)), a)",
                  // One name with several arities is no fault in itself.
                  "f(f, f(x), f(x, y)) = f(z, f(a), f(u, b))", "f(x) = f(f)",
                  "f(x, x) = f(f(y), f(f))"});
}

void add_names(Pairs& pairs) {
  using Two = std::pair<std::string_view, std::string_view>;
  for (const auto& [one, other] : std::array<Two, 8>{{{"x1", "x10"},
                                                      {"x", "x1"},
                                                      {"x1", "x11"},
                                                      {"x1", "y1"},
                                                      {"x", "x0"},
                                                      {"x1", "x01"},
                                                      {"x1", "x257"},
                                                      {"w1", "w4294967297"}}}) {
    for (const auto* shape : {"{0} = f({1})", "{1} = f({0})", "f({0}, {1}) = f(a, b)",
                              "f({0}, z) = f(a, g({1}))", "f({0}, {1}) = f({1}, g({0}))"}) {
      pairs.add_both_sides(fmt::format(fmt::runtime(shape), one, other));
    }
  }
  // "an" and "c0" collide under the common hash 31 h + c.
  for (const auto& [one, other] :
       std::array<Two, 8>{{{"f", "ff"},
                           {"f1", "f10"},
                           {"f1", "f2"},
                           {"ab", "ba"},
                           {"an", "c0"},
                           {"ab", "cb"},
                           {"ab", "aB"},
                           {"averylongnamethatdiffersonlyatitsveryend1",
                            "averylongnamethatdiffersonlyatitsveryend2"}}}) {
    for (const auto* shape : {"{0} = {1}", "{0}(x) = {1}(x)", "p(x, x) = p({0}, {1})",
                              "p(x, {1}(y)) = p({0}, {1}({0}))"}) {
      pairs.add_both_sides(fmt::format(fmt::runtime(shape), one, other));
    }
  }
  // Terms that are handled as text.
  pairs.add_each({"x = max(a)", "x = f(box)", "f(x, y) = f(a, exp(box))", "f(a, bc) = f(ab, c)"});
}

void add_equations(Pairs& pairs) {
  pairs.add_each({"x = a, y = b", "x = a, x = b", "x = a, x = a", "x = y, y = x", "x = x, a = b",
                  "x = y, y = a", "x = f(y), y = f(x)", "x = f(y), y = g(z), z = a",
                  "x = y, y = z, z = f(x)", "f(x) = f(y), g(y, z) = g(a, x), u = h(x, z)",
                  "a = a, x = f(y), x = f(b), y = c"});
}

// A subterm that is reached twice is not a cycle, and one that was checked once may change.
void add_sharing(Pairs& pairs) {
  pairs.add_each(
      {"x = f(y, y)", "f(x, y) = f(g(y, y), h(z))", "f(x, y) = f(g(y, y), a)",
       "f(x, y, z, u) = f(g(y, z), h(u), h(u), k(v))",
       "f(x, y, z, u) = f(g(y, z), h(u), h(u), k(x))", "f(y, x, z) = f(g(z), h(y), k(y))",
       "f(y, x, u, z) = f(g(z), h(y), h(y), u)", "f(y, x, x) = f(g(z), h(y, y), h(g(a), g(b)))",
       "f(y, x, x) = f(g(z), h(y, y), h(g(u), g(a)))", "f(x, y, x, x) = f(g(z, z), g(u, v), y, y)",
       "f(x, g(x, x), y) = f(h(z), y, g(h(a), u))", "f(g(x), g(x), g(x)) = f(y, g(a), g(b))"});
}

void add_flat_pairs(Pairs& pairs) {
  add_flat(pairs, 2, {"{}", "a", "f({})"});
  add_flat(pairs, 3, {"{}"});
}

}  // namespace tenua::suite
