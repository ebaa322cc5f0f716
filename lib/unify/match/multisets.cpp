// The matcher's rules for a symbol that is associative and commutative. Arguments that take one
// summand each, the aliens, are placed first. What is left is then dealt out to the variables.
#include <algorithm>
#include <bit>

#include "unify/match/matcher.hpp"

namespace tenua::modulo {

void Matcher::close_argument(const Goal& goal, std::uint32_t place) {
  const std::uint32_t last = cells_[goal.open()] - 1;
  std::swap(cells_[goal.order(place)], cells_[goal.order(last)]);
  cells_[goal.place(cells_[goal.order(place)])] = place;
  cells_[goal.place(cells_[goal.order(last)])] = last;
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

// Once there are enough, it stops and takes the rest to fit as well.
Matcher::Look Matcher::count_candidates(const Goal& goal, std::uint32_t alien,
                                        std::uint64_t enough) {
  constexpr std::size_t worth_an_index = 8;
  const Part part = argument(goal, alien);
  std::optional<std::span<const SummandIndex::Entry>> listed;
  if (aliens_.size() >= worth_an_index) {
    if (std::exchange(indexed_at_, goal.at) != goal.at) index_.reset(goal.head, goal.subject);
    listed = index_.candidates(part.node, bindings_);
  }
  const std::uint32_t count = listed ? size_of(*listed) : goal.summands;
  Look look{Look::Is::waiting, 0, alien};
  std::uint32_t seen = 0;
  for (; seen < count && look.cost < enough; ++seen) {
    const std::uint32_t index = listed ? (*listed)[seen].summand : seen;
    if (may_take(goal, part, index) && look.cost++ == 0) look.first = index;
  }
  look.cost += count - seen;
  return look;
}

void Matcher::give_summand(const Goal& goal, std::uint32_t alien, std::uint32_t index) {
  const Part part = argument(goal, alien);
  set(goal.supply(index), cells_[goal.supply(index)] - part.count);
  set(goal.total(), cells_[goal.total()] - part.count);
  close_argument(goal, cells_[goal.place(alien)]);
  try_pair(part.node, summand(goal, index));
}

// Places the aliens that have one summand to choose from. If it meets none, it gives the one with
// the fewest, among as many as a modest effort can try.
Matcher::Look Matcher::pick_alien(const Goal& goal) {
  constexpr std::uint64_t effort = 256;
  constexpr std::uint64_t many = 16;
  Look best{Look::Is::waiting, never};
  std::uint64_t last_step = probe_.steps() + effort;
  for (const std::uint32_t alien : aliens_) {
    probe_.poll();
    const Look look = count_candidates(goal, alien, std::min(best.cost, many));
    if (look.cost == 0) return {Look::Is::failed};
    if (look.cost == 1) {
      give_summand(goal, alien, look.first);
      best = {Look::Is::changed, 2};
      last_step = probe_.steps() + effort;
    }
    if (look.cost > 1 && look.cost < best.cost) best = look;
    if (probe_.steps() > last_step) break;
  }
  return best;
}

// The test is made only after the search has spent as much as the test costs.
bool Matcher::is_hopeless(Choice& choice) {
  constexpr std::uint64_t least_patience = 200;
  const Goal& goal = goals_[choice.goal];
  if (choice.steps == never || choice.found != found_) return false;
  const std::uint64_t spent = probe_.steps() - std::max(choice.steps, last_vain_test_);
  if (spent < least_patience + std::uint64_t{cells_[goal.open()]} * goal.summands) return false;
  if (!can_seat_aliens(goal)) return true;
  choice.steps = never;
  last_vain_test_ = probe_.steps();
  return false;
}

bool Matcher::take_summand(Choice& choice) {
  const Goal& goal = goals_[choice.goal];
  const Part alien = argument(goal, choice.argument);
  while (choice.next < goal.summands && !may_take(goal, alien, choice.next)) ++choice.next;
  if (choice.next == goal.summands || is_hopeless(choice)) return false;
  give_summand(goal, choice.argument, choice.next++);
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
