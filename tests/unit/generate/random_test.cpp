#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <set>

#include "unit/generate/support.hpp"

namespace tenua::testing {
namespace {

// The classes of a pair straight from their definitions, as relations closed by brute force. With
// `looks_below_clashes`, clashing symbols of one arity have their arguments equated too.
class NaiveClassifier {
 public:
  NaiveClassifier(const Problem& problem, bool looks_below_clashes)
      : problem_(problem), looks_below_clashes_(looks_below_clashes) {
    for (Term term = 0; term < problem.own_cells(); ++term) colours_.push_back(term);
    for_each_two([&](Term one, Term other) {
      if (problem.is_variable(one) && problem.label(one) == problem.label(other)) join(one, other);
    });
    compare_sides();
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      for_each_two([&](Term one, Term other) {
        if (colours_[one] != colours_[other]) return;
        has_indirect_clash_ |= clash(one, other);
        for (const auto& [left, right] : arguments(one, other)) has_grown |= join(left, right);
      });
    }
  }

  [[nodiscard]] std::string name() const {
    return class_name(has_cycle(), has_direct_clash_, has_indirect_clash_);
  }

 private:
  template <class Visit>
  void for_each_two(Visit visit) const {
    for (Term one = 0; one < colours_.size(); ++one) {
      for (Term other = 0; other < one; ++other) visit(one, other);
    }
  }
  bool join(Term one, Term other) {
    const Term from = colours_[one];
    const Term to = colours_[other];
    std::replace(colours_.begin(), colours_.end(), from, to);
    return from != to;
  }
  [[nodiscard]] bool clash(Term one, Term other) const {
    return !problem_.is_variable(one) && !problem_.is_variable(other) &&
           problem_.label(one) != problem_.label(other);
  }
  [[nodiscard]] std::vector<std::pair<Term, Term>> arguments(Term one, Term other) const {
    std::vector<std::pair<Term, Term>> pairs;
    if (problem_.arity(one) != problem_.arity(other)) return pairs;
    if (clash(one, other) && !looks_below_clashes_) return pairs;
    ++other;
    for (const Term argument : problem_.arguments(one)) {
      pairs.emplace_back(argument, std::exchange(other, problem_.next(other)));
    }
    return pairs;
  }
  void compare_sides() {
    std::vector<std::pair<Term, Term>> positions{{problem_.left(), problem_.right()}};
    for (std::size_t next = 0; next < positions.size(); ++next) {
      const auto [left, right] = positions[next];
      has_direct_clash_ |= clash(left, right);
      if (problem_.is_variable(left) || problem_.is_variable(right)) join(left, right);
      for (const auto& pair : arguments(left, right)) positions.push_back(pair);
    }
  }
  // Heights settle unless a class lies inside itself.
  [[nodiscard]] bool has_cycle() const {
    std::vector<std::size_t> heights(colours_.size());
    for (std::size_t round = 0; round <= colours_.size(); ++round) {
      const std::vector<std::size_t> before = heights;
      for (Term term = 0; term < colours_.size(); ++term) {
        for (const Term argument : problem_.arguments(term)) {
          heights[colours_[term]] =
              std::max(heights[colours_[term]], heights[colours_[argument]] + 1);
        }
      }
      if (heights == before) return false;
    }
    return true;
  }

  const Problem& problem_;
  bool looks_below_clashes_;
  std::vector<Term> colours_;
  bool has_direct_clash_ = false;
  bool has_indirect_clash_ = false;
};

GeneratorOptions with_even_shares(std::string_view variables, Rnd2Options rnd2 = {}) {
  rnd2.variables = parse_variables(variables);
  rnd2.shares = {10, 10, 15, 10, 10, 15, 15, 15};
  return {.seed = 5, .rnd2 = rnd2};
}

TEST(NaiveClassifier, TellsTheTwoReadingsApart) {
  const Problem hidden_cycle = problem_of("f(x) = g(h(x))");
  EXPECT_EQ(NaiveClassifier(hidden_cycle, false).name(), "dcl");
  EXPECT_EQ(NaiveClassifier(hidden_cycle, true).name(), "cyc-dcl");
  const Problem behind_a_variable = problem_of("p(x, x) = p(f(y), g(f(y)))");
  EXPECT_EQ(NaiveClassifier(behind_a_variable, false).name(), "icl");
  EXPECT_EQ(NaiveClassifier(behind_a_variable, true).name(), "cyc-icl");
}

TEST(Rnd2, EachPairIsOfItsClassByEitherReading) {
  for (const GeneratorOptions& options :
       {with_even_shares("1"), with_even_shares("3"), with_even_shares("6"),
        with_even_shares("2", {.small_term_prob = 55, .const_prob = 10})}) {
    const auto generator = make_generator("rnd2", options);
    for (std::uint64_t i = 0; i < 500; ++i) {
      const std::string record = generator->record(i);
      const Problem problem = problem_of(record);
      ASSERT_EQ(NaiveClassifier(problem, false).name(), tag_of(record, "class")) << record;
      ASSERT_EQ(NaiveClassifier(problem, true).name(), tag_of(record, "class")) << record;
    }
  }
}

TEST(Rnd2, EachPairIsOfItsClassUnderExtremeOptions) {
  for (const auto* variables : {"1", "x,y,z", "X,Tail,_1,Größe", "40"}) {
    for (const Rnd2Options& rnd2 : std::vector<Rnd2Options>{
             {},
             {.max_depth_structure = 2, .max_depth_unifier = 2},
             {.max_depth_structure = 60, .max_depth_unifier = 2, .small_term_prob = 5},
             {.max_depth_unifier = 6, .small_term_prob = 45},
             {.small_term_prob = 99, .const_prob = 99, .clash_sym_prob = 1},
             {.const_prob = 0, .clash_sym_prob = 100}}) {
      const auto generator = make_generator("rnd2", with_even_shares(variables, rnd2));
      for (std::uint64_t i = 0; i < 400; ++i) {
        const std::string record = generator->record(i);
        const Problem problem = problem_of(record);
        ASSERT_EQ(class_of(problem), tag_of(record, "class")) << record;
        ASSERT_EQ(problem.variable_count(), parse_variables(variables).size()) << record;
        ASSERT_LT(depth_of(problem), rnd2.max_depth_structure + rnd2.max_depth_unifier) << record;
        ASSERT_EQ(text_of(problem), generator->problem(i));
      }
    }
  }
}

TEST(Rnd2, ClassesComeInTheirShares) {
  const auto generator = make_generator("rnd2");
  std::map<std::string, double> percent;
  for (std::uint64_t i = 0; i < 20'000; ++i)
    percent[tag_of(generator->record(i), "class")] += 0.005;
  for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
    EXPECT_NEAR(percent[std::string(pair_classes[kind].name)],
                static_cast<double>(Rnd2Options().shares[kind]), 1);
  }
}

TEST(Rnd2, MakesAClassOrRefusesTheOptions) {
  const std::vector<std::pair<Rnd2Options, std::string>> cases{
      {{.max_depth_unifier = 1}, "uni dcl icl dcl-icl"},
      {{.small_term_prob = 100}, "uni dcl icl dcl-icl"},
      {{.const_prob = 100}, "uni dcl icl dcl-icl"},
      {{.small_term_prob = 100, .const_prob = 0}, "uni dcl icl dcl-icl"},
      {{.clash_sym_prob = 0}, "uni icl cyc cyc-icl"},
      {{.variables = {"x"}, .max_depth_structure = 1}, "uni cyc"},
      {{.max_depth_structure = 1}, ""},
      {{.small_term_prob = 0}, ""},
      {{.max_depth_unifier = 40, .small_term_prob = 10}, ""}};
  for (auto [rnd2, expected] : cases) {
    std::string made;
    for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
      rnd2.shares = {};
      rnd2.shares[kind] = 100;
      try {
        const auto generator = make_generator("rnd2", {.rnd2 = rnd2});
        for (std::uint64_t i = 0; i < 100; ++i) {
          ASSERT_EQ(class_of(problem_of(generator->problem(i))), pair_classes[kind].name);
        }
        made.append(made.empty() ? "" : " ").append(pair_classes[kind].name);
      } catch (const std::invalid_argument&) {
        continue;
      }
    }
    EXPECT_EQ(made, expected);
  }
}

TEST(Rnd2, RefusesVariablesThatWouldNotReadBack) {
  for (const auto* text : {"", "0", "a", "x,x", "x,Y", "x,", "_", "x y", "1,2", "99999999999"}) {
    EXPECT_THROW(parse_variables(text), std::invalid_argument) << text;
  }
}

TEST(Rnd1, ObeysItsOptions) {
  const auto problems = [](Rnd1Options rnd1) {
    const auto generator = make_generator("rnd1", {.rnd1 = rnd1});
    std::vector<Problem> made;
    while (made.size() < 500) made.push_back(problem_of(generator->problem(made.size())));
    return made;
  };
  std::set<std::size_t> depths;
  for (const Problem& problem : problems({.max_depth = 4, .clash_prob = 0})) {
    depths.insert(depth_of(problem));
    EXPECT_THAT(class_of(problem), ::testing::Not(::testing::HasSubstr("dcl")));
  }
  EXPECT_THAT(depths, ::testing::ElementsAre(2, 3, 4));
  for (const Problem& problem : problems({.clash_prob = 100})) {
    EXPECT_THAT(text_of(problem), ::testing::ContainsRegex("b0815|t4711"));
  }
  for (const Problem& problem : problems({.var_prob = 100, .clash_prob = 0})) {
    for (const Term argument : problem.arguments(0)) EXPECT_TRUE(problem.is_variable(argument));
  }
  for (const Problem& problem : problems({.max_depth = 1})) EXPECT_EQ(problem.symbol_count(), 2);
}

TEST(Signature, NamesOfAnyKindReadBackAsSymbols) {
  const GeneratorOptions options{
      .signature =
          parse_signature("x/0,X/0, John/1,+/2,//2,\\+/1,_/0,007/0,it's/0,mod/0,[]/0,é/1,f/1:0"),
      .max_symbols = 4};
  std::set<std::string> symbols;
  for (const std::string& text : problems_of(*make_generator("all", options))) {
    const Problem problem = problem_of(text);
    for (Term term = 0; term < problem.own_cells(); ++term) {
      if (!problem.is_variable(term)) symbols.emplace(problem.spelling(problem.name(term)));
    }
  }
  EXPECT_THAT(symbols, ::testing::UnorderedElementsAre("x", "X", "John", "+", "/", "\\+", "'_'",
                                                       "7", "'it\\'s'", "mod", "'[]'", "é"));
  for (const auto* text : {"", "f", "f/", "/1", "f/x", "f/1:", "f/1,f/1", "f/1:0", "\x1b/0"}) {
    EXPECT_THROW(parse_signature(text), std::invalid_argument) << text;
  }
}

TEST(RandomGenerators, APairDependsOnTheSeedAndItsNumberAlone) {
  for (const auto* name : {"rnd1", "rnd2", "suite"}) {
    const auto forwards = make_generator(name, {.seed = 1});
    const auto backwards = forwards->clone();
    const auto other_seed = make_generator(name, {.seed = 2});
    std::map<std::uint64_t, std::string> records;
    std::size_t alike = 0;
    for (std::uint64_t i = 2200; i < 2700; ++i) {
      records[i] = forwards->record(i);
      alike += forwards->problem(i) == other_seed->problem(i) ? 1 : 0;
    }
    for (std::uint64_t i = 2700; i-- > 2200;) ASSERT_EQ(backwards->record(i), records[i]);
    EXPECT_LT(alike, 25) << name;
  }
}

}  // namespace
}  // namespace tenua::testing
