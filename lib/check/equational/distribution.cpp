#include "check/equational/distribution.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace tenua::verify {

Distribution::Distribution(NormalForms& forms, const Symbol& sum, std::span<const Goal> goals)
    : forms_(forms), sum_(sum), goals_(goals.size()), all_left_(goals_), owed_(goals_) {
  std::map<Node, std::size_t> takers;
  std::map<Node, std::size_t> elements;
  for (std::size_t goal = 0; goal < goals_; ++goal) {
    for (const auto& [node, times] : forms.parts(goals[goal].pattern)) {
      const auto [place, is_new] = takers.try_emplace(node, takers_.size());
      if (is_new) takers_.push_back({node});
      takers_[place->second].uses.emplace_back(goal, times);
      owed_[goal] = count_sum(owed_[goal], times);
    }
    for (const auto& [node, times] : forms.summands(goals[goal].subject, sum)) {
      const auto [place, is_new] = elements.try_emplace(node, elements_.size());
      if (is_new) elements_.push_back(node);
      forms.budget().hold(2 * elements_.size() * goals_ * sizeof(std::uint64_t));
      left_.resize(elements_.size() * goals_);
      left(place->second, goal) = times;
      all_left_[goal] = count_sum(all_left_[goal], times);
    }
  }
  forms.budget().spend(8 * (takers_.size() + left_.size()));
  last_cell_.assign(left_.size(), cells_.max_size());
  const bool needs_all = sum.unit == no_node;
  is_possible_ = !needs_all || std::ranges::equal(owed_, all_left_, std::less_equal<>());
  for (std::size_t element = 0; is_possible_ && element < elements_.size(); ++element) {
    is_possible_ = add_cells(element);
  }
  if (is_possible_ && needs_all) {
    is_possible_ = !cells_.empty() && std::ranges::all_of(takers_, [&](const Taker& taker) {
      return &takers_[cells_[taker.last_cell].taker] == &taker;
    });
  }
}

std::uint64_t Distribution::most_for(const Cell& cell) {
  std::uint64_t most = largest_count;
  for (const auto& [goal, times] : takers_[cell.taker].uses) {
    most = std::min(most, left(cell.element, goal) / times);
  }
  return most;
}

// Returns whether the element can be shared out. The others have no bearing on that, so it is
// better known now than found again for each way of sharing them.
bool Distribution::add_cells(std::size_t element) {
  forms_.budget().spend(takers_.size());
  forms_.budget().hold(cells_.size() * sizeof(Cell));
  const std::size_t first = cells_.size();
  for (std::size_t taker = 0; taker < takers_.size(); ++taker) {
    if (most_for({element, taker}) == 0) continue;
    takers_[taker].last_cell = cells_.size();
    for (const auto& [goal, times] : takers_[taker].uses) {
      last_cell_[element * goals_ + goal] = cells_.size();
    }
    cells_.push_back({element, taker});
  }
  for (std::size_t place = element * goals_; place < (element + 1) * goals_; ++place) {
    if (left_[place] > 0 && last_cell_[place] >= cells_.size()) return false;
  }
  if (!search(first, false, false)) return false;
  for (Cell& cell : std::span(cells_).subspan(first)) give(cell, 0);
  return true;
}

// In place of what the cell had.
void Distribution::give(Cell& cell, std::uint64_t amount) {
  Taker& taker = takers_[cell.taker];
  const std::uint64_t total = taker.total - cell.given + amount;
  for (const auto& [goal, times] : taker.uses) {
    left(cell.element, goal) += cell.given * times - amount * times;
    all_left_[goal] += cell.given * times - amount * times;
    owed_[goal] += (total == 0 ? times : 0) - (taker.total == 0 ? times : 0);
  }
  taker.total = total;
  cell.given = amount;
}

// Gives the cell its next smaller amount that can work. Without a unit, every taker needs
// something.
bool Distribution::advance(std::size_t index, bool minds_takers) {
  Cell& cell = cells_[index];
  const Taker& taker = takers_[cell.taker];
  while (cell.untried > 0) {
    forms_.budget().spend(taker.uses.size());
    give(cell, --cell.untried);
    bool is_enough = !minds_takers || taker.total > 0 || taker.last_cell > index;
    bool is_too_much = false;
    for (const auto& [goal, times] : taker.uses) {
      const std::size_t place = cell.element * goals_ + goal;
      is_enough = is_enough && (left_[place] == 0 || last_cell_[place] > index);
      is_too_much = is_too_much || (minds_takers && owed_[goal] > all_left_[goal]);
    }
    if (!is_enough) break;
    if (!is_too_much) return true;
  }
  give(cell, 0);
  return false;
}

// Fills the cells from `first` on, or goes on to their next filling.
bool Distribution::search(std::size_t first, bool resumes, bool minds_takers) {
  std::size_t index = resumes ? cells_.size() : first;
  for (bool is_forward = !resumes;;) {
    if (index == (is_forward ? cells_.size() : first)) return is_forward;
    if (is_forward) {
      cells_[index].untried = most_for(cells_[index]) + 1;
    } else {
      --index;
    }
    is_forward = advance(index, minds_takers);
    if (is_forward) ++index;
  }
}

bool Distribution::next(std::vector<Goal>& goals) {
  is_possible_ = is_possible_ && search(0, std::exchange(has_begun_, true), sum_.unit == no_node);
  if (!is_possible_) return false;
  std::vector<Parts> shares(takers_.size());
  for (const Cell& cell : cells_) {
    if (cell.given > 0) shares[cell.taker].push_back({elements_[cell.element], cell.given});
  }
  for (std::size_t taker = 0; taker < takers_.size(); ++taker) {
    goals.push_back({takers_[taker].node, forms_.make(sum_.label, shares[taker])});
  }
  return true;
}

}  // namespace tenua::verify
