#include "unify/equational/subsets.hpp"

#include <algorithm>

namespace tenua::modulo {

void Subsets::start() {
  const Basis& basis = system_.basis();
  is_new_ = true;
  columns_.assign(system_.matrix().columns, {});
  needy_ = system_.has_unit() ? 0 : system_.matrix().variables;
  picks_.clear();
  rest_.clear();
  left_out_.clear();
  subset_.clear();
  for (std::uint32_t element = 0; element < basis.size(); ++element) {
    if (system_.has_alien(element)) continue;
    rest_.push_back(element);
    add(element);
  }
  list_options();
  constexpr std::size_t few_aliens = 8;
  for (std::uint32_t row = 0; row < system_.matrix().rows && aliens_.size() > few_aliens; ++row) {
    is_new_ = is_new_ && can_seat(row, 1) && can_seat(row, -1);
  }
}

// If one side has no variables, each alien of the other needs a place among its aliens. Where there
// are too few, the search alone would try every permutation.
bool Subsets::can_seat(std::uint32_t row, std::int64_t sign) {
  const auto coefficient = [&](std::uint32_t column) {
    return sign * system_.matrix().column(column)[row];
  };
  Vector<std::uint32_t> room(columns_.size(), 0, probe_.memory());
  for (std::uint32_t column = 0; column < columns_.size(); ++column) {
    if (coefficient(column) <= 0) continue;
    if (!system_.is_alien(column)) return true;
    room[column] = static_cast<std::uint32_t>(coefficient(column));
  }
  Bipartite seats(probe_);
  seats.reset(room);
  for (const std::uint32_t alien : aliens_) {
    if (coefficient(alien) >= 0) continue;
    for (std::uint32_t option = columns_[alien].first; option < columns_[alien].end; ++option) {
      for (const Basis::Entry& entry : system_.basis()[options_[option]]) {
        if (room[entry.column] > 0) seats.offer(entry.column);
      }
    }
    if (!seats.seat_next()) return false;
  }
  return true;
}

void Subsets::list_options() {
  const Basis& basis = system_.basis();
  const auto for_each_alien = [&](auto&& visit) {
    for (std::uint32_t element = 0; element < basis.size(); ++element) {
      for (const Basis::Entry& entry : basis[element]) {
        if (system_.is_alien(entry.column)) visit(element, columns_[entry.column]);
      }
    }
  };
  for_each_alien([](std::uint32_t /*element*/, Column& alien) { ++alien.end; });
  std::uint32_t room = 0;
  aliens_.clear();
  for (std::uint32_t column = system_.matrix().variables; column < columns_.size(); ++column) {
    Column& alien = columns_[column];
    alien.first = std::exchange(room, room + alien.end);
    alien.end = alien.first;
    aliens_.push_back(column);
  }
  options_.resize(room);
  probe_.step(room);
  const auto is_needy = [&](Basis::Entry entry) {
    return !system_.is_alien(entry.column) && columns_[entry.column].support == 0;
  };
  for_each_alien([&](std::uint32_t element, Column& alien) {
    if (system_.is_circular(element)) return;
    options_[alien.end++] = element;
    const auto reach = static_cast<std::uint32_t>(std::ranges::count_if(basis[element], is_needy));
    alien.reach = std::max(alien.reach, reach);
  });
  reach_ = 0;
  for (const std::uint32_t column : aliens_) reach_ += columns_[column].reach;
  std::ranges::sort(aliens_, {}, [&](std::uint32_t column) {
    return std::pair(columns_[column].end - columns_[column].first, column);
  });
}

void Subsets::add(std::uint32_t element) {
  probe_.step();
  for (const auto& [column, value] : system_.basis()[element]) {
    if (columns_[column].support++ > 0) continue;
    reach_ -= columns_[column].reach;
    if (!system_.is_alien(column) && !system_.has_unit()) --needy_;
  }
}

void Subsets::remove(std::uint32_t element) {
  for (const auto& [column, value] : system_.basis()[element]) {
    if (--columns_[column].support > 0) continue;
    reach_ += columns_[column].reach;
    if (!system_.is_alien(column) && !system_.has_unit()) ++needy_;
  }
}

bool Subsets::admits(std::uint32_t element) {
  const Node term = system_.term_of(element);
  return std::ranges::all_of(system_.basis()[element], [&](Basis::Entry entry) {
    if (!system_.is_alien(entry.column)) return true;
    const Node alien = system_.argument(entry.column);
    return columns_[entry.column].support == 0 &&
           (alien == term || foresight_.suppose(term, alien));
  });
}

// Moves the last pick on to its next element, or drops it.
bool Subsets::next_pick() {
  Pick& pick = picks_.back();
  if (subset_.size() == picks_.size()) {
    remove(subset_.back());
    subset_.pop_back();
  }
  for (;;) {
    probe_.step();
    foresight_.undo(pick.guesses);
    if (pick.option == columns_[aliens_[pick.place]].end) break;
    const std::uint32_t element = options_[pick.option++];
    if (!admits(element)) continue;
    add(element);
    if (needy_ <= reach_) {
      subset_.push_back(element);
      return true;
    }
    remove(element);
  }
  picks_.pop_back();
  return false;
}

bool Subsets::next_cover() {
  subset_.resize(picks_.size());
  for (bool goes_down = std::exchange(is_new_, false) && needy_ <= reach_;;) {
    probe_.poll();
    if (goes_down) {
      std::uint32_t place = picks_.empty() ? 0 : picks_.back().place;
      while (place < aliens_.size() && columns_[aliens_[place]].support > 0) ++place;
      if (place == aliens_.size()) return true;
      picks_.push_back({place, columns_[aliens_[place]].first, foresight_.mark()});
    }
    if (picks_.empty()) return false;
    goes_down = next_pick();
  }
}

// Leaves out as much as can be spared. With a unit nothing is, since a fresh variable may vanish.
void Subsets::leave_out_from(std::uint32_t place) {
  const auto is_spare = [&](Basis::Entry entry) { return columns_[entry.column].support > 1; };
  for (; place < rest_.size(); ++place) {
    probe_.step();
    const std::span<const Basis::Entry> entries = system_.basis()[rest_[place]];
    if (system_.has_unit() || !std::ranges::all_of(entries, is_spare)) {
      subset_.push_back(rest_[place]);
      continue;
    }
    for (const Basis::Entry& entry : entries) --columns_[entry.column].support;
    left_out_.push_back(place);
  }
}

// Counts in binary: the last element that is out comes in, and those after it go out if they can.
bool Subsets::next_rest() {
  if (left_out_.empty()) return false;
  const std::uint32_t place = left_out_.back();
  left_out_.pop_back();
  subset_.resize(subset_.size() - (rest_.size() - place - 1));
  subset_.push_back(rest_[place]);
  add(rest_[place]);
  leave_out_from(place + 1);
  return true;
}

void Subsets::give_up_cover() {
  for (; !left_out_.empty(); left_out_.pop_back()) add(rest_[left_out_.back()]);
}

bool Subsets::next() {
  if (next_rest()) return true;
  if (!next_cover()) return false;
  leave_out_from(0);
  return true;
}

}  // namespace tenua::modulo
