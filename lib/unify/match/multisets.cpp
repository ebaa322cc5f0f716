// The matcher's rules for a symbol that is associative and commutative. Arguments that take one
// summand each, the aliens, are placed first. What is left is then dealt out to the variables.
#include <algorithm>
#include <bit>

#include "unify/match/matcher.hpp"

namespace tenua::modulo {

void Matcher::close_argument(const Goal& goal, std::uint32_t place) {
  const std::uint32_t last = cells_[goal.open()] - 1;
  std::swap(cells_[goal.order(place)], cells_[goal.order(last)]);
  set(goal.open(), last);
}

bool Matcher::strike_off(const Goal& goal, Part known) {
  std::uint32_t low = 0;
  for (std::uint32_t index = 0; index < graph_.summand_count(goal.head, known.node); ++index) {
    probe_.step();
    const Part part = graph_.summand(goal.head, known.node, index);
    for (std::uint32_t high = goal.summands; low < high;) {
      const std::uint32_t middle = low + (high - low) / 2;
      if (summand(goal, middle) < part.node) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    const std::uint64_t wanted = std::uint64_t{part.count} * known.count;
    if (low == goal.summands || summand(goal, low) != part.node ||
        cells_[goal.supply(low)] < wanted)
      return false;
    set(goal.supply(low), static_cast<std::uint32_t>(cells_[goal.supply(low)] - wanted));
    set(goal.total(), static_cast<std::uint32_t>(cells_[goal.total()] - wanted));
  }
  return true;
}

bool Matcher::give_the_rest(const Goal& goal, Part taker) {
  parts_.clear();
  for (std::uint32_t index = 0; index < goal.summands; ++index) {
    const std::uint32_t supply = cells_[goal.supply(index)];
    if (supply == 0) continue;
    if (taker.count > 1 && supply % taker.count != 0) return false;
    parts_.push_back({summand(goal, index), taker.count > 1 ? supply / taker.count : supply});
  }
  pairs_.push_back({taker.node, graph_.make(goal.head, parts_)});
  return true;
}

Matcher::Look Matcher::look_at_multiset(const Goal& goal) {
  aliens_.clear();
  std::uint32_t begun = 0;  // the first of aliens_, which have some of their variables bound
  std::uint64_t demand = 0;
  for (std::uint32_t place = 0; place < cells_[goal.open()];) {
    probe_.step();
    const std::uint32_t index = cells_[goal.order(place)];
    const Part part = argument(goal, index);
    const Known known = how_known(part.node);
    if (known == Known::wholly) {
      if (!strike_off(goal, {bindings_.apply(part.node), part.count})) return {Look::Is::failed};
      close_argument(goal, place);
      continue;
    }
    ++place;
    const bool is_alien = takes_one(part.node, goal.head);
    if (is_alien || goal.head.unit == none) demand += part.count;
    if (!is_alien) continue;
    aliens_.push_back(index);
    if (known == Known::partly) std::swap(aliens_[begun++], aliens_.back());
  }
  const std::uint32_t open = cells_[goal.open()];
  const std::uint32_t total = cells_[goal.total()];
  if (demand > total || (open == aliens_.size() && demand < total)) return {Look::Is::failed};
  if (open == 0) return {Look::Is::done};
  if (open == 1) {
    const bool fits = give_the_rest(goal, argument(goal, cells_[goal.order(0)]));
    return {fits ? Look::Is::done : Look::Is::failed};
  }
  if (!aliens_.empty()) return pick_alien(goal);
  const std::uint64_t bits = std::uint64_t{total} * std::bit_width(open - 1);
  return {Look::Is::waiting, std::uint64_t{1} << std::min<std::uint64_t>(bits, 62)};
}

bool Matcher::may_take(const Goal& goal, Part alien, std::uint32_t index) {
  return cells_[goal.supply(index)] >= alien.count && may_match(alien.node, summand(goal, index));
}

// The alien with the fewest summands to choose from, among as many as a modest effort can try.
Matcher::Look Matcher::pick_alien(const Goal& goal) {
  constexpr std::uint64_t effort = 256;
  constexpr std::uint64_t many = 16;  // counting stops here, and takes the rest to fit as well
  Look best{Look::Is::waiting, std::numeric_limits<std::uint64_t>::max()};
  const std::uint64_t last_step = probe_.steps() + effort;
  for (const std::uint32_t alien : aliens_) {
    const Part part = argument(goal, alien);
    Look look{Look::Is::waiting, 0, alien};
    std::uint32_t index = 0;
    for (; index < goal.summands && look.cost < std::min(best.cost, many); ++index) {
      if (may_take(goal, part, index) && look.cost++ == 0) look.first = index;
    }
    if (look.cost == 0) return {Look::Is::failed};
    look.cost += goal.summands - index;
    if (look.cost < best.cost) best = look;
    if (best.cost == 1 || probe_.steps() > last_step) break;
  }
  return best;
}

bool Matcher::take_summand(Choice& choice) {
  const Goal& goal = goals_[choice.goal];
  if (probe_.steps() > choice.doubt_at) {
    choice.doubt_at = std::numeric_limits<std::uint64_t>::max();
    if (!can_seat_aliens(goal)) return false;
  }
  const Part alien = argument(goal, choice.argument);
  while (choice.next < goal.summands && !may_take(goal, alien, choice.next)) ++choice.next;
  if (choice.next == goal.summands) return false;
  const std::uint32_t index = choice.next++;
  set(goal.supply(index), cells_[goal.supply(index)] - alien.count);
  set(goal.total(), cells_[goal.total()] - alien.count);
  std::uint32_t place = 0;
  while (cells_[goal.order(place)] != choice.argument) ++place;
  close_argument(goal, place);
  try_pair(alien.node, summand(goal, index));
  return true;
}

// If n aliens compete for fewer summands, the search alone would try every permutation.
bool Matcher::can_seat_aliens(const Goal& goal) {
  bipartite_.reset(std::span(cells_).subspan(goal.supply(0), goal.summands));
  for (std::uint32_t place = 0; place < cells_[goal.open()]; ++place) {
    const Part part = argument(goal, cells_[goal.order(place)]);
    if (!takes_one(part.node, goal.head)) continue;
    for (std::uint32_t index = 0; index < goal.summands; ++index) {
      if (may_take(goal, part, index)) bipartite_.offer(index);
    }
    if (!bipartite_.seat_next()) return false;
  }
  return true;
}

// Lists the goal in rows_, and with it those that belong to its deal.
void Matcher::gather_rows(std::uint32_t goal) {
  const Head head = goals_[goal].head;
  const auto any_argument = [&](std::uint32_t row, auto&& holds) {
    const Goal& own = goals_[row];
    for (std::uint32_t place = 0; place < cells_[own.open()]; ++place) {
      probe_.step();
      if (holds(argument(own, cells_[own.order(place)]).node)) return true;
    }
    return false;
  };
  const auto take = [&](std::uint32_t row) {
    rows_.push_back(row);
    close_goal(row);
    any_argument(row, [&](Node node) {
      bindings_.note(node, none);
      return false;
    });
  };
  const auto belongs = [&](std::uint32_t row) {
    return goals_[row].head == head &&
           any_argument(row, [&](Node node) { return bindings_.has_note(node); }) &&
           !any_argument(row, [&](Node node) { return takes_one(node, head); });
  };
  bindings_.forget_notes();
  rows_.clear();
  take(goal);
  for (std::size_t known = 0; known < rows_.size() && rows_.size() < most_goals;) {
    known = rows_.size();
    std::uint32_t row = cells_[0];
    for (std::uint32_t seen = 0; row != none && seen < most_goals; ++seen) {
      if (belongs(row)) take(row);
      row = cells_[goals_[row].at];
    }
  }
}

bool Matcher::open_deal(std::uint32_t goal) {
  if (open_deals_ == deals_.size()) deals_.emplace_back(probe_);
  Deal& deal = deals_[open_deals_++];
  gather_rows(goal);
  const auto visit_rows = [&](auto&& on_argument, auto&& on_summand) {
    for (std::uint32_t row = 0; row < rows_.size(); ++row) {
      const Goal& own = goals_[rows_[row]];
      for (std::uint32_t place = 0; place < cells_[own.open()]; ++place) {
        on_argument(row, argument(own, cells_[own.order(place)]));
      }
      for (std::uint32_t index = 0; index < own.summands; ++index) {
        const std::uint32_t supply = cells_[own.supply(index)];
        if (supply > 0) on_summand(row, Part{summand(own, index), supply});
      }
    }
  };
  // A node's note is its place in its list.
  deal.takers.clear();
  deal.summands.clear();
  bindings_.forget_notes();
  visit_rows(
      [&](std::uint32_t /*row*/, Part part) {
        if (!bindings_.has_note(part.node)) deal.takers.push_back(part);
        bindings_.note(part.node, none);
      },
      [&](std::uint32_t /*row*/, Part part) {
        if (bindings_.has_note(part.node)) return;
        bindings_.note(part.node, size_of(deal.summands));
        deal.summands.push_back(part.node);
      });
  std::ranges::sort(deal.takers, {}, [](Part part) { return std::pair(~part.count, part.node); });
  for (std::uint32_t at = 0; at < deal.takers.size(); ++at)
    bindings_.note(deal.takers[at].node, at);
  Distribution& distribution = deal.distribution;
  distribution.reset(size_of(rows_), size_of(deal.takers), size_of(deal.summands),
                     goals_[goal].head.unit != none);
  visit_rows(
      [&](std::uint32_t row, Part part) {
        distribution.set_multiplicity(row, graph_[part.node].memo, part.count);
      },
      [&](std::uint32_t row, Part part) {
        distribution.set_supply(row, graph_[part.node].memo, part.count);
      });
  return distribution.start();
}

bool Matcher::take_deal(const Choice& choice) {
  Deal& deal = deals_[choice.deals - 1];
  if (!deal.distribution.next()) return false;
  for (std::uint32_t taker = 0; taker < deal.takers.size(); ++taker) {
    parts_.clear();
    for (std::uint32_t index = 0; index < deal.summands.size(); ++index) {
      const std::uint32_t share = deal.distribution.share(taker, index);
      if (share > 0) parts_.push_back({deal.summands[index], share});
    }
    try_pair(deal.takers[taker].node, graph_.make(goals_[choice.goal].head, parts_));
  }
  return true;
}

}  // namespace tenua::modulo
