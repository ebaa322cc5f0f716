// Pairs for slips with names: two that are taken for one, or one that means something to the
// unifier itself.
//
// A pair that unifies can try many names at once, since any slip spoils its answer. One that must
// fail can try only one.
#include <algorithm>
#include <array>
#include <bit>

#include "generate/suite/parts.hpp"
#include "generate/suite/shapes.hpp"

namespace tenua::suite {
namespace {

using TwoNames = std::array<std::string, 2>;

// The two words of Thue and Morse. Every hash of the form h = k h + c gives them one value: modulo
// 2^32 from length 128 on, and modulo 2^64 from 1,024, if k is odd. Sums and exclusive ors do too.
std::array<Texts, 2> thue_morse(std::size_t length, const TwoNames& letters) {
  std::array<Texts, 2> words;
  for (std::size_t place = 0; place < length; ++place) {
    const auto parity = static_cast<std::size_t>(std::popcount(place)) % 2;
    words[0].push_back(letters[parity]);
    words[1].push_back(letters[1 - parity]);
  }
  return words;
}

// Names that must stay apart, where they are compared and where they are stored.
void add_twins(Pairs& pairs, const std::vector<TwoNames>& symbols,
               const std::vector<TwoNames>& variables) {
  Equations together;
  std::size_t number = 0;
  for (const auto& [one, other] : symbols) {
    together.add(fmt::format("y{}", ++number), fmt::format("g({}, {})", one, other));
  }
  for (const auto& [one, other] : variables) {
    together.add(one, fmt::format("f({})", other));
    together.add(other, fmt::format("c{}", ++number));
  }
  pairs.add(together.problem());
  Equations links;
  for (const auto& [one, other] : variables) links.add(one, other);
  pairs.add_both_sides(links.problem());
  for (const auto& [one, other] : symbols) {
    pairs.add(fmt::format("{} = {}", one, other));
    pairs.add(fmt::format("{}(x) = {}(a)", other, one));
  }
}

// Every name meets a value of its own, and after them come the things that a unifier may want a
// new variable for: two variables that meet, and subterms that are shared. It may number those
// from 0, 1 or 2, from the number of variables, or from 9 as the greatest by the alphabet.
std::string problem_using(std::initializer_list<std::string_view> stems, const Texts& others) {
  constexpr std::size_t serials = 7;
  constexpr std::size_t own_variables = 8;
  const std::size_t variables = serials * stems.size() + others.size() + own_variables;
  Equations uses;
  std::size_t number = 0;
  for (const std::string_view stem : stems) {
    for (const std::size_t serial :
         std::array<std::size_t, serials>{0, 1, 2, 9, 10, variables, variables + 1}) {
      uses.add(fmt::format("{}{}", stem, serial), fmt::format("c{}", ++number));
    }
  }
  for (const std::string& name : others) uses.add(name, fmt::format("c{}", ++number));
  uses.append({{"_a", "_b"}, {"_c", "g(f(_d), f(_d))"}, {"_c", "g(_e, f(_f))"}, {"_h", "_i"}});
  return uses.problem();
}

}  // namespace

// Only JSON can show a program such a constant, and only Prolog's syntax and JSON such a variable.
void add_lookalikes(Pairs& pairs) {
  for (const auto* problem : {"f(x, x) = f('x', a)", "x = 'x'", "x = f('x')"}) {
    pairs.add_both_sides(problem);
  }
  for (const auto* problem :
       {"f(x, x) = f(a, 'x')", "x = 'x'(a)", "'x' = a", "a = 'x'", "'x'(y) = f(a)",
        "h(y, x, z) = h(f('x'), a, 'x'(b))", "g(f(x), f(y)) = g(f('x'), f('y'))",
        "g(y, z) = g(f(x), f('x'))", "h(f('x'), f(x), f(y)) = h(f('x'), f('x'), f(x))",
        "h(f(x), f('x'), f(x)) = h(f(a), f(a), f(a))", "f(x1, x1) = f('x1', a)", "'x_1' = a",
        "x = 'x'(x)", "h(x0, x1, y1) = h('x', 'x'(a), f(ay1, ty1a))", "f(A, A) = f(a, b)",
        "f(A, B) = f(b, g(a))"}) {
    pairs.add(problem);
  }
}

void add_fresh_names(Pairs& pairs) {
  pairs.add_each({"f(x, v1) = f(y, a)"});
  pairs.add_both_sides(
      problem_using({"u",  "v",  "w",  "x",    "y",    "z",    "v_",     "x_", "_",   "__",  "_g",
                     "_t", "_v", "_x", "_var", "_tmp", "_new", "_fresh", "_a", "_a_", "_c_", "_G"},
                    {"v100", "v1000", "_100", "_1000", "__a", "_a_"}));
  pairs.add(problem_using({"A", "F",  "G",  "N",  "T",  "U",  "V",   "W",   "X",   "Y",
                           "Z", "V_", "_G", "_T", "_V", "_X", "Var", "Tmp", "New", "Fresh"},
                          {"V100", "V1000", "_G100", "_G1000"}));
  // A counter that runs on from one call to the next has left the small numbers behind.
  Equations many{{"x", "y"}};
  many.add_each("v{0}", "a", 0, 199);
  many.add_each("_{0}", "a", 0, 199);
  many.add("z", "u");
  pairs.add(many.problem());
}

// A symbol's name and arity are packed into one key.
void add_keys(Pairs& pairs) {
  pairs.add_both_sides(fmt::format("f1(x) = f({}a)", repeated("a, ", 10)));
  for (const auto* problem : {"f1 = f(x)", "f(x) = f_1", "f0 = f", "f(x, y) = g(x)", "f(x) = g",
                              "g(x, y) = f(x, y, z)"}) {
    pairs.add(problem);
  }
  pairs.add(fmt::format("h(x, y, z) = h(f1, f({0}a), g(f1(a), f({0}a, a)))", repeated("a, ", 9)));
  // The arity spills over into the next name, by the alphabet or by the order of arrival.
  for (const std::size_t base : {8U, 10U, 16U, 31U, 32U, 64U, 100U}) {
    pairs.add(fmt::format("f({}a) = g(x)", repeated("a, ", base)));
  }
}

void add_collisions(Pairs& pairs) {
  // Under 33 h + c, 37 h + c, FNV-1a, FNV-1 and CRC-32; then under a careless normal form.
  add_twins(pairs,
            {{"ar", "c0"},
             {"az", "c0"},
             {"c23969193256", "c83362648874"},
             {"c42001309860", "c51104498522"},
             {"c28644383927", "c75007670086"},
             {"a_b", "ab"},
             {"c1", "c01"}},
            {{"_ar", "_c0"},
             {"_an1", "_c01"},
             {"x56635223942", "x64384661081"},
             {"x63541271133", "x87139377328"},
             {"x41010483489", "x62074830661"},
             {"x_1", "x1"},
             {"x30", "x300"},
             {"x4", "x04"},
             {"_x", "x"},
             {"_ab", "_aB"},
             {"x12", "x21"},
             {"x9007199254740992", "x9007199254740993"}});
  pairs.add("h(Ab, AB, ABc) = h(a, b, c)");
}

// Words that a language or a unifier has its own use for.
void add_words(Pairs& pairs) {
  Equations constants;
  Equations functors;
  std::size_t number = 0;
  for (const std::string_view word :
       {"nil",         "null",     "none",   "undefined", "false",         "true",
        "t",           "fail",     "clash",  "nan",       "inf",           "any",
        "error",       "var",      "ref",    "quote",     "tuple",         "list",
        "constructor", "toString", "length", "valueOf",   "hasOwnProperty"}) {
    const std::string variable = fmt::format("x{}", ++number);
    constants.add(variable, fmt::format("y{}", number));
    constants.add(variable, std::string(word));
    constants.add(std::string(word), std::string(word));
    constants.add(variable, fmt::format("z{}", number));
    functors.add(variable, fmt::format("{}(y{})", word, number));
    functors.add(fmt::format("{}(a)", word), variable);
  }
  pairs.add(constants.problem());
  pairs.add(functors.problem());
  pairs.add("g(_a, _b) = g(f(_b), _a)");
  pairs.add("g(x, x) = g(nil, a)");
  pairs.add("g(x, x) = g(a, nil)");
}

// The length must be a power of two.
void add_long_names(Pairs& pairs, std::size_t length) {
  const auto [word, other_word] = thue_morse(length, {"1", "2"});
  std::vector<TwoNames> digits(1);
  for (std::size_t place = 0; place < length; ++place) {
    digits[0][0] += word[place];
    digits[0][1] += other_word[place];
  }
  // These are a little longer than twice the length, and differ in one place.
  const std::string half(length + 1, '7');
  for (const auto* shape : {"{1}{0}{0}", "{0}{1}{0}", "{0}{0}{1}"}) {
    digits.push_back(
        {fmt::format(fmt::runtime(shape), half, 1), fmt::format(fmt::runtime(shape), half, 2)});
  }
  digits.push_back({half, half + "7"});
  std::vector<TwoNames> symbols;
  std::vector<TwoNames> variables;
  for (const auto& [one, other] : digits) {
    symbols.push_back({"c" + one, "c" + other});
    variables.push_back({"x" + one, "x" + other});
  }
  add_twins(pairs, symbols, variables);

  // The same for a hash over the arguments of a term.
  const auto [row, other_row] = thue_morse(length, {"a", "b"});
  pairs.add(fmt::format("p({}) = p({})", listed(row), listed(other_row)));
  pairs.add(fmt::format("g(x, y) = g(p({}), p({}))", listed(row), listed(other_row)));
}

// A program sees these as they are only under --literals.
void add_literals(Pairs& pairs) {
  for (const auto* problem : {"1 = 1.0",
                              "g(x, x) = g(0, 1)",
                              "g(x, x) = g(1, 0)",
                              "g(x, x) = g([], a)",
                              "g(x, x) = g(a, [])",
                              "0 = []",
                              "0 = 0.0",
                              "1 = '1'",
                              "-1 = -2",
                              "1 = -1",
                              "1.25 = 1.5",
                              "1 = 4294967297",
                              "9007199254740992 = 9007199254740993",
                              "g(x, y) = g(1, 1.0)",
                              "h(1000, 2.5, x) = h(1000, 2.5, 0)",
                              "h(x, y, z) = h(f(y), 0, y)",
                              "[x|y] = [a]",
                              "[x, y] = [a]",
                              "[a] = [x, y]",
                              "[] = [x|y]",
                              "[x|y] = [a, b|z]",
                              "[a|x] = x",
                              "x = [a, x]",
                              "[a, b|x] = [a|x]",
                              "g(x, [a|x]) = g([b], [y, z])",
                              "[x|y] = [a|b]",
                              "[[]] = []"}) {
    pairs.add(problem);
  }
}

}  // namespace tenua::suite
