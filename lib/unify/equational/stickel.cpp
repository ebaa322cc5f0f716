#include "unify/equational/stickel.hpp"

#include <algorithm>
#include <optional>

#include "unify/harness.hpp"

namespace tenua::modulo {
namespace {

// The ways to give values to the unknowns of one side, each with the sum that it makes.
struct Assignments {
  explicit Assignments(Probe& probe) : values(probe), sums(probe.memory()) {}
  Basis values;
  Vector<std::pair<std::int64_t, std::uint32_t>> sums;  // with the place in `values`, sorted
};

// In a minimal solution, the unknowns of one side add up to no more than the greatest coefficient
// of the other (Lambert 1987). So an assignment is a sorted list of at most that many columns.
void list_assignments(const Matrix& matrix, std::int64_t sign, Probe& probe, Assignments& found) {
  const auto coefficient = [&](std::uint32_t column) { return sign * matrix.column(column)[0]; };
  std::int64_t most = 0;
  for (std::uint32_t column = 0; column < matrix.columns; ++column) {
    most = std::max(most, -coefficient(column));
  }
  Vector<Basis::Entry> chosen(probe.memory());
  std::int64_t total = 0;
  std::int64_t sum = 0;
  for (std::uint32_t column = 0; column < matrix.columns || !chosen.empty();) {
    probe.poll();
    probe.step();
    if (column == matrix.columns || total == most) {
      if (chosen.empty()) break;
      column = chosen.back().column;
      if (--chosen.back().value == 0) chosen.pop_back();
      --total;
      sum -= coefficient(column++);
    } else if (coefficient(column) <= 0) {
      ++column;
    } else {
      if (chosen.empty() || chosen.back().column != column) chosen.push_back({column, 0});
      ++chosen.back().value;
      ++total;
      sum += coefficient(column);
      found.sums.emplace_back(sum, found.values.size());
      for (const Basis::Entry& entry : chosen) found.values.add(entry);
      found.values.end_element();
      if (column >= matrix.variables) ++column;  // a generalized argument takes one term at most
    }
  }
  std::ranges::sort(found.sums);
}

}  // namespace

void Stickel::open_system(std::uint32_t level, Head head, std::span<const Equation> sums) {
  if (level == levels_.size()) levels_.emplace_back(work_);
  Level& own = levels_[level];
  own.system.abstract(head, sums);
  find_basis(own.system);
  own.system.name_elements();
  own.subset.clear();
  own.is_new = true;
}

// Solutions are generated in ascending order of the value of the two sides. One that contains an
// earlier one is a sum of earlier ones, and is left out.
void Stickel::find_basis(System& system) {
  Assignments lefts(work_.probe);
  Assignments rights(work_.probe);
  list_assignments(system.matrix(), 1, work_.probe, lefts);
  list_assignments(system.matrix(), -1, work_.probe, rights);
  system.basis().clear();
  Vector<Basis::Entry> solution(work_.probe.memory());
  for (const auto& [sum, left] : lefts.sums) {
    auto right = std::ranges::lower_bound(rights.sums, std::pair(sum, std::uint32_t{0}));
    for (; right != rights.sums.end() && right->first == sum; ++right) {
      const std::span<const Basis::Entry> more = rights.values[right->second];
      solution.assign(lefts.values[left].begin(), lefts.values[left].end());
      solution.insert(solution.end(), more.begin(), more.end());
      if (!is_admissible(system, solution)) continue;
      for (const Basis::Entry& entry : solution) system.basis().add(entry);
      system.basis().end_element();
    }
  }
}

// A solution is of no use either if it would make terms with different symbols equal.
bool Stickel::is_admissible(const System& system, std::span<const Basis::Entry> solution) {
  work_.probe.poll();
  work_.probe.step(1 + system.basis().size());
  totals_.assign(system.matrix().columns, 0);
  Node alien = none;
  for (const auto& [column, value] : solution) {
    totals_[column] = value;
    if (!system.is_alien(column)) continue;
    const Node other = std::exchange(alien, system.argument(column));
    if (other != none && work_.graph.head(other) != work_.graph.head(alien)) return false;
  }
  const auto is_contained = [&](Basis::Entry entry) {
    return entry.value <= totals_[entry.column];
  };
  for (std::uint32_t element = 0; element < system.basis().size(); ++element) {
    if (std::ranges::all_of(system.basis()[element], is_contained)) return false;
  }
  return true;
}

// No generalized argument gets two terms. It leaves the subset's sums in totals_.
bool Stickel::is_small_enough(const Level& level) {
  totals_.assign(level.system.matrix().columns, 0);
  for (const std::uint32_t element : level.subset) {
    work_.probe.step();
    for (const auto& [column, value] : level.system.basis()[element]) {
      totals_[column] += value;
      if (level.system.is_alien(column) && totals_[column] > 1) return false;
    }
  }
  return true;
}

// With all the undecided elements, nothing would be left empty. With a unit a variable may be, but
// then there is no reason to leave out an element that has only variables.
bool Stickel::is_big_enough(const Level& level, std::uint32_t undecided) {
  const System& system = level.system;
  const bool has_left_out =
      undecided > 0 && (level.subset.empty() || level.subset.back() != undecided - 1);
  if (system.has_unit() && has_left_out && !system.has_alien(undecided - 1)) return false;
  for (std::uint32_t element = undecided; element < system.basis().size(); ++element) {
    work_.probe.step();
    for (const auto& [column, value] : system.basis()[element]) totals_[column] += value;
  }
  const std::uint32_t first = system.has_unit() ? system.matrix().variables : 0;
  return std::find(totals_.begin() + first, totals_.end(), 0) == totals_.end();
}

// The subsets are the leaves of a binary tree, in which each element is first taken and then left
// out. A subtree is passed over if all its leaves are too big or too small (Hullot 1979).
bool Stickel::find_subset(Level& level) {
  std::uint32_t undecided = 0;
  for (bool goes_down = std::exchange(level.is_new, false);;) {
    work_.probe.poll();
    if (!goes_down) {
      if (level.subset.empty()) return false;
      undecided = level.subset.back() + 1;
      level.subset.pop_back();
    }
    goes_down = is_small_enough(level) && is_big_enough(level, undecided);
    if (goes_down && undecided == level.system.basis().size()) return true;
    if (goes_down) level.subset.push_back(undecided++);
  }
}

bool Stickel::next_subset(std::uint32_t level, bool& is_acyclic, Vector<Equation>& equations) {
  Level& own = levels_[level];
  if (!find_subset(own)) return false;
  is_acyclic = own.system.assign(own.subset, equations);
  return true;
}

namespace {

// With no laws it is Robinson's algorithm on a dag, and its first member is its only one.
template <class OuterProbe>
class WithoutLaws {
 public:
  WithoutLaws(OuterProbe& probe, bool /*rational*/) : probe_(counting(probe)) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    const auto [left, right] = work_.load(problem);
    search_.start(problem, left, right);
  }
  Outcome solve() {
    if (search_.next()) return Outcome::unified;
    return search_.has_met_cycle() ? Outcome::cycle : Outcome::clash;
  }
  void extract() {
    Vector<Node> variables(probe_.memory());
    while (variables.size() < problem_->own_variables()) variables.push_back(size_of(variables));
    work_.exporter.write(work_.bindings, variables, Form::triangular, answer_);
    unifier_->extend(problem_->variable_count());
    for (const auto& [variable, term] : answer_.bindings) unifier_->bind(variable, term);
  }
  void draw(std::vector<Pointer>& /*pointers*/) {}

 private:
  static Probe& counting(Probe& probe) { return probe; }
  Probe& counting(TimedProbe& probe) { return own_probe_.emplace(probe.memory().limits()); }

  std::optional<Probe> own_probe_;
  Probe& probe_;
  Workspace work_{probe_};
  Stickel search_{work_};
  Answer answer_;
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
};

}  // namespace
}  // namespace tenua::modulo

namespace tenua {

std::unique_ptr<Unifier> make_stickel(const UnifierOptions& options) {
  return harness<modulo::WithoutLaws>(options);
}

}  // namespace tenua
