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
  Problem problem;
  Text padded;
  return std::make_unique<TunedReader>(Syntax::automatic, problem)
      ->read_problem((padded << line).view())
      .has_value();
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
  EXPECT_FALSE(is_taken("[x] = y"));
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
  EXPECT_GT(written, 2000U);
}

}  // namespace
}  // namespace tenua::testing
