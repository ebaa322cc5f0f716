#include "check/equational/minimal_solutions.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

namespace tenua::verify {
namespace {

// A product of two such numbers, summed over the rows, fits 64 bits.
constexpr std::int64_t largest_coefficient = std::int64_t{1} << 20U;
constexpr std::int64_t largest_defect = std::int64_t{1} << 23U;
constexpr std::size_t most_rows = std::size_t{1} << 19U;

Solution grown(Solution vector, std::uint32_t unknown) {
  auto place = std::ranges::lower_bound(vector, unknown, {}, &Solution::value_type::first);
  if (place == vector.end() || place->first != unknown) place = vector.insert(place, {unknown, 0});
  ++place->second;
  return vector;
}

class Completion {
 public:
  Completion(const std::vector<Coefficients>& unknowns, std::size_t rows, Budget& budget)
      : unknowns_(unknowns), defect_(rows), budget_(budget) {}

  // Returns whether the vector is a solution.
  bool find_defect(const Solution& vector) {
    budget_.spend(defect_.size() + vector.size());
    std::ranges::fill(defect_, 0);
    for (const auto& [unknown, value] : vector) {
      for (const auto& [row, coefficient] : unknowns_[unknown]) {
        if (std::abs(coefficient) > largest_coefficient) throw Exhausted{Resource::counting};
        defect_[row] += coefficient * static_cast<std::int64_t>(value);
      }
    }
    if (std::ranges::any_of(defect_, [](auto one) { return std::abs(one) > largest_defect; })) {
      throw Exhausted{Resource::counting};
    }
    return std::ranges::all_of(defect_, [](std::int64_t one) { return one == 0; });
  }

  [[nodiscard]] bool opposes_defect(std::uint32_t unknown) const {
    std::int64_t product = 0;
    for (const auto& [row, coefficient] : unknowns_[unknown]) product += coefficient * defect_[row];
    return product < 0;
  }

 private:
  const std::vector<Coefficients>& unknowns_;
  std::vector<std::int64_t> defect_;
  Budget& budget_;
};

}  // namespace

bool is_at_least(const Solution& large, const Solution& small) {
  auto place = large.begin();
  for (const auto& [unknown, value] : small) {
    while (place != large.end() && place->first < unknown) ++place;
    if (place == large.end() || place->first != unknown || place->second < value) return false;
  }
  return true;
}

std::vector<Solution> minimal_solutions(
    const std::vector<Coefficients>& unknowns, std::size_t rows,
    const std::function<bool(const Solution&, std::uint32_t)>& may_add, Budget& budget) {
  constexpr std::size_t bytes_a_vector = 160;
  if (rows > most_rows) throw Exhausted{Resource::counting};
  Completion completion(unknowns, rows, budget);
  std::vector<Solution> solutions;
  std::set<Solution> level;  // all of one sum of values, so that none is below another
  for (std::uint32_t unknown = 0; unknown < unknowns.size(); ++unknown)
    level.insert({{unknown, 1}});
  while (!level.empty()) {
    std::vector<const Solution*> unsolved;
    const auto smaller = static_cast<std::ptrdiff_t>(solutions.size());
    for (const Solution& vector : level) {
      budget.spend(static_cast<std::size_t>(smaller));
      if (std::any_of(solutions.begin(), solutions.begin() + smaller,
                      [&](const Solution& old) { return is_at_least(vector, old); })) {
        continue;
      }
      if (completion.find_defect(vector)) {
        solutions.push_back(vector);
      } else {
        unsolved.push_back(&vector);
      }
    }
    std::set<Solution> next_level;
    for (const Solution* vector : unsolved) {
      completion.find_defect(*vector);
      for (std::uint32_t unknown = 0; unknown < unknowns.size(); ++unknown) {
        if (completion.opposes_defect(unknown) && may_add(*vector, unknown)) {
          next_level.insert(grown(*vector, unknown));
        }
      }
      budget.spend(unknowns.size());
      budget.hold((solutions.size() + level.size() + next_level.size()) * bytes_a_vector);
    }
    level = std::move(next_level);
  }
  return solutions;
}

}  // namespace tenua::verify
