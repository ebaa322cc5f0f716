// Holds the tuned reader and writer to the general ones.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <random>

#include "generate/generator.hpp"
#include "stream/record.hpp"
#include "syntax/tuned/reader.hpp"
#include "term/forms.hpp"
#include "unify/unifier.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

// Everything that can be seen of a record.
std::string observe(Record& record, std::string_view line) {
  std::string seen;
  try {
    if (!record.read(line)) return "blank";
    seen = fmt::format("[{}] {} [{}] {}", record.answer_text(), record.answer_offset(),
                       record.tags(), record.tags_offset());
    for (const Tag& tag : record.tag_list()) seen += fmt::format(" <{}|{}>", tag.key, tag.value);
    Answer answer;
    record.read_answer(answer);
    const Problem& problem = record.problem();
    for (const auto& [variable, term] : answer.bindings)
      seen += fmt::format(" {}<-{}", variable, term);
    seen += fmt::format(" {} {} {} {} {} {}:", static_cast<int>(answer.outcome),
                        problem.equation_count(), problem.own_cells(), problem.own_variables(),
                        problem.variable_count(), record.is_answer_copyable());
    for (Term term = 0; term < problem.cell_count(); ++term) {
      seen += fmt::format(" {}/{}/{}", problem.spelling(problem.name(term)), problem.arity(term),
                          problem.size(term));
      if (problem.is_variable(term)) seen += fmt::format("#{}", problem.variable(term));
    }
  } catch (const SyntaxError& error) {
    seen += fmt::format(" error at {}: {}", error.offset(), error.what());
    if (seen.starts_with(" error")) return seen;
  }
  return seen + " " + std::string(record.problem_text());
}

class Twins {
 public:
  explicit Twins(Syntax syntax = Syntax::automatic)
      : tuned_({syntax}), general_({syntax, false, false}) {}
  void compare(const std::string& line) {
    ASSERT_EQ(observe(tuned_, line), observe(general_, line)) << line;
  }

 private:
  Record tuned_;
  Record general_;
};

bool is_taken(std::string_view line) {
  static Problem problem;
  static TunedReader reader(Syntax::automatic, problem);
  Text padded;
  return reader.read_problem((padded << line).view()).has_value();
}

std::string repeated(std::string_view piece, std::size_t count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

TEST(TunedReader, TakesOrdinaryLines) {
  for (const char* line : {"f(x, a) = f(b, y)", "f(X,a)=f(b,Y).", "x = 12, y = _z\t?\tk=v",
                           "Knows(x) = a_long_name(y)\t{}"}) {
    EXPECT_TRUE(is_taken(line)) << line;
  }
  EXPECT_TRUE(is_taken(family_problem("deep", 500, Spoil::none)));
  EXPECT_TRUE(is_taken(family_problem("std1", 500, Spoil::none)));
  for (const char* line : {"[X|(a+Y)] = [g(b)|Z].", "[x, [], 1] = a - b * c ^ d mod y\t?"})
    EXPECT_TRUE(is_taken(line)) << line;
  EXPECT_FALSE(is_taken("{x} = y"));
}

TEST(TunedReader, IgnoresWhatLiesBehindTheLine) {
  Twins twins;
  for (const char* line :
       {"f(a) = bbbbbb", "a = a", "x = f(a)", "x = f", "x = a\t?\tk=v w=z", "x = a\t?\tk=v"})
    twins.compare(line);
}

TEST(TunedReader, AgreesOnEveryShortString) {
  const std::string_view alphabet = "fx(), =";
  Twins twins;
  std::vector<std::string> lines{""};
  for (std::size_t next = 0; next < lines.size() && !HasFailure(); ++next) {
    const std::string middle = lines[next];
    twins.compare("f(" + middle + "x)");
    twins.compare(middle);
    for (const char byte : middle.size() < 5 ? alphabet : "") lines.push_back(middle + byte);
  }
}

TEST(TunedReader, AgreesOnEveryShortRunOfOperatorsAndBrackets) {
  const std::vector<std::string> tokens{"x", "f(", "(", ")", "[", "]", ",", "|", "-", "^", "="};
  Twins twins;
  std::vector<std::pair<std::string, int>> runs{{"", 0}};
  for (std::size_t next = 0; next < runs.size() && !HasFailure(); ++next) {
    const auto [run, length] = runs[next];
    for (const std::string& line : {"[a" + run + "] = y", "a" + run + "b"}) {
      if (is_taken(line)) twins.compare(line);
    }
    for (std::size_t token = 0; length < 4 && token < tokens.size(); ++token)
      runs.emplace_back(run + tokens[token], length + 1);
  }
}

// A term with every kind of operator, in brackets or not, so that some are in conflict.
std::string random_infix(std::mt19937& random, std::size_t rounds) {
  const std::vector<std::string> shapes{
      "#+#",     "# - #",  "#*#",     "# mod #", "#^#",     "#:#",   "(#;#)",
      "#**#",    "(#->#)", "(#)",     "-#",      "[#]",     "[#|#]", "g(#)",
      "f(#, #)", "(#,#)",  "[#,#|#]", "[#, #]",  "f(#:-#)", "(#<#)", "( # )"};
  const std::vector<std::string> leaves{"X", "Y1", "a", "[]", "1", "_z", "a_long_constant", "Foo"};
  std::string term = "#";
  for (std::size_t hole = 0; hole != std::string::npos; hole = term.find('#')) {
    const std::size_t later = term.find('#', random() % term.size());
    const std::vector<std::string>& fillings = rounds > 0 ? shapes : leaves;
    term.replace(later != std::string::npos ? later : hole, 1,
                 fillings[random() % fillings.size()]);
    rounds -= rounds > 0 ? 1 : 0;
  }
  return term;
}

TEST(TunedReader, AgreesOnListsAndOperators) {
  std::mt19937 random(1);
  Twins twins;
  std::size_t taken = 0;
  for (std::size_t index = 0; index < 3000 && !HasFailure(); ++index) {
    const std::string line = random_infix(random, index % 9) + " = " +
                             random_infix(random, index % 5) +
                             (index % 2 == 0 ? "." : "\t{X <- g(Y1)}");
    taken += is_taken(line) ? 1 : 0;
    twins.compare(line);
  }
  EXPECT_GT(taken, 500U);
  for (std::size_t count = 0; count < 300 && !HasFailure(); count += count < 70 ? 1 : 23) {
    twins.compare(repeated("[", count) + "x" + repeated("]", count) + " = a+y.");
    twins.compare("f(" + repeated("a,", count) + "[]) = [" + repeated("b, ", count) + "y]");
    twins.compare("x = [a]" + repeated(" ", count) + "+ y" +
                  repeated("-1", count % 23 == 0 ? 23 * count : count));
  }
}

TEST(TunedReader, AgreesWhereverAWindowEnds) {
  Twins twins;
  for (std::size_t length = 1; length < 140 && !HasFailure(); ++length) {
    const std::string name(length, 'n');
    twins.compare(
        fmt::format("{0}(x, g(y)) = f(a,b)\t{{x <- g({0}), y<-a}}\t{0}=1 k={0} z=", name));
    twins.compare("f(" + repeated("a,", length) + "x) = " + repeated("g(", length) + "y" +
                  repeated(")", length));
    twins.compare(repeated("g(", length) + "y" + repeated(")", length + 1) + " = g(a");
    twins.compare(repeated("x = a, ", length / 4) + name.substr(0, length % 9 + 1) + " = b\t?\t" +
                  repeated("a=b ", length / 2) + "c=d");
  }
  for (const std::size_t arity : {254, 255, 256, 257, 5000})
    twins.compare(family_problem("std1", arity, Spoil::none));
}

TEST(TunedReader, AgreesOnDamagedRecordsInEverySyntax) {
  const std::vector<std::string> pieces{
      "(",  ")", ",", " ", "=", ".", "\t",  "_", "X", "x",  "Foo",  "0",  "07", "mod",
      "<-", "<", "-", "{", "}", "?", "\t+", "é", "%", "\"", "\x01", "z9", "X(", ", y = "};
  const auto generator = make_generator("rnd1", {});
  std::mt19937 random(1);
  for (const Syntax syntax : {Syntax::automatic, Syntax::tenua, Syntax::prolog}) {
    Twins twins(syntax);
    for (std::uint64_t index = 0; index < 8000 && !HasFailure(); ++index) {
      std::string line = generator->problem(index) + "\t{x1 <- g(x2, _new), x3 <- a}\tk=v n=1";
      if (index % 2 == 0) std::replace(line.begin(), line.end(), 'x', 'X');
      for (std::size_t edits = index % 3; edits > 0; --edits) {
        const std::size_t place = random() % line.size();
        const std::size_t removed = random() % 2;
        line.replace(place, removed, random() % 4 == 0 ? "" : pieces[random() % pieces.size()]);
      }
      twins.compare(line);
    }
  }
}

TEST(TunedWriter, WritesWhatTheGeneralOneDoesOrNothing) {
  std::vector<std::string> lines{"x = x", "x = a_name_of_more_than_sixteen_bytes(y), y = 12"};
  for (const char* name : {"rnd1", "rnd2"}) {
    const auto generator = make_generator(name, {});
    for (std::uint64_t index = 0; index < 2000; ++index) lines.push_back(generator->problem(index));
  }
  for (std::size_t n = 1; n < 70; ++n) {
    for (const char* family : {"std2", "std5", "std6", "chain"})
      lines.push_back(family_problem(family, n, Spoil::none));
    lines.push_back("x = f(" + repeated("a, ", n) + "g(y)), y = " + repeated("g(", n) + "a" +
                    repeated(")", n));
  }
  std::mt19937 random(2);
  Record trial;
  while (lines.size() < 5500) {
    const std::string line =
        "f(X, Y1) = f(" + random_infix(random, 3) + ", " + random_infix(random, 2) + ")";
    if (!observe(trial, line).starts_with(" error")) lines.push_back(line);
  }
  Record record;
  const auto unifier = default_algorithm().make({});
  std::size_t written = 0;
  for (const std::string& line : lines) {
    record.read(line);
    Substitution substitution;
    Text tuned;
    if (unifier->unify(record.problem(), substitution) != Outcome::unified) continue;
    if (!record.try_to_write(substitution, Extent::endless, tuned)) {
      ASSERT_EQ(tuned.view(), "");
      continue;
    }
    Answer answer;
    Former().shape(record.problem(), substitution, Form::automatic, Extent::endless, answer);
    ASSERT_EQ(tuned.view(), text_of(record.problem(), answer)) << line;
    ++written;
  }
  EXPECT_GT(written, 2500U);
}

}  // namespace
}  // namespace tenua::testing
