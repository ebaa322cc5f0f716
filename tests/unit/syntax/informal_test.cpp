// Problems and answers as people write them. The examples are tables in tests/data.
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <fstream>
#include <map>
#include <sstream>

#include "targets.hpp"
#include "tenua/sets.hpp"

namespace tenua::testing {
namespace {

using Row = std::vector<std::string>;

std::vector<Row> rows_of_table(const std::string& name, std::size_t columns) {
  std::ifstream file(TENUA_TEST_DATA "/" + name);
  std::vector<Row> rows;
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line[0] == '#') continue;
    std::istringstream cells(line);
    Row& row = rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) row.push_back(cell);
    EXPECT_EQ(row.size(), columns) << line;
    row.resize(columns);
  }
  EXPECT_GT(rows.size(), 20U) << name;
  return rows;
}

ReadOptions read_options_of(const std::string& typed) {
  ReadOptions options;
  std::istringstream words(typed);
  for (std::string name, value; words >> name >> value;) {
    if (name == "--syntax") options.syntax = value;
    if (name == "--vars") options.variables = value;
    if (name == "--slash") options.slash = value;
  }
  return options;
}

// With the answer "-" the outcome, with "=" the problem in plain form, and else the verdict.
std::string result_of_typing(const std::string& options, const std::string& problem,
                             const std::string& answer) {
  const bool is_asked = answer == "-" || answer == "=";
  try {
    ParsedRecord record =
        read_record(is_asked ? problem : problem + "\t" + answer, read_options_of(options));
    if (answer == "=") return to_string(record.problem);
    if (!is_asked) return std::string(verdict_name(check(record.problem, record.answer)));
    const Answer found = unify(record.problem);
    return found.outcome == Outcome::unified ? "unifiable" : to_string(record.problem, found);
  } catch (const SyntaxError& error) {
    return std::string("refused: ") + error.what();
  }
}

TEST(Informal, EverydayFormsHaveTheirResults) {
  for (const char* table : {"typed.tsv", "spellings.tsv"}) {
    for (const Row& row : rows_of_table(table, 4)) {
      EXPECT_EQ(result_of_typing(row[0], row[1], row[2]), row[3]) << row[1] << '\t' << row[2];
    }
  }
}

// A row has a refused line, the cure that its message names, and the line with that cure applied.
TEST(Informal, EachRefusalNamesACureThatWorks) {
  for (const Row& row : rows_of_table("refusals.tsv", 8)) {
    const std::string refusal = result_of_typing(row[0], row[1], row[2]);
    EXPECT_THAT(refusal, ::testing::StartsWith("refused: expected ")) << row[1];
    EXPECT_THAT(refusal, ::testing::HasSubstr(row[3])) << row[1];
    const auto cured = [&](std::size_t column) {
      return row[column + 4].empty() ? row[column] : row[column + 4];
    };
    EXPECT_EQ(result_of_typing(cured(0), cured(1), cured(2)), row[7]) << row[1];
  }
}

TEST(Informal, SetsAreReadAndWrittenInTheProblemsNotation) {
  Problem problem = read_problem("c(*) |- 'a * 'b ~ int * int list");
  const AnswerSet set = read_set(problem, "{int/'a, int list/'b} | ...");
  EXPECT_EQ(check_set(problem, set).verdict, Verdict::ok);
  EXPECT_EQ(set_to_string(problem, set), "{'a <- int, 'b <- int list} | ...");
}

std::string times(std::size_t count, std::string_view text) {
  std::string result;
  for (; count > 0; --count) result += text;
  return result;
}

TEST(Informal, DepthAndWidthAreNoLimit) {
  constexpr std::size_t size = 50'000;
  const auto nested = [&](std::string_view before, std::string_view leaf, std::string_view after) {
    return times(size, before) + std::string(leaf) + times(size, after);
  };
  const std::vector<Row> rows = {
      {"auto", "?x and " + nested("F(", "A", ")")},
      {"auto", "x ~ " + nested("a → ", "b", "")},
      {"auto", "{x" + times(size, " = a") + "}"},
      {"ml", "'a = " + nested("(", "int", " * int) list")},
      {"haskell", "a = " + nested("Maybe [(", "Int", ", b)]")},
      {"haskell", "a = m" + times(size, " Int")},
      {"lisp", "(unify '?x '" + nested("(f ", "a", ")") + ")"},
      {"lisp", "(unify '?x '(" + times(size, "a ") + "))"},
  };
  for (const Row& row : rows) {
    Problem problem = read_problem(row[1], row[0]);
    EXPECT_GT(problem.own_cells(), size);
    const std::string answer = to_string(problem, unify(problem));
    Problem again = read_problem(to_string(problem));
    EXPECT_EQ(check(again, read_answer(again, answer)), Verdict::ok) << row[1].substr(0, 30);
  }
}

// Lines of a grammar whose rules are `name:alternative`, with <name> for a part. The choices pick
// alternatives, and now and then a stray token, so that many lines are right and many nearly so.
std::string line_from(const std::vector<std::uint16_t>& choices, const Row& terms) {
  static const std::map<char, Row> rules = {
      {'L', {"<P>", "<P>\t<A>", "<P>.\t<A>", "<I><P>\t<A>"}},
      {'I', {"1. ", "(a) ", "?- ", "24 ?- ", "- ", "c(*) |- "}},
      {'P',
       {"<T> = <T>", "<T> = <T>, <P>", "{<P>}", "<T>, <T>", "<T> ~ <T>", "<T> and <T>",
        "unify(<T>, <T>)", "(unify '<T> '<T>)", "<T> = <P>", "<T> <=? <T>", "<T>=?<T>"}},
      {'A', {"FAIL", "{<B>}", "[<B>]", "<B>.", "θ = {<B>}", "true", "no", "((<T> . <T>))", "{}"}},
      {'B', {"<V> <- <T>", "<V>/<T>", "<T>/<V>", "<V> = <T>", "<V> ↦ <T>", "<B>, <B>"}},
  };
  static const Row strays = {"(", ")", "'", "?",  " ", "\t", ".",
                             "|", ";", "%", "\"", "-", "’",  "`"};
  const Row variables(terms.begin(), terms.begin() + 3);
  std::string line = "<L>";
  auto choice = choices.begin();
  for (std::size_t at = 0; at + 2 < line.size();) {
    if (line[at] != '<' || line[at + 2] != '>') {
      ++at;
      continue;
    }
    const char name = line[at + 1];
    const Row& row = name == 'T' ? terms : name == 'V' ? variables : rules.at(name);
    const std::size_t number = choice == choices.end() ? 0 : *choice++;
    constexpr std::size_t rarely = 61;
    const std::string stray = number % rarely == 60 ? strays[number / rarely % strays.size()] : "";
    line.replace(at, 3, row[number % row.size()] + stray);
  }
  return line;
}

// The properties are those of the fuzzer's target. The first three terms are variables.
void expect_properties(void (*target)(std::string_view), const Row& terms) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 500;
  const auto property = [&] {
    const auto choices = *rc::gen::container<std::vector<std::uint16_t>>(
        16, rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint16_t>()));
    const std::string line = line_from(choices, terms);
    RC_LOG(line);
    target(line);
  };
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

TEST(Informal, StrictLinesKeepTheirMeaningAndOthersReadBack) {
  expect_properties(fuzz::lenient_forms, {"x", "y", "_", "a", "f(<T>)", "g(<T>, <T>)", "[<T>|<T>]",
                                          "<T> / <T>", "- <T>", "(<T> -> <T>)", "1", "'b c'"});
  expect_properties(fuzz::lenient_forms, {"X", "?x", "x'", "x", "John", "s", "P(<T>, <T>)",
                                          "f(<T>)", "<T> → <T>", "- <T>", "and", "_1", "α", "'a"});
}

TEST(Informal, MlReadsBack) {
  expect_properties(fuzz::ml_types,
                    {"'a", "'b", "''c", "int", "_", "s", "<T> list", "<T> -> <T>", "<T> * <T>",
                     "(<T>, <T>) Map.t", "(<T>)", "`a b`", "'mod", "3"});
}

TEST(Informal, HaskellReadsBack) {
  expect_properties(fuzz::haskell_types,
                    {"a", "b'", "t1", "Int", "_", "Maybe <T>", "m <T>", "<T> -> <T>", "[<T>]",
                     "(<T>, <T>)", "(<T>)", "()", "[]", "(->)", "(,)", "`f`", "x"});
}

TEST(Informal, LispReadsBack) {
  expect_properties(fuzz::lisp_lists,
                    {"?x", "?Y", "?a-b", "a", "A", "nil", "()", "(<T>)", "(<T> <T>)", "(<T> . <T>)",
                     "#(f <T>)", "|a B|", "|a|", "+", "-1", "_.0", "s", "\"s\""});
}

}  // namespace
}  // namespace tenua::testing
