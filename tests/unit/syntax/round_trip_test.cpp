// Properties of random terms, with names that are as awkward as can be.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <array>

#include "stream/lenient_reader.hpp"
#include "syntax/convention.hpp"
#include "syntax/spelling.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

constexpr auto atoms = std::to_array<std::string_view>(
    {"a",   "f", "x",  "Y1", "John", "_u", "mod", "-",     "+",   "\\+", "=", ":-",
     "?-",  "^", ",",  "|",  ";",    "!",  "{}",  "[]",    "[|]", "#",   "%", "",
     "a b", "'", "\\", "\t", "1",    ".",  "é",   "Ωmega", "/*",  "=?"});
constexpr auto literals =
    std::to_array<std::string_view>({"0", "-1", "2.5", "-1.0e+100", "[]", "\"s\"", "\"\""});
constexpr auto variables =
    std::to_array<std::string_view>({"x", "y_1", "X", "Foo", "_G", "not a name"});

// Every sequence of choices spells some problem, so RapidCheck can shrink one freely.
Problem problem_from(const std::vector<std::uint16_t>& choices) {
  Problem problem;
  std::size_t used = 0;
  const auto choose = [&](std::size_t count) {
    return used < choices.size() ? choices[used++] % count : 0;
  };
  const auto equations = static_cast<std::uint32_t>(1 + choose(2));
  std::vector<std::pair<Term, std::uint32_t>> open;
  for (std::uint32_t sides = 0; sides < 2 * equations;) {
    const std::size_t kind = choose(8);
    if (kind >= 3) {
      const auto arity = static_cast<std::uint32_t>(std::array{1, 1, 2, 2, 3}[kind - 3]);
      const Name name = problem.intern(atom_spelling(atoms[choose(atoms.size())]));
      open.emplace_back(problem.open(problem.symbol(name, arity)), arity);
      continue;
    }
    if (kind == 0) problem.add_constant(problem.intern(atom_spelling(atoms[choose(atoms.size())])));
    if (kind == 1) problem.add_constant(problem.intern(literals[choose(literals.size())]));
    if (kind == 2)
      problem.add_variable(
          problem.variable_named(problem.intern(variables[choose(variables.size())])));
    for (; !open.empty() && --open.back().second == 0; open.pop_back())
      problem.close(open.back().first);
    sides += open.empty() ? 1 : 0;
  }
  problem.finish(equations);
  return problem;
}

bool is_same(const Problem& one, const Problem& other) {
  bool same = one.own_cells() == other.own_cells();
  for (Term term = 0; same && term < one.own_cells(); ++term) {
    same = one.is_variable(term) == other.is_variable(term) &&
           one.arity(term) == other.arity(term) &&
           one.spelling(one.name(term)) == other.spelling(other.name(term));
  }
  return same;
}

template <class Property>
void expect_always(Property&& property) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 5000;
  parameters.maxSize = 60;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << message.str();
}

TEST(RoundTrip, AWrittenProblemReadsBackTheSameUnderAuto) {
  expect_always([](const std::vector<std::uint16_t>& choices) {
    Problem problem = problem_from(choices);
    const std::string text = text_of(problem, settle_convention(problem));
    RC_LOG(text);
    RC_ASSERT(is_same(problem, problem_of(text)));
  });
}

TEST(RoundTrip, AProblemReadsBackTheSameWithMarksAndInEachNotationOfItsOwn) {
  expect_always([](const std::vector<std::uint16_t>& choices, std::uint8_t pick) {
    const Syntax syntax =
        std::array{Syntax::marked, Syntax::ml, Syntax::haskell, Syntax::lisp}[pick % 4];
    Problem problem = problem_from(choices);
    TextWriter writer(syntax);
    writer.name_variables(problem);
    Text text;
    writer.write_problem(problem, text);
    RC_LOG(text.str());
    Problem again;
    RecordOptions options{.syntax = syntax == Syntax::marked ? Syntax::automatic : syntax};
    if (syntax == Syntax::marked) options.variables.add("none");
    LenientReader(options).read_problem(text.view(), again);
    RC_ASSERT(is_same(problem, again));
  });
}

TEST(RoundTrip, AWrittenAnswerReadsBackTheSameInItsConvention) {
  expect_always([](const std::vector<std::uint16_t>& choices, bool is_prolog, bool is_triangular) {
    const Syntax convention = is_prolog ? Syntax::prolog : Syntax::tenua;
    Problem problem = problem_from(choices);
    name_variables_for(convention, problem);
    Answer answer{Outcome::unified, is_triangular, {}};
    for (const auto& [left, right] : problem.equations()) {
      answer.bindings.push_back({problem.fresh_variable(), left});
      answer.bindings.push_back({problem.fresh_variable(), right});
    }
    const std::string text = text_of(problem, answer, convention);
    RC_LOG(text);
    Answer again;
    TextReader(convention).read_answer(text, problem, again);
    RC_ASSERT(again.triangular == is_triangular);
    RC_ASSERT(again.bindings.size() == answer.bindings.size());
    for (std::size_t index = 0; index < again.bindings.size(); ++index) {
      RC_ASSERT(again.bindings[index].variable == answer.bindings[index].variable);
      RC_ASSERT(equal(problem, again.bindings[index].term, answer.bindings[index].term));
    }
  });
}

}  // namespace
}  // namespace tenua::testing
