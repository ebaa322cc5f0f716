// Holds the tuned reader of sums and the tuned writer of members to the general ones.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <random>

#include "generate/generator.hpp"
#include "stream/record.hpp"
#include "syntax/tuned/member_writer.hpp"
#include "syntax/tuned/reader.hpp"
#include "unify/sets.hpp"
#include "unit/support.hpp"

namespace tenua::testing {
namespace {

std::string seen_of_sums(Record& record, std::string_view line) {
  try {
    if (!record.read(line)) return "blank";
  } catch (const SyntaxError& error) {
    return fmt::format("error at {}: {}", error.offset(), error.what());
  }
  const Problem& problem = record.problem();
  std::string seen = fmt::format("{}|{}|{}|{}", record.problem_text(), text_of(problem),
                                 record.answer_text(), record.tags());
  for (Term term = 0; term < problem.cell_count(); ++term) {
    seen += fmt::format(" {}/{}/{}", problem.spelling(problem.name(term)), problem.size(term),
                        problem.is_variable(term) ? problem.variable(term) : no_term);
  }
  return seen;
}

std::unique_ptr<Generator> planted_under(std::string_view theory, bool is_matching) {
  GeneratorOptions options;
  options.theory = theory;
  options.is_matching = is_matching;
  return make_generator("planted", options);
}

TEST(SumReader, TakesOrdinaryLines) {
  Problem problem;
  const auto reader = std::make_unique<TunedReader>(Syntax::automatic, problem);
  for (const std::string_view line : {"ac(+), c(k) |- k(x + a, y) = (a+b) * c, x = 0",
                                      "a(p) |- p(x, y) <=? p(a, b, c)", "f(x) <=? f(a)"}) {
    Text padded;
    EXPECT_EQ(reader->read_sums((padded << line).view()), line.size()) << line;
  }
}

TEST(SumReader, AgreesOnDamagedLines) {
  const std::vector<std::string> pieces{"(", ")", ",", " ",  "=", "<=?", "+",    "*",  "\t",  "\t?",
                                        "x", "p", "e", "07", "X", "_",   " |- ", "p(", "mod", "."};
  std::mt19937 random(1);
  Record tuned;
  Record general({Syntax::automatic, false, false});
  for (const bool is_matching : {false, true}) {
    const auto generator = planted_under("ac(+), c(*), acu(p, e), c(k)", is_matching);
    for (std::uint64_t index = 0; index < 900 && !HasFailure(); ++index) {
      std::string line = generator->problem(index);
      for (std::uint64_t damage = index % 3; damage > 0; --damage) {
        const std::size_t place = random() % (line.size() + 1);
        const std::size_t length = random() % 3;
        line.replace(place, length, random() % 4 == 0 ? "" : pieces[random() % pieces.size()]);
      }
      EXPECT_EQ(seen_of_sums(tuned, line), seen_of_sums(general, line)) << line;
    }
  }
}

TEST(MemberWriter, WritesWhatTheGeneralWriterDoes) {
  Record record;
  MemberWriter writer;
  for (const char* theory : {"ac(+), acu(*, 1)", "ac(p), c(-)", "ac(^), ac(**)", "c(+), ac(;)",
                             "acu(mod, []), ac('A b')"}) {
    const auto generator = planted_under(theory, false);
    for (std::uint64_t index = 0; index < 100 && !HasFailure(); ++index) {
      record.read(generator->problem(index));
      TextWriter& general = record.writer();
      AnswerSet set;
      find_unifiers(record.problem(), set, {.first = 20});
      Text expected;
      Text found;
      writer.start(record.problem(), general);
      for (const Answer& member : set.members) {
        general.write_member(record.problem(), member, expected.empty(), expected);
        writer.write(member, found.empty(), found);
      }
      EXPECT_EQ(found.view(), expected.view());
    }
  }
}

}  // namespace
}  // namespace tenua::testing
