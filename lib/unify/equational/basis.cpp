#include "unify/equational/basis.hpp"

#include <algorithm>
#include <numeric>

namespace tenua::modulo {

void HilbertSolver::raise(std::uint32_t column) {
  if (unknowns_[column].value++ == 0) support_.push_back(column);
  std::ranges::transform(defect_, matrix_->column(column), defect_.begin(), std::plus());
}

void HilbertSolver::lower(std::uint32_t column) {
  if (--unknowns_[column].value == 0) support_.pop_back();
  std::ranges::transform(defect_, matrix_->column(column), defect_.begin(), std::minus());
}

// The vector exceeded none before this column was raised, so such a solution has just its value.
bool HilbertSolver::exceeds_a_solution(std::uint32_t column) {
  if (frames_.size() <= shortest_) return false;
  const auto is_reached = [&](Basis::Entry entry) {
    return entry.value <= unknowns_[entry.column].value;
  };
  for (std::uint32_t use = unknowns_[column].last_use; use != none; use = uses_[use].earlier) {
    probe_.step();
    if (uses_[use].value == unknowns_[column].value &&
        std::ranges::all_of(found_[uses_[use].element], is_reached)) {
      return true;
    }
  }
  return false;
}

void HilbertSolver::record() {
  for (const std::uint32_t column : support_) {
    Unknown& unknown = unknowns_[column];
    found_.add({column, unknown.value});
    uses_.push_back({found_.size(), unknown.value, unknown.last_use});
    unknown.last_use = size_of(uses_) - 1;
  }
  found_.end_element();
  shortest_ = std::min(shortest_, frames_.size());
}

void HilbertSolver::add_directions(const MayMeet& may_meet) {
  const Matrix& matrix = *matrix_;
  const bool has_ground = std::ranges::max(support_) >= matrix.first_ground;
  const std::uint32_t end = has_ground ? matrix.first_ground : matrix.columns;
  probe_.step(end);
  for (std::uint32_t column = 0; column < end; ++column) {
    if (unknowns_[column].is_frozen) continue;
    const std::int64_t slope = std::inner_product(defect_.begin(), defect_.end(),
                                                  matrix.column(column).begin(), std::int64_t{0});
    const auto is_in_the_way = [&](std::uint32_t other) {
      return other >= matrix.variables && (other == column || !may_meet(other, column));
    };
    if (slope >= 0 || (column >= matrix.variables && std::ranges::any_of(support_, is_in_the_way)))
      continue;
    unknowns_[column].is_frozen = true;
    directions_.push_back(column);
  }
}

void HilbertSolver::solve(const Matrix& matrix, const MayMeet& may_meet, Basis& basis) {
  // This keeps the scalar products far inside 64 bits.
  constexpr std::int64_t greatest_coefficient = std::int64_t{1} << 20U;
  for (const std::int64_t coefficient : matrix.coefficients) {
    if (std::abs(coefficient) > greatest_coefficient) throw OutOfMemory();
  }
  matrix_ = &matrix;
  found_.clear();
  shortest_ = none;
  uses_.clear();
  support_.clear();
  unknowns_.assign(matrix.columns, {});
  defect_.assign(matrix.rows, 0);
  directions_.resize(matrix.columns);
  std::iota(directions_.begin(), directions_.end(), 0);
  frames_.clear();
  while (!directions_.empty()) {
    probe_.poll();
    probe_.step();
    for (; !frames_.empty() && frames_.back().first == directions_.size(); frames_.pop_back()) {
      lower(frames_.back().column);
    }
    const std::uint32_t column = directions_.back();
    directions_.pop_back();
    unknowns_[column].is_frozen = false;
    raise(column);
    frames_.push_back({column, size_of(directions_)});
    if (exceeds_a_solution(column)) continue;
    if (std::ranges::all_of(defect_, [](std::int64_t row) { return row == 0; })) {
      record();
    } else {
      add_directions(may_meet);
    }
  }
  // They were found from the last column to the first.
  basis.clear();
  for (std::uint32_t element = found_.size(); element-- > 0; basis.end_element()) {
    for (const Basis::Entry& entry : found_[element]) basis.add(entry);
  }
}

}  // namespace tenua::modulo
