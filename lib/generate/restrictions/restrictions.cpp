#include "generate/restrictions/restrictions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "check/closure.hpp"
#include "generate/restrictions/encoding.hpp"
#include "generate/words.hpp"
#include "syntax/unicode.hpp"
#include "term/arity.hpp"

namespace tenua {
namespace {

constexpr std::array<std::string_view, 7> breach_names{
    "none", "signature", "no-cycles", "fixed-arity", "max-arity", "max-depth", "max-vars"};

void parse_assumption(std::string_view text, Restrictions& restrictions) {
  const std::string_view name = text.substr(0, text.find('='));
  const auto set_limit = [&](std::uint64_t& limit, std::uint64_t least) {
    const auto value = whole_number(text.substr(std::min(name.size() + 1, text.size())));
    if (!value || *value < least) {
      throw std::invalid_argument(fmt::format(
          "expected {}=N, with a whole number from {} up, found '{}'", name, least, excerpt(text)));
    }
    limit = *value;
  };
  if (text == breach_name(Breach::cycle)) {
    restrictions.has_no_cycles = true;
  } else if (text == breach_name(Breach::fixed_arity)) {
    restrictions.has_fixed_arity = true;
  } else if (name == breach_name(Breach::max_arity)) {
    set_limit(restrictions.max_arity, 0);
  } else if (name == breach_name(Breach::max_depth)) {
    set_limit(restrictions.max_depth, 1);
  } else if (name == breach_name(Breach::max_vars)) {
    set_limit(restrictions.max_vars, 0);
  } else {
    throw std::invalid_argument(
        fmt::format("expected no-cycles, fixed-arity, max-arity=N, max-depth=N or max-vars=N, "
                    "found '{}'",
                    excerpt(text)));
  }
}

// Whether each variable of that side occurs only once in the whole problem.
bool is_linear_side(const Problem& problem, Term side) {
  std::vector<std::uint32_t> uses(problem.own_variables());
  for (Term term = 0; term < problem.own_cells(); ++term) {
    if (problem.is_variable(term)) ++uses[problem.variable(term)];
  }
  for (Term term = side; term < problem.next(side); ++term) {
    if (problem.is_variable(term) && uses[problem.variable(term)] > 1) return false;
  }
  return true;
}

// The closure holds every equation that any order of solving can derive. Laws let other subterms
// meet, so there we rely on a linear side that shares no variable, which rules out every cycle.
bool may_meet_cycle(const Problem& problem) {
  if (problem.is_matching()) return false;
  if (!problem.is_syntactic()) {
    return !is_linear_side(problem, problem.left()) && !is_linear_side(problem, problem.right());
  }
  Closure closure;
  closure.solve(problem);
  return closure.find_cycle() != no_term;
}

}  // namespace

void parse_assumptions(std::string_view text, Restrictions& restrictions) {
  for (const std::string_view part : comma_separated(text)) parse_assumption(part, restrictions);
}

std::string_view breach_name(Breach breach) {
  return breach_names[static_cast<std::size_t>(breach)];
}

std::uint64_t solved_depth(const Problem& problem) {
  Substitution unifier;
  unifier.reset(problem.variable_count());
  if (problem.is_syntactic()) {
    Closure closure;
    closure.solve(problem);
    closure.unifier(unifier);
  }
  // 0 is unseen. A term on the path has 1 for the time being, which cuts a cycle.
  std::vector<std::uint32_t> depths(problem.own_cells());
  std::vector<std::pair<Term, bool>> path{{problem.left(), false}, {problem.right(), false}};
  while (!path.empty()) {
    const auto [term, is_entered] = path.back();
    path.pop_back();
    const Term value = problem.is_variable(term) ? unifier[problem.variable(term)] : no_term;
    if (is_entered) {
      if (value != no_term) depths[term] = depths[value];
      for (const Term argument : problem.arguments(term)) {
        depths[term] = std::max(depths[term], depths[argument] + 1);
      }
    } else if (depths[term] == 0) {
      depths[term] = 1;
      path.emplace_back(term, true);
      if (value != no_term) path.emplace_back(value, false);
      for (const Term argument : problem.arguments(term)) path.emplace_back(argument, false);
    }
  }
  // A cut cycle can make a subterm's figure too low for the terms above it.
  std::uint32_t deepest = 0;
  for (Term term = problem.own_cells(); term-- > 0;) {
    for (const Term argument : problem.arguments(term)) {
      depths[term] = std::max(depths[term], depths[argument] + 1);
    }
    deepest = std::max(deepest, depths[term]);
  }
  return deepest;
}

Breach breach_of(const Problem& problem, const Restrictions& restrictions) {
  if (restrictions.signature && !is_in_signature(problem, *restrictions.signature)) {
    return Breach::signature;
  }
  if (restrictions.has_no_cycles && may_meet_cycle(problem)) return Breach::cycle;
  if (restrictions.has_fixed_arity && find_arity_conflict(problem)) return Breach::fixed_arity;
  for (Term term = 0; term < problem.own_cells(); ++term) {
    if (problem.arity(term) > restrictions.max_arity) return Breach::max_arity;
  }
  if (restrictions.max_depth != Restrictions::unlimited &&
      solved_depth(problem) > restrictions.max_depth) {
    return Breach::max_depth;
  }
  return problem.own_variables() > restrictions.max_vars ? Breach::max_vars : Breach::none;
}

std::uint64_t LeftOut::total() const {
  return std::accumulate(counts_.begin(), counts_.end(), std::uint64_t{0});
}

std::string LeftOut::describe() const {
  std::string text;
  for (std::size_t reason = 0; reason < counts_.size(); ++reason) {
    if (counts_[reason] == 0) continue;
    text +=
        fmt::format("{}{} for {}", text.empty() ? "" : ", ", counts_[reason], breach_names[reason]);
  }
  return text;
}

}  // namespace tenua
