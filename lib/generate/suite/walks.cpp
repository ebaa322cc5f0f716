// Pairs for slips in the way through terms and classes: a node that counts as done too soon, an
// argument that is passed over, a link between the wrong members.
#include <algorithm>
#include <numeric>

#include "generate/random.hpp"
#include "generate/suite/parts.hpp"
#include "generate/suite/shapes.hpp"

namespace tenua::suite {
namespace {

// The values of x and y have been compared before, in that way, when they meet each other.
Equations revisit(std::size_t way, const std::string& one, const std::string& other,
                  std::size_t serial) {
  const auto name = [&](char letter) { return fmt::format("{}{}", letter, serial); };
  Equations before;
  for (const auto& [variable, alias, value] :
       {std::tuple{name('x'), name('z'), one}, {name('y'), name('w'), other}}) {
    before.add(variable, value);
    if (way == 0) {
      before.add(variable, value);
      before.add(value, variable);
    } else {
      before.add(alias, value);
      before.add(variable, way == 1 ? alias : variable);
      before.add(alias, way == 1 ? variable : alias);
    }
  }
  return before.around(name('x'), name('y'));
}

// An arity, and a place among those arguments.
using Path = std::vector<std::pair<std::size_t, std::size_t>>;

std::string along(const Path& path, std::string term, std::string_view filler = "a") {
  for (const auto& [arity, place] : path) term = padded(arity, place, term, filler);
  return term;
}

using Joins = std::vector<std::pair<std::size_t, std::size_t>>;
enum class Growth : std::uint8_t { even, lopsided, random };

// Joins 0 to count - 1 into one class, through any member of each. Every join is needed.
Joins spanning_joins(std::size_t count, Growth growth, Random& random) {
  std::vector<std::vector<std::size_t>> classes;
  while (classes.size() < count) classes.push_back({classes.size()});
  random.shuffle(classes);
  const auto any_place = [&](const auto& row) {
    return random.below(static_cast<std::uint32_t>(row.size()));
  };
  Joins joins;
  while (classes.size() > 1) {
    if (growth == Growth::random) random.shuffle(classes);
    std::vector<std::size_t> joined = classes[0];
    const std::size_t one = joined[any_place(joined)];
    joins.emplace_back(one, classes[1][any_place(classes[1])]);
    if (random.flip()) std::swap(joins.back().first, joins.back().second);
    joined.insert(joined.end(), classes[1].begin(), classes[1].end());
    classes.erase(classes.begin(), classes.begin() + 2);
    classes.insert(growth == Growth::lopsided ? classes.begin() : classes.end(), joined);
  }
  return joins;
}

// A class of x's from `first` on. Every so many of them have the value g(y) before any is joined.
void add_class(Equations& equations, std::size_t first, std::size_t count, std::size_t gap,
               Growth growth, Random& random) {
  for (std::size_t member = first; member < first + count; member += gap) {
    equations.add_each("x{0}", "g(y{0})", member, member);
  }
  for (const auto& [one, other] : spanning_joins(count, growth, random)) {
    equations.add(fmt::format("x{}", first + one), fmt::format("x{}", first + other));
  }
}

}  // namespace

void add_revisits(Pairs& pairs) {
  pairs.add_each({"f(x, x, y, y, x) = f(a, a, b, b, y)", "f(x, x, x) = f(y, a, b)"});
  Equations together;
  for (std::size_t way = 0; way < 3; ++way) {
    pairs.add(revisit(way, "a", "b", 1).problem());
    pairs.add(revisit(way, "g(a)", "g(b)", 1).problem());
    together.append(revisit(way, fmt::format("g(u{})", way), fmt::format("g(v{})", way), way));
  }
  pairs.add(together.problem());
  // One value against several others, of which one does not fit.
  Equations fitting;
  fitting.add_each("x", "g(a)", 1, 10);
  pairs.add(fitting.around("x", "g(b)").problem());
  pairs.add(fitting.around("g(b)", "x").problem());
  for (const auto* problem :
       {"f(x, x, x, x, x) = f(g(y, a), g(a, z), g(b, z), g(a, z), g(y, a))",
        "f(x, y, z, x, z, x, z, y, x) = f(g(a), g(u), g(b), y, y, y, g(b), g(u), g(a))"}) {
    pairs.add_both_sides(problem);
  }
  // A variable that was checked, or was alone in its term, before the cycle closes through it.
  pairs.add(Equations{{"x", "g(y)"}, {"u", "k(x, x)"}, {"v", "k(u, x)"}}
                .around("y", "k(a, v)")
                .problem());
  pairs.add(Equations{{"x", "g(y)"}, {"x", "g(z)"}, {"u", "k(x, z)"}}.around("y", "u").problem());
}

// What decides lies at the end of a path through many places, so passing over any of them shows.
void add_places(Pairs& pairs) {
  std::vector<Path> paths(4);
  for (std::size_t arity = 1; arity <= 8; ++arity) {
    for (std::size_t place = 0; place < arity; ++place) paths[0].emplace_back(arity, place);
  }
  for (std::size_t arity = 9; arity <= 20; ++arity) {
    for (const std::size_t place : {std::size_t{0}, arity - 1}) paths[1].emplace_back(arity, place);
  }
  for (const std::size_t arity : {31U, 32U, 63U, 64U, 127U, 128U}) paths[2].emplace_back(arity, 0);
  for (const std::size_t arity : {31U, 32U, 33U, 64U, 129U}) {
    paths[2].emplace_back(arity, arity / 2);
    paths[3].emplace_back(arity, arity - 1);
  }
  for (const Path& path : paths) {
    pairs.add(fmt::format("x = {}", along(path, "x")));
    pairs.add(fmt::format("{} = {}", along(path, "b"), along(path, "c")));
    pairs.add(fmt::format("p(x, y, x) = p({}, b, {})", along(path, "y"), along(path, "z")));
  }
  // Beside each step stands something that an occurs check may take for the answer.
  for (const auto* filler : {"y", "g(a)", "z"}) {
    pairs.add(Equations{{"z", "g(u)"}}.around(along(paths[0], "x", filler), "x").problem());
  }
}

// A unifier may have a loop of its own for lists, for trees of one symbol and for towers.
void add_spines(Pairs& pairs) {
  constexpr std::size_t length = 20;
  for (const bool is_right : {true, false}) {
    std::string variables = "x";
    std::string values = "a";
    for (std::size_t i = 1; i <= length; ++i) {
      variables = padded(2, is_right ? 1 : 0, variables, fmt::format("y{}", i));
      values = padded(2, is_right ? 1 : 0, values, fmt::format("c{}", i));
    }
    pairs.add(fmt::format("{} = {}", variables, values));
  }
  Path zigzag;
  for (const std::size_t run : {1U, 10U, 2U, 1U}) {
    for (const std::size_t place : {0U, 1U}) zigzag.insert(zigzag.end(), run, {2, place});
  }
  pairs.add("x = " + along(zigzag, "x", "r2(a, a)"));
  pairs.add(fmt::format("{} = {}", along(zigzag, "b", "r2(a, a)"), along(zigzag, "c", "r2(a, a)")));
  const std::string down = repeated("s(", length);
  const std::string up = repeated(")", length);
  for (std::string& problem : filled({"{0}f({0}x{1}){1} = {0}s({0}a{1}){1}", "{0}s(a){1} = {0}a{1}",
                                      "g(x, y) = g({0}f({0}y{1}){1}, {0}a{1})"},
                                     down, up)) {
    pairs.add(std::move(problem));
  }
}

// A unifier may have its own code for some arities, or for what lies deep.
void add_heads(Pairs& pairs) {
  const auto term = [](char name, std::size_t arity) {
    return fmt::format("{}({}x)", name, repeated("a, ", arity - 1));
  };
  const auto add = [&](const std::string& left, const std::string& right, std::size_t depth) {
    pairs.add(fmt::format("{2}{0}{3} = {2}{1}{3}", left, right, repeated("s(", depth),
                          repeated(")", depth)));
  };
  for (const std::size_t arity : {3U, 4U, 5U, 70U}) {
    add(term('f', arity), term('h', arity), 12);
    add(term('f', arity), term('f', arity + 1), 12);
    add(term('f', arity + 2), term('f', arity), 0);
  }
  add("f", "f(a)", 12);
  // Large ground terms that a print or a checksum may not tell apart.
  const std::string ballast = grouped(each("c{0}", 1, 30));
  for (const auto& [left, right] : {std::pair{"g(a, b)", "g(b, a)"},
                                    {"f(s(a))", "s(f(a))"},
                                    {"g(a, a)", "g(b, b)"},
                                    {"g(g(a, b), c)", "g(a, g(b, c))"},
                                    {"g(f(a), b)", "g(f(a, b))"},
                                    {"g(a, bc)", "g(ab, c)"}}) {
    pairs.add(fmt::format("p({0}, {1}, {0}) = p({0}, {2}, {0})", ballast, left, right));
  }
  // One variable in a run of arguments.
  pairs.add(fmt::format("p({0}, {1}) = p({2}, {3})", listed(Texts(9, "x")),
                        listed(each("u{0}", 1, 9)), listed(each("y{0}", 1, 9)),
                        listed(Texts(9, "z"))));
}

// A few values each meet many others, so two of those meetings share any key such as 256 i + j.
void add_stars(Pairs& pairs) {
  constexpr std::uint32_t hubs = 4;
  Equations equations;
  equations.add_each("x{0}", "g(u{0})", 1, hubs);
  Equations meetings;
  for (std::size_t i = 1; i <= 320; ++i) {
    meetings.add(fmt::format("x{}", 1 + random_bits(0, i, 0) % hubs), fmt::format("g(y{})", i));
  }
  Equations whole = equations;
  whole.append(meetings);
  whole.append(equations);
  pairs.add_both_sides(whole.problem());
}

// One class of that many variables grows by ones and one by halves. Two chains of half as many are
// read at each end, from the right.
void add_large_classes(Pairs& pairs, std::size_t variables) {
  Random random;
  random.start(0, variables);
  Equations classes;
  add_class(classes, 1, variables, variables, Growth::lopsided, random);
  add_class(classes, variables + 1, variables, variables / 2, Growth::even, random);
  Equations chains;
  const std::size_t length = variables / 2;
  chains.add_each("x{0}", "x{1}", 1, length - 1);
  chains.add_each("y{1}", "y{0}", 1, length - 1);
  for (const std::size_t end : {std::size_t{1}, length}) {
    chains.add_each("g(u{0})", "x{0}", end, end);
    chains.add_each("g(v{0})", "y{0}", end, end);
  }
  for (const Equations& equations : {classes, chains}) {
    pairs.add(equations.problem());
    pairs.add(equations.reversed().problem());
  }
}

void add_merges(Pairs& pairs, std::size_t variables) {
  Random random;
  random.start(0, variables);
  for (const Growth growth : {Growth::even, Growth::lopsided, Growth::random}) {
    // Classes with one value, with a few and with one for each member, which must stay apart.
    Equations equations;
    std::size_t first = 1;
    for (const std::size_t gap : {variables, std::size_t{3}, std::size_t{1}}) {
      add_class(equations, first, variables, gap, growth, random);
      first += variables;
    }
    pairs.add(equations.problem());
    if (growth != Growth::random) pairs.add(equations.reversed().problem());
  }
  Equations equations;
  add_class(equations, 1, variables, variables, Growth::even, random);
  pairs.add(equations.around("y1", fmt::format("k(a, x{})", variables)).problem());
}

}  // namespace tenua::suite
