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

bool Subsets::next() {
  if (next_rest()) return true;
  if (!next_cover()) return false;
  leave_out_from(0);
  return true;
}

}  // namespace tenua::modulo
