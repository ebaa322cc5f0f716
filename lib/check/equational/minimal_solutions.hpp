// The minimal solutions of a homogeneous system in natural numbers, by Contejean and Devie's
// completion (1994): grow each vector by an unknown that turns its defect back toward zero.
#pragma once

#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "check/equational/budget.hpp"

namespace tenua::verify {

// The unknowns that are not 0, in order, with their values.
using Solution = std::vector<std::pair<std::uint32_t, std::uint64_t>>;
// An unknown's coefficients that are not 0, each with its row.
using Coefficients = std::vector<std::pair<std::uint32_t, std::int64_t>>;

// In every component.
bool is_at_least(const Solution& large, const Solution& small);

// may_add(vector, unknown) bounds the search. What it refuses, it must refuse for larger vectors.
std::vector<Solution> minimal_solutions(
    const std::vector<Coefficients>& unknowns, std::size_t rows,
    const std::function<bool(const Solution&, std::uint32_t)>& may_add, Budget& budget);

}  // namespace tenua::verify
