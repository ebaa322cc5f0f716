#include "tenua/sets.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "check/judge.hpp"
#include "run/watchdog.hpp"
#include "stream/lenient_reader.hpp"
#include "syntax/informal/marks.hpp"
#include "syntax/text/writer.hpp"
#include "unify/sets.hpp"

namespace tenua {
namespace {

// Runs search(SetOptions), which returns an outcome, under the limits.
template <class Search>
Outcome search_within(const Problem& problem, const SearchOptions& options, Search&& search) {
  const Algorithm* algorithm =
      options.algorithm.empty() ? &default_algorithm() : find_algorithm(options.algorithm);
  if (algorithm == nullptr) {
    throw std::invalid_argument(fmt::format("unknown algorithm '{}'", options.algorithm));
  }
  if (const std::string refusal = set_refusal(*algorithm, problem); !refusal.empty()) {
    throw std::invalid_argument(refusal);
  }
  SetOptions inner{.algorithm = algorithm, .minimal = options.minimal, .first = options.first};
  if (options.max_bytes > 0) inner.max_bytes = options.max_bytes;
  std::optional<Watchdog> watchdog;
  if (options.seconds > 0)
    inner.is_late = &watchdog.emplace(options.seconds).add_deadline().is_late();
  try {
    return search(inner);
  } catch (const OutOfTime&) {
    return Outcome::timeout;
  } catch (const OutOfMemory&) {
    return Outcome::limit;
  }
}

}  // namespace

AnswerSet unify_all(Problem& problem, const SearchOptions& options) {
  AnswerSet set;
  const std::uint32_t cells = problem.cell_count();
  const Outcome outcome = search_within(problem, options, [&](const SetOptions& inner) {
    find_unifiers(problem, set, inner);
    return set.outcome;
  });
  if (is_answer(outcome)) return set;
  problem.truncate(cells, problem.variable_count());
  return {outcome, true, {}};
}

AnswerSet match_all(Problem& problem, const SearchOptions& options) {
  problem.set_matching(true);
  return unify_all(problem, options);
}

Outcome for_each_member(Problem& problem, const std::function<bool(const Answer&)>& visit,
                        const SearchOptions& options) {
  if (problem.is_syntactic()) {
    const AnswerSet set = unify_all(problem, options);
    if (!set.members.empty()) visit(set.members.front());
    return set.outcome;
  }
  return search_within(problem, options, [&](const SetOptions& inner) {
    SetUnifier unifier(inner);
    unifier.start(problem);
    const std::uint32_t cells = problem.cell_count();
    Outcome outcome = Outcome::fail;
    Answer member;
    for (bool goes_on = true; goes_on && unifier.next(); outcome = Outcome::unified) {
      unifier.write(member);
      goes_on = visit(member);
      problem.truncate(cells, problem.variable_count());
    }
    return outcome;
  });
}

std::optional<std::string> count_minimal(Problem& problem, const SearchOptions& options) {
  std::optional<std::string> count;
  search_within(problem, options, [&](SetOptions inner) {
    inner.first = 0;
    count = count_unifiers(problem, inner);
    return Outcome::unasked;
  });
  return count;
}

SetCheck check_set(Problem& problem, const AnswerSet& set, CheckOptions options) {
  if (const std::string refusal = why_unjudgeable(problem, options); !refusal.empty()) {
    throw std::invalid_argument(refusal);
  }
  Judge judge(options);
  const Verdict verdict = judge.judge(problem, set);
  return {verdict, judge.finding().member, judge.finding().general_member, judge.witness()};
}

AnswerSet read_set(Problem& problem, std::string_view text) {
  AnswerSet set;
  if (problem.is_syntactic()) {
    assign_answer(set, read_answer(problem, text));
  } else {
    LenientReader reader({});
    reader.set_convention(settled_convention(problem));
    reader.read_set(text, problem, set);
  }
  return set;
}

std::string set_to_string(const Problem& problem, const AnswerSet& set) {
  Text text;
  TextWriter(settled_convention(problem)).write_set(problem, set, text);
  return text.str();
}

}  // namespace tenua
