#include "unify/match/distribution.hpp"

#include <algorithm>

namespace tenua::modulo {

void Distribution::reset(std::uint32_t rows, std::uint32_t variables, std::uint32_t summands,
                         bool has_unit) {
  rows_ = rows;
  variables_ = variables;
  summands_ = summands;
  may_be_empty_ = has_unit;
  is_new_ = true;
  multiplicities_.assign(std::size_t{rows} * variables, 0);
  supplies_.assign(std::size_t{rows} * summands, 0);
  shares_.assign(std::size_t{variables} * summands, 0);
  row_states_.assign(rows, {});
  takers_.assign(variables, {});
  probe_.step(shares_.size());
}

bool Distribution::start() {
  for (std::uint32_t row = 0; row < rows_; ++row) {
    for (std::uint32_t variable = 0; variable < variables_; ++variable) {
      const std::uint32_t multiplicity = multiplicities_[std::size_t{variable} * rows_ + row];
      if (multiplicity > 0) row_states_[row].last_variable = variable;
      row_states_[row].demand += multiplicity;
    }
    for (std::size_t summand = 0; summand < summands_; ++summand) {
      row_states_[row].supply += supplies_[summand * rows_ + row];
    }
  }
  for (std::uint32_t variable = 0; variable < variables_ && !may_be_empty_; ++variable) {
    std::uint32_t summand = summands_;
    while (summand > 0 && range_at({summand - 1, variable}).most == 0) --summand;
    if (summand == 0) return false;
    takers_[variable].last_chance = summand - 1;
  }
  // The variables come by falling multiplicity, so here the last can take whatever is left.
  return (rows_ == 1 && multiplicities_.back() == 1) || is_each_solvable();
}

// Otherwise a late summand that cannot be dealt would be found out once for each deal of the
// others.
bool Distribution::is_each_solvable() {
  const bool has_unit = std::exchange(may_be_empty_, true);
  for (std::uint32_t summand = 0; summand < summands_; ++summand) {
    if (!search(summand, summand + 1, true)) return false;
    for (std::uint32_t variable = 0; variable < variables_; ++variable) {
      take_back({summand, variable});
    }
  }
  may_be_empty_ = has_unit;
  return true;
}

// The last variable of a row must take all that is left of it.
Distribution::Range Distribution::range_at(Place place) const {
  const Taker& taker = takers_[place.variable];
  const bool is_starving =
      !may_be_empty_ && taker.summands == 0 && taker.last_chance == place.summand;
  Range range{is_starving ? 1U : 0U, none};
  for (std::uint32_t row = 0; row < rows_; ++row) {
    const std::uint32_t multiplicity = multiplicities_[std::size_t{place.variable} * rows_ + row];
    if (multiplicity == 0) continue;
    const std::uint32_t supply = supplies_[std::size_t{place.summand} * rows_ + row];
    const std::uint32_t most = multiplicity == 1 ? supply : supply / multiplicity;
    range.most = std::min(range.most, most);
    if (row_states_[row].last_variable == place.variable) {
      range.least = std::max(range.least, most * multiplicity == supply ? most : none);
    }
  }
  return range;
}

// Returns whether enough is left for the variables that are still empty.
bool Distribution::deal(Place place, std::uint32_t share) {
  if (share == 0) return true;
  shares_[std::size_t{place.summand} * variables_ + place.variable] = share;
  const bool is_first = takers_[place.variable].summands++ == 0;
  bool is_enough = true;
  for (std::uint32_t row = 0; row < rows_; ++row) {
    const std::uint32_t multiplicity = multiplicities_[std::size_t{place.variable} * rows_ + row];
    const std::uint32_t taken = multiplicity * share;
    Row& state = row_states_[row];
    supplies_[std::size_t{place.summand} * rows_ + row] -= taken;
    state.supply -= taken;
    if (is_first) state.demand -= multiplicity;
    is_enough = is_enough && state.demand <= state.supply;
  }
  return is_enough || may_be_empty_;
}

std::uint32_t Distribution::take_back(Place place) {
  const std::uint32_t share =
      std::exchange(shares_[std::size_t{place.summand} * variables_ + place.variable], 0);
  if (share == 0) return 0;
  const bool is_last = --takers_[place.variable].summands == 0;
  for (std::uint32_t row = 0; row < rows_; ++row) {
    const std::uint32_t multiplicity = multiplicities_[std::size_t{place.variable} * rows_ + row];
    const std::uint32_t taken = multiplicity * share;
    supplies_[std::size_t{place.summand} * rows_ + row] += taken;
    row_states_[row].supply += taken;
    if (is_last) row_states_[row].demand += multiplicity;
  }
  return share;
}

// Gives the place its greatest share, or the next smaller one.
bool Distribution::fill(Place place, bool is_fresh) {
  const std::uint32_t earlier = take_back(place);
  const Range range = range_at(place);
  for (std::uint32_t above = is_fresh ? range.most + 1 : earlier; above > range.least; --above) {
    if (deal(place, above - 1)) return true;
    take_back(place);
  }
  return false;
}

// Fills the places of these summands: from the start, or from their last solution on.
bool Distribution::search(std::uint32_t first, std::uint32_t end, bool goes_down) {
  if (first == end) return goes_down;
  Place place = goes_down ? Place{first, 0} : Place{end - 1, variables_ - 1};
  for (;;) {
    probe_.poll();
    probe_.step();
    goes_down = fill(place, goes_down);
    if (goes_down) {
      if (++place.variable == variables_) place = {place.summand + 1, 0};
      if (place.summand == end) return true;
    } else if (place.variable-- == 0) {
      if (place.summand == first) return false;
      place = {place.summand - 1, variables_ - 1};
    }
  }
}

bool Distribution::next() { return search(0, summands_, std::exchange(is_new_, false)); }

}  // namespace tenua::modulo
