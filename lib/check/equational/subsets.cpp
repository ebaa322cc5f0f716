#include "check/equational/subsets.hpp"

#include <algorithm>

namespace tenua::verify {

Subsets::Subsets(std::vector<Solution> basis, std::vector<Unknown> unknowns, Budget& budget)
    : basis_(std::move(basis)),
      unknowns_(std::move(unknowns)),
      budget_(budget),
      uses_(unknowns_.size()) {
  std::vector<std::size_t> level_of(unknowns_.size());
  for (std::uint32_t unknown = 0; unknown < unknowns_.size(); ++unknown) {
    unserved_ += unknowns_[unknown].needs_something ? 1 : 0;
    level_of[unknown] = levels_.size();
    if (unknowns_[unknown].is_alien) levels_.push_back({{nothing}, {}, unknown});
  }
  for (std::uint32_t place = 0; place < basis_.size(); ++place) {
    const auto alien = std::ranges::find_if(
        basis_[place], [&](const auto& entry) { return unknowns_[entry.first].is_alien; });
    if (alien != basis_[place].end()) {
      levels_[level_of[alien->first]].options.push_back(place);
    } else if (is_always_chosen(place)) {
      levels_.push_back({{place}, {}});
    } else {
      levels_.push_back({{nothing, place}, {}});
    }
  }
  // The last level decides nothing, so that there is one even if the basis is empty.
  levels_.push_back({{nothing}, {}});
  look_ahead();
}

bool Subsets::is_always_chosen(std::uint32_t place) const {
  return std::ranges::all_of(
      basis_[place], [&](const auto& entry) { return unknowns_[entry.first].is_unconstrained; });
}

void Subsets::look_ahead() {
  std::vector<bool> is_served(unknowns_.size());
  std::size_t servable = 0;
  std::size_t reach = 0;
  for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) {
    level->later_reach = reach;
    for (const std::uint32_t place : level->options) {
      if (place == nothing) continue;
      reach = std::max(reach, level->later_reach + basis_[place].size());
      for (const auto& [unknown, value] : basis_[place]) {
        if (is_served[unknown] || !unknowns_[unknown].needs_something) continue;
        is_served[unknown] = true;
        level->last_for.push_back(unknown);
        ++servable;
      }
    }
  }
  is_over_ = servable < unserved_;
}

void Subsets::count(std::uint32_t place, int change) {
  if (place == nothing) return;
  for (const auto& [unknown, value] : basis_[place]) {
    const bool is_needy = unknowns_[unknown].needs_something;
    if (is_needy && uses_[unknown] == 0) --unserved_;
    uses_[unknown] += change;
    if (is_needy && uses_[unknown] == 0) ++unserved_;
  }
}

// Takes the level's next option that can still lead to a subset.
bool Subsets::advance(Level& level) {
  const auto is_served = [&](std::uint32_t unknown) { return uses_[unknown] > 0; };
  const auto is_served_twice = [&](const auto& entry) {
    return unknowns_[entry.first].is_alien && uses_[entry.first] > 1;
  };
  for (;;) {
    budget_.spend();
    count(std::exchange(level.taken, nothing), -1);
    if (level.tried == level.options.size()) break;
    level.taken = level.options[level.tried++];
    count(level.taken, 1);
    if (unserved_ <= level.later_reach && std::ranges::all_of(level.last_for, is_served) &&
        (level.alien == nothing || is_served(level.alien)) &&
        (level.taken == nothing || std::ranges::none_of(basis_[level.taken], is_served_twice))) {
      return true;
    }
  }
  level.tried = 0;
  return false;
}

bool Subsets::next() {
  while (!is_over_) {
    if (advance(levels_[depth_])) {
      if (depth_ + 1 == levels_.size()) return true;
      ++depth_;
    } else if (depth_ == 0) {
      is_over_ = true;
    } else {
      --depth_;
    }
  }
  return false;
}

std::vector<std::uint32_t> Subsets::chosen() const {
  std::vector<std::uint32_t> places;
  for (const Level& level : levels_) {
    if (level.taken != nothing) places.push_back(level.taken);
  }
  return places;
}

}  // namespace tenua::verify
