#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <numeric>

#include "unit/generate/support.hpp"

namespace tenua::testing {
namespace {

using ::testing::ElementsAre;

std::vector<std::uint64_t> sizes_of(std::string_view text) {
  const Sizes sizes = Sizes::parse(text);
  std::vector<std::uint64_t> values;
  while (values.size() < sizes.count()) values.push_back(sizes[values.size()]);
  return values;
}

TEST(Sizes, ReadsEveryForm) {
  EXPECT_THAT(sizes_of("7"), ElementsAre(7));
  EXPECT_THAT(sizes_of("1..3"), ElementsAre(1, 2, 3));
  EXPECT_THAT(sizes_of("10..35:10"), ElementsAre(10, 20, 30));
  EXPECT_THAT(sizes_of("10..1000:x10"), ElementsAre(10, 100, 1000));
  EXPECT_THAT(sizes_of("1..9:x1.5"), ElementsAre(1, 2, 3, 5, 8));
  EXPECT_THAT(sizes_of("1..3:x1.01"), ElementsAre(1, 2, 3));
  EXPECT_THAT(sizes_of("5..9:18446744073709551615"), ElementsAre(5));
  EXPECT_GT(sizes_of("1..18446744073709551615:x2").back(), std::uint64_t{1} << 60U);
}

TEST(Sizes, RefusesTheRest) {
  for (const auto* text :
       {"", "0", "0..3", "-1", "x", "3..", "..3", "5..4", "3:2", "1..9:0", "1..9:", "1..9:x1",
        "1..9:x", "1..9:x.5", "1..9:x1.001", "1.5", "1e3", "99999999999999999999"}) {
    EXPECT_THROW(Sizes::parse(text), std::invalid_argument) << text;
  }
}

TEST(Families, AreThoseOfTheReport) {
  EXPECT_EQ(family_problem("std1", 2), "f(x1, x2) = f(y1, y2)");
  EXPECT_EQ(family_problem("std2", 1), "x1 = y1");
  EXPECT_EQ(family_problem("std2", 5),
            "f(f(x2, f(f(x4, x5), x3)), x1) = f(y1, f(f(y3, f(y5, y4)), y2))");
  EXPECT_EQ(family_problem("std3", 4),
            "f(f(f(x1, x2), f(x3, x4)), f(f(x5, x6), f(x7, x8))) = "
            "f(f(f(y1, y2), f(y3, y4)), f(f(y5, y6), f(y7, y8)))");
  EXPECT_EQ(family_problem("std4", 3),
            "p(x1, f(x3, x2), f(f(x5, x6), x4)) = p(y1, f(y2, y3), f(y4, f(y6, y5)))");
  EXPECT_EQ(family_problem("std5", 1), "f(x1) = f(x0)");
  EXPECT_EQ(family_problem("std5", 4), "f(x1, x2, x3, x4) = f(x2, x3, x4, x3)");
  EXPECT_EQ(family_problem("std6", 2), "f(x1, x2) = f(g(x0, x0), g(x1, x1))");
  EXPECT_EQ(family_problem("std7", 2),
            "f(x1, x2, g(y0, y0), g(y1, y1)) = f(g(x0, x0), g(x1, x1), y1, y2)");
  EXPECT_EQ(family_problem("std8", 2), "f(y1, y1, y2, y2) = f(x1, g(x0, x0), x2, g(x1, x1))");
  EXPECT_EQ(family_problem("twin", 1), "f(x1, g(y0, y0), y1) = f(g(x0, x0), y1, x1)");
  EXPECT_EQ(family_problem("deep", 3), "f(f(f(x))) = f(f(f(a)))");
  EXPECT_EQ(family_problem("chain", 3),
            "f(g(x1, x2, x3), x2, x1, x2, x2, x2) = f(z, x3, x2, y, y, y)");
}

TEST(Families, UnifyUnlessSpoiltAndThenFailForThatReasonAlone) {
  for (const GeneratorEntry& entry : generators()) {
    for (std::uint64_t n = 1; entry.is_family() && n <= 11; ++n) {
      SCOPED_TRACE(family_problem(entry.name, n));
      const auto class_with = [&](Spoil spoil) {
        return class_of(problem_of(family_problem(entry.name, n, spoil)));
      };
      EXPECT_EQ(class_with(Spoil::none), "uni");
      EXPECT_EQ(class_with(Spoil::cycle), "cyc");
      EXPECT_EQ(class_with(Spoil::clash), entry.name == "deep" ? "dcl" : "icl");
    }
  }
}

TEST(Families, AreSpoiltBehindTheWholePair) {
  EXPECT_EQ(make_generator("std6", {.sizes = Sizes(1), .spoil = Spoil::clash})->record(0),
            "h(f(x1), x0, x1) = h(f(g(x0, x0)), a, b)\t?\tgen=std6 n=1 spoil=clash");
  EXPECT_EQ(family_problem("std1", 2, Spoil::cycle), "h(f(x1, x2), x2) = h(f(y1, y2), k(y2))");
}

TEST(Families, FitTheLimitOnALineToTheByte) {
  for (const GeneratorEntry& entry : generators()) {
    if (!entry.is_family()) continue;
    for (const std::uint64_t n : {1, 3, 12}) {
      for (const Spoil spoil : {Spoil::none, Spoil::clash, Spoil::cycle}) {
        GeneratorOptions options{.sizes = Sizes(n), .spoil = spoil};
        options.max_line = make_generator(entry.name, options)->record(0).size();
        EXPECT_NO_THROW(make_generator(entry.name, options)) << entry.name;
        --options.max_line;
        EXPECT_THROW(make_generator(entry.name, options), std::invalid_argument) << entry.name;
      }
    }
    EXPECT_THROW(family_problem(entry.name, Generator::endless), std::invalid_argument);
  }
}

// The links that a unifier without path compression follows, if `binds_left` picks the direction.
std::size_t links_followed(std::uint64_t n, bool goes_backwards,
                           const std::function<bool(Variable, Variable)>& binds_left) {
  const Problem problem = problem_of(family_problem("chain", n));
  std::vector<Variable> links(problem.variable_count());
  std::iota(links.begin(), links.end(), 0);
  std::size_t followed = 0;
  const auto end_of = [&](Term term) {
    Variable variable = problem.variable(term);
    for (; links[variable] != variable; ++followed) variable = links[variable];
    return variable;
  };
  const Term count = problem.arity(0) - 1;
  for (Term done = 0; done < count; ++done) {
    const Term place = goes_backwards ? count - 1 - done : done;
    const Variable left = end_of(problem.next(1) + place);
    const Variable right = end_of(problem.right() + 2 + place);
    binds_left(left, right) ? links[left] = right : links[right] = left;
  }
  return followed;
}

TEST(Families, ChainIsQuadraticWhicheverWayItIsOriented) {
  constexpr std::uint64_t n = 200;
  for (const bool goes_backwards : {false, true}) {
    EXPECT_GT(links_followed(n, goes_backwards, [](auto, auto) { return true; }), n * n / 5);
    EXPECT_GT(links_followed(n, goes_backwards, [](auto, auto) { return false; }), n * n / 5);
  }
  EXPECT_GT(links_followed(n, false, std::less()), n * n / 5);
  EXPECT_GT(links_followed(n, false, std::greater()), n * n / 5);
}

}  // namespace
}  // namespace tenua::testing
