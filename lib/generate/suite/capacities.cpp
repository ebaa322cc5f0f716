// Pairs for counters that wrap and tables that fill up. They are large but shallow, and all but a
// few have few variables, so a textbook unifier still answers them at once.
#include <algorithm>
#include <bit>

#include "generate/random.hpp"
#include "generate/suite/parts.hpp"
#include "generate/suite/shapes.hpp"

namespace tenua::suite {
namespace {

// A tree of about that many symbols. Its leaves are a, but for the first, the middle and the last.
std::string bulk(std::size_t symbols, const char* first, const char* middle, const char* last) {
  Texts leaves(symbols - symbols / 8, "a");
  leaves.front() = first;
  leaves[leaves.size() / 2] = middle;
  leaves.back() = last;
  return grouped(std::move(leaves));
}

}  // namespace

void add_counters(Pairs& pairs) {
  // An occurs check may mark nodes with its own number, in a byte. When that comes round to 0, all
  // unmarked nodes look visited. Here the check that must find the cycle is about the 256th.
  for (const std::size_t checks : {254U, 255U, 256U}) {
    Equations equations;
    equations.add_each("y{0}", "g(a)", 1, checks);
    equations.add("x", "g(k(a, x))");
    equations.add_each("z{0}", "g(a)", 1, checks);
    pairs.add(equations.problem());
  }
  // Old marks look new too. The cycle passes through nodes and bound variables that were marked at
  // every other check, from about 190 to 310 checks ago.
  for (const std::size_t checks : {190U, 191U}) {
    Equations chain;
    for (std::size_t link = 1; link <= 60; ++link) {
      chain.add_each("x{0}", "g(x{1})", link, link);
      chain.add_each("z{0}", "g(x{0})", link, link);
    }
    chain.add_each("y{0}", "g(a)", 1, checks);
    chain.add("x61", "g(x1)");
    pairs.add(chain.problem());
    pairs.add(chain.reversed().problem());
  }
  // A count of a variable's occurrences comes round to 0 or 1.
  for (const std::size_t uses : {255U, 256U}) {
    const std::string xs = grouped(Texts(uses, "x"));
    pairs.add(fmt::format("x = {}", xs));
    pairs.add(fmt::format("h(y, x, z) = h(g({}), g(a), g(y))", xs));
  }
  pairs.add(fmt::format("x = {}", grouped(Texts(257, "x"))));
}

void add_bulk(Pairs& pairs, std::size_t symbols) {
  pairs.add(bulk(symbols, "x", "b", "z") + " = " + bulk(symbols, "c", "y", "g(y)"));
  pairs.add("x = " + bulk(2 * symbols, "a", "x", "a"));
  pairs.add(bulk(symbols / 4, "a", "b", "a") + " = " + bulk(symbols / 4, "a", "c", "a"));
  // Many names, between two uses of the same ones. Variables are often looked up in a list.
  constexpr std::size_t most_variables = 8400;
  const std::size_t names = symbols * 5 / 12;
  for (const Texts& many :
       {each("c{0}", 1, names), each("v{0}", 1, std::min(names, most_variables))}) {
    pairs.add(fmt::format("p(b, y, {}, z) = p(b, c, x, y)", grouped(many)));
  }
}

// The problems are small, but a unifier that does not share takes the square of `width` in steps.
void add_wide_sharing(Pairs& pairs, std::size_t width) {
  const Equations values{{"x", grouped(Texts(width, "y"))}, {"y", bulk(width, "a", "z", "a")}};
  pairs.add(values.around("u", "h(x, u, x)").problem());
  Equations both = values;
  both.append({{"u", grouped(Texts(width, "v"))}, {"v", bulk(width, "a", "b", "w")}});
  pairs.add(both.around("x", "u").problem());
}

void add_many_bindings(Pairs& pairs, std::size_t variables) {
  pairs.add(grouped(Texts(variables, "a")) + " = " + grouped(each("x{0}", 1, variables)));
  // So many different pairs of terms that a short hash gives two of them one value.
  Equations bindings;
  for (std::size_t i = 1; i <= variables; ++i) {
    // Evenly spaced nodes would suit a hash too well.
    bindings.add_each("g(x{0})", random_bits(0, i, 0) % 2 == 0 ? "g(a)" : "g(f(b))", i, i);
  }
  pairs.add(bindings.problem());
  // From either end, the cycle is among variables that come after all those.
  const std::string before = grouped(each("x{0}", 1, variables));
  const std::string after = grouped(each("z{0}", 1, variables));
  pairs.add(fmt::format("p({}, y, w, {}) = p(u, g(w), g(y), v)", before, after));
  // Two names whose numbers differ by a power of two. The others have been seen before either.
  const std::size_t distance = std::bit_floor(variables);
  const std::string names = grouped(each("c{0}", 1, distance));
  pairs.add(fmt::format("h({}, {}, c1) = h(x, y, c{})", grouped(Texts(distance, "a")), names,
                        distance + 1));
}

// A unifier may change its method for a large problem, or once it has many bindings. So the usual
// traps come again, after that many bindings from either end.
void add_late_traps(Pairs& pairs, std::size_t bindings) {
  const auto add = [&](const Equations& trap) {
    Equations equations;
    equations.add_each("x{0}", "g(a)", 1, bindings);
    equations.append(trap);
    equations.add_each("g(a)", "y{0}", 1, bindings);
    pairs.add(equations.problem());
  };
  add({{"f(x)", "f(a, b)"}});
  add({{"f", "f(a)"}});
  add({{"x", "cd"}, {"x", "ce"}});
  add({{"x", "f(y)"}, {"y", "f(x)"}});
  add({{"f(y)", "x"}, {"f(x)", "y"}});
  add({{"x", "y"},
       {"y", "x"},
       {"x", "x"},
       {"x", "f(z)"},
       {"y", "f(u)"},
       {"f(v)", "x"},
       {"v", "b"},
       {"w", "w"},
       {"w", "c"},
       {"w", "w"}});
}

void add_far_arguments(Pairs& pairs, std::size_t arity) {
  const std::string between = repeated(", a", arity - 2);
  pairs.add(fmt::format("p(x{0}, b) = p(c{0}, y)", between));
  pairs.add(fmt::format("x = p(a{}, x)", between));
}

// That many arguments wait while the first is unified. The last makes a recursion over lists of
// arguments as deep as they are many, so it gets half as many.
void add_long_agendas(Pairs& pairs, std::size_t length) {
  constexpr std::size_t arity = 66;
  for (const std::size_t place : {std::size_t{0}, arity - 1}) {
    std::string left = "x";
    std::string right = "b";
    std::string cycle = "x";
    for (std::size_t level = 1; (level - 1) * (arity - 1) < length / (place == 0 ? 1 : 2);
         ++level) {
      left = padded(arity, place, left, fmt::format("y{}", level));
      right = padded(arity, place, right);
      cycle = padded(arity, place, cycle);
    }
    // Whichever argument is lost, the oldest or the newest, a variable stays free.
    pairs.add(fmt::format("h(u, {}, v) = h(c, {}, c)", left, right));
    pairs.add("x = " + cycle);
    pairs.add(place == 0 ? fmt::format("x = g({}, x)", right) : fmt::format("x = g(x, {})", right));
  }
}

// A table of bindings may be cleared by counting on a generation, in a byte. Each of these pairs
// leaves one binding that the next does not touch, whether variables go by name or by number. The
// last pair meets them all, 244 to 259 calls later.
std::vector<std::string> history_problems() {
  constexpr std::size_t first = 901;
  constexpr std::size_t most = 64;
  const auto binding = [&](std::size_t count, const char* value) {
    Equations equations;
    equations.add_each("w{0}", value, first, first + count - 1);
    return equations.problem();
  };
  Texts problems;
  for (std::size_t count = most; count > most - 16; --count)
    problems.push_back(binding(count, "a"));
  problems.push_back(binding(most, "f(b)"));
  return problems;
}

}  // namespace tenua::suite
