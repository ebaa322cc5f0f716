// Matching, and unification modulo C, AC and ACU, where the answer is a set. tenua(3) is the
// manual.
//
//   tenua::Problem problem = tenua::read_problem("ac(+) |- x + y = a + b");
//   const tenua::AnswerSet set = tenua::unify_all(problem);
//   std::cout << tenua::set_to_string(problem, set);  // {x <- a, y <- b} | {x <- b, y <- a}
//
// Each function also takes a syntactic problem, whose unifier is a set of one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "tenua/tenua.hpp"

namespace tenua {

// A search throws std::invalid_argument if the algorithm is unknown or does not take the problem.
struct SearchOptions {
  std::string algorithm{};      // a value of --algo, or empty for the default
  bool minimal = false;         // no member may be an instance of another
  std::uint64_t first = 0;      // stop after this many members; 0 is never
  double seconds = 0;           // past this, the outcome is timeout; 0 is no limit
  std::uint64_t max_bytes = 0;  // past this, the outcome is limit; 0 is no limit
};

// A complete set of unifiers, or of matchers for a matching problem. The members' terms are added
// to the problem's arena.
AnswerSet unify_all(Problem& problem, const SearchOptions& options = {});
// Makes it a matching problem first, as --match does.
AnswerSet match_all(Problem& problem, const SearchOptions& options = {});

// Gives the members to `visit` one at a time, until it returns false. A member's terms last only
// until then, so memory does not grow with their number. Returns the outcome of the set so far.
Outcome for_each_member(Problem& problem, const std::function<bool(const Answer&)>& visit,
                        const SearchOptions& options = {});

// The size of a minimal set, in decimal, since it may outgrow 64 bits. Nothing past a limit.
std::optional<std::string> count_minimal(Problem& problem, const SearchOptions& options = {});

struct SetCheck {
  Verdict verdict = Verdict::unknown;
  // The member at fault, from 0: after not_unifier, cyclic, redundant, or a variable bound twice.
  std::size_t member = 0;
  std::size_t general_member = 0;  // after redundant: the one of which that is an instance
  // After incomplete or missed: a unifier that the set lacks. If it is exponentially large, the
  // constant `...` stands for what is left out.
  Answer witness{};
};

// Throws std::invalid_argument for unification under a(f), or with laws over infinite trees.
SetCheck check_set(Problem& problem, const AnswerSet& set, CheckOptions options = {});

// Column 2 of a record. read_set() throws SyntaxError.
AnswerSet read_set(Problem& problem, std::string_view text);
std::string set_to_string(const Problem& problem, const AnswerSet& set);

}  // namespace tenua
