// Records with declarations, matching and sets: their reader and writer, and the checker behind
// them.
#include "unify/sets.hpp"

#include "explain/record_judge.hpp"
#include "syntax/unicode.hpp"
#include "targets.hpp"

namespace tenua::fuzz {
namespace {

constexpr CheckOptions hasty_check{.minimal = true, .seconds = 0.2, .max_bytes = 1U << 24U};

bool is_accepted(Verdict verdict) { return verdict == Verdict::ok || verdict == Verdict::unknown; }

// The algorithms and the checker solve a small problem each in their own way.
void require_agreement(Problem& problem, std::string_view line) {
  constexpr std::size_t most_members = 50;
  AnswerSet set;
  Judge judge(hasty_check);
  judge.solve(problem, set, most_members);
  require(!is_answer(set.outcome) || !set.is_complete || is_accepted(judge.judge(problem, set)),
          "the checker accepts its own set", line);
  CheckOptions lenient = hasty_check;
  lenient.minimal = false;
  try {
    find_unifiers(problem, set, {.first = most_members, .max_bytes = hasty_check.max_bytes});
  } catch (const OutOfMemory&) {
    return;
  }
  require(is_accepted(Judge(lenient).judge(problem, set)), "the checker accepts fast's set", line);
}

}  // namespace

void sets(std::string_view input) {
  constexpr std::uint32_t small_problem = 24;
  const std::string_view line = input.substr(0, input.find('\n'));
  Record record;
  RecordJudge judge(hasty_check);
  Verdict verdict = Verdict::ok;
  try {
    if (!record.read(line) || record.problem().is_syntactic()) return;
    verdict = judge.judge(record);
  } catch (const SyntaxError& error) {
    return require(error.offset() <= line.size(), "an error lies in the line", error.what());
  }

  Text written;
  judge.write_answer(record, written << record.problem_text() << '\t');
  require(is_printable(written.view()), "a record is printable", written.view());
  if (verdict != Verdict::ok) {
    require(judge.explain(record).headline.starts_with(verdict_name(verdict)),
            "an explanation names its verdict", line);
  }

  Record again;
  again.read(written.view());
  require(theory_of(again.problem()) == theory_of(record.problem()) &&
              again.problem().is_matching() == record.problem().is_matching(),
          "the laws read back the same", written.view());
  const Verdict second = judge.judge(again);
  require(second == verdict || second == Verdict::unknown || verdict == Verdict::unknown,
          "a record that is written anew keeps its verdict", written.view());
  if (again.problem().symbol_count() <= small_problem) require_agreement(again.problem(), line);
}

}  // namespace tenua::fuzz
