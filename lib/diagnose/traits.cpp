#include "diagnose/traits.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <utility>
#include <vector>

#include "check/closure.hpp"
#include "stream/record.hpp"
#include "term/theory.hpp"

namespace tenua::diagnose {
namespace {

// No slip that is free of sizes needs more than these to show.
constexpr std::uint32_t modest_path = 8;
constexpr std::uint32_t modest_arity = 6;

// Robinson's algorithm without its two ways to fail, noting what it meets.
class Walk {
 public:
  Walk(const Problem& problem, bool goes_backwards, bool links_backwards)
      : problem_(problem),
        goes_backwards_(goes_backwards),
        links_backwards_(links_backwards),
        bindings_(problem.own_variables()) {}

  std::uint32_t run() {
    agenda_.emplace_back(problem_.left(), problem_.right());
    while (!agenda_.empty()) {
      const auto [given_left, given_right] = agenda_.back();
      agenda_.pop_back();
      const Term left = bindings_.resolve(problem_, given_left);
      const Term right = bindings_.resolve(problem_, given_right);
      const bool is_as_given = left == given_left && right == given_right;
      if (!is_as_given) bits_ |= trait::reuse;
      if (problem_.is_variable(left) || problem_.is_variable(right)) {
        bind(left, right);
      } else if (is_as_given || compared_.emplace(left, right).second) {
        decompose(left, right);
      }
    }
    return bits_;
  }

 private:
  void bind(Term left, Term right) {
    if (problem_.label(left) == problem_.label(right)) {
      bits_ |= trait::self_meeting;
      return;
    }
    const bool is_link = problem_.is_variable(left) && problem_.is_variable(right);
    const bool binds_right = is_link ? links_backwards_ : problem_.is_variable(right);
    const std::uint32_t side = binds_right ? trait::binds_right : trait::binds_left;
    bits_ |= is_link ? trait::link : side;
    if (binds_right) std::swap(left, right);
    for (Term at = right; (bits_ & trait::reuse) == 0 && at < problem_.next(right); ++at) {
      if (problem_.is_variable(at) && bindings_.is_bound(problem_.variable(at)))
        bits_ |= trait::reuse;
    }
    bindings_.bind(problem_.variable(left), right);
  }

  void decompose(Term left, Term right) {
    if (problem_.name(left) != problem_.name(right)) {
      bits_ |= trait::names_differ;
      if (problem_.size(left) + problem_.size(right) == 2) bits_ |= trait::constants_differ;
      const auto start = [&](Term term) {
        return problem_.spelling(problem_.name(term)).substr(0, 1);
      };
      if (start(left) == start(right)) bits_ |= trait::names_start_alike;
    }
    const auto first = static_cast<std::ptrdiff_t>(agenda_.size());
    for (Term one = left + 1, other = right + 1;
         one < problem_.next(left) && other < problem_.next(right);
         one = problem_.next(one), other = problem_.next(other)) {
      agenda_.emplace_back(one, other);
    }
    if (!goes_backwards_) std::reverse(agenda_.begin() + first, agenda_.end());
  }

  const Problem& problem_;
  bool goes_backwards_;
  bool links_backwards_;
  Substitution bindings_;
  std::vector<std::pair<Term, Term>> agenda_;
  std::set<std::pair<Term, Term>> compared_;
  std::uint32_t bits_ = 0;
};

std::uint32_t traits_of_laws(Laws laws) {
  return (is_commutative(laws) ? trait::commutative : 0) |
         (is_associative(laws) ? trait::associative : 0) | (laws == Laws::acu ? trait::unit : 0);
}

Traits written_traits(const Problem& problem) {
  Traits traits{.variables = problem.own_variables()};
  std::unordered_map<Name, std::uint32_t> arities;
  std::vector<Term> ends;
  for (Term term = 0; term < problem.own_cells(); ++term) {
    while (!ends.empty() && ends.back() <= term) ends.pop_back();
    ends.push_back(problem.next(term));
    traits.depth = std::max(traits.depth, static_cast<std::uint32_t>(ends.size()));
    const Name name = problem.name(term);
    if (problem.spelling(name).size() > 1) traits.bits |= trait::long_names;
    if (problem.is_variable(term)) {
      if (term >= problem.right()) traits.bits |= trait::right_variable;
      continue;
    }
    const std::uint32_t arity = problem.arity(term);
    traits.arity = std::max(traits.arity, arity);
    if (arities.try_emplace(name, arity).first->second != arity) traits.bits |= trait::overloaded;
  }
  for (const Declaration& declaration : problem.declarations()) {
    if (arities.contains(declaration.symbol)) traits.bits |= traits_of_laws(declaration.laws);
  }
  if (std::max(traits.depth, traits.variables) > modest_path) traits.bits |= trait::long_paths;
  if (traits.arity > modest_arity) traits.bits |= trait::wide;
  return traits;
}

bool repeats_bindable_variable(const Problem& problem) {
  std::set<Label> seen;
  for (Term term = 0; term < (problem.is_matching() ? problem.right() : problem.own_cells());
       ++term) {
    if (problem.is_variable(term) && !seen.insert(problem.label(term)).second) return true;
  }
  return false;
}

}  // namespace

Traits traits_of(std::string_view problem_text) {
  Record record;
  record.read(problem_text);
  const Problem& problem = record.problem();
  Traits traits = written_traits(problem);
  for (const bool goes_backwards : {false, true}) {
    for (const bool links_backwards : {false, true}) {
      traits.bits |= Walk(problem, goes_backwards, links_backwards).run();
    }
  }
  // Laws let any argument meet any other, which no one order shows.
  if ((traits.bits & (trait::commutative | trait::associative)) != 0 &&
      repeats_bindable_variable(problem)) {
    traits.bits |= trait::reuse;
    if (!problem.is_matching() && traits.has(trait::right_variable)) {
      traits.bits |= trait::link | trait::self_meeting | trait::cycle;
    }
  }
  Closure closure;
  closure.solve(problem);
  if (closure.find_cycle() != no_term) traits.bits |= trait::cycle;
  return traits;
}

}  // namespace tenua::diagnose
