// The choices of the matcher, and its rules for free and commutative symbols.
#include "unify/match/matcher.hpp"

#include <array>

namespace tenua::modulo {
namespace {

// A quick look at a term stops after this many nodes.
constexpr std::size_t most_looked_at = 32;

}  // namespace

void Matcher::start(Node pattern, Node subject) {
  has_failed_ = false;
  open_deals_ = 0;
  culprit_ = indexed_at_ = none;
  last_vain_test_ = 0;
  pairs_.clear();
  pairs_.push_back({pattern, subject});
  goals_.clear();
  cells_.clear();
  cells_.push_back(none);
  changes_.clear();
  choices_.clear();
}

bool Matcher::start_if_one_sided(const Problem& problem, Node left, Node right) {
  const std::uint32_t equations = problem.equation_count();
  start(none, none);
  pairs_.clear();
  for (std::uint32_t index = equations; index-- > 0;) {
    Pair pair{left, right};
    if (equations > 1) pair = {graph_.parts(left)[index].node, graph_.parts(right)[index].node};
    if (!graph_.is_ground(pair.subject)) std::swap(pair.pattern, pair.subject);
    if (!graph_.is_ground(pair.subject)) return false;
    pairs_.push_back(pair);
  }
  return true;
}

bool Matcher::next() {
  for (;;) {
    if (std::exchange(has_failed_, true) && !backtrack()) return false;
    if (!advance()) continue;
    ++found_;
    return true;
  }
}

// A goal for which nothing worked is taken up first on the next branch. If it fails by itself, the
// search then leaves at once all the choices that came before it.
bool Matcher::backtrack() {
  for (; !choices_.empty(); choices_.pop_back()) {
    Choice& choice = choices_.back();
    if (take_alternative(choice)) return true;
    if (choice.found == found_ && culprit_ >= choice.goals) culprit_ = choice.goal;
  }
  return false;
}

// True at a matcher. Otherwise the branch has failed, or has made a choice whose first alternative
// is yet to be taken.
bool Matcher::advance() {
  while (match_pairs()) {
    if (cells_[0] == none) return true;
    std::uint32_t goal = none;
    const Look look = look_at_goals(goal);
    if (look.is == Look::Is::waiting) choose(goal, look);
    if (look.is != Look::Is::changed) break;
  }
  return false;
}

bool Matcher::match_pairs() {
  while (!pairs_.empty()) {
    const Node pattern = bindings_.resolve(pairs_.back().pattern);
    const Node subject = pairs_.back().subject;
    pairs_.pop_back();
    probe_.poll();
    probe_.step();
    if (pattern == subject) continue;
    const Head head = graph_.head(pattern);
    if (head.kind == Kind::variable) {
      if (tells_) work_.tell("  {} <- {}", work_.shown(pattern), work_.shown(subject));
      bindings_.bind(pattern, subject);
    } else if (graph_.are_apart(pattern, subject) ||
               (graph_.is_rigid(pattern) && head != graph_.head(subject))) {
      if (tells_) work_.tell("{} <=? {} is a clash", work_.shown(pattern), work_.shown(subject));
      return false;
    } else if (head.kind == Kind::free) {
      for (std::uint32_t index = graph_[pattern].width; index-- > 0;) {
        pairs_.push_back({graph_.parts(pattern)[index].node, graph_.parts(subject)[index].node});
      }
    } else {
      open_goal({pattern, subject});
    }
  }
  return true;
}

void Matcher::open_goal(Pair pair) {
  const Head head = graph_.head(pair.pattern);
  const Goal goal{pair.pattern,
                  pair.subject,
                  head,
                  size_of(cells_),
                  graph_[pair.pattern].width,
                  graph_.summand_count(head, pair.subject)};
  cells_.push_back(std::uint32_t{cells_[0]});
  set(0, size_of(goals_));
  goals_.push_back(goal);
  if (head.kind == Kind::a) cells_.insert(cells_.end(), {0, goal.arguments, 0, goal.summands});
  if (!head.is_multiset()) return;
  if (indexed_at_ >= goal.at) indexed_at_ = none;
  cells_.resize(goal.place(goal.arguments));
  cells_[goal.open()] = goal.arguments;
  probe_.step(goal.arguments + goal.summands);
  for (std::uint32_t index = 0; index < goal.summands; ++index) {
    cells_[goal.supply(index)] = graph_.summand(head, goal.subject, index).count;
    cells_[goal.total()] += cells_[goal.supply(index)];
  }
  for (std::uint32_t index = 0; index < goal.arguments; ++index) {
    cells_[goal.order(index)] = cells_[goal.place(index)] = index;
  }
}

void Matcher::close_goal(std::uint32_t goal) {
  std::uint32_t link = 0;
  while (cells_[link] != goal) link = goals_[cells_[link]].at;
  set(link, cells_[goals_[goal].at]);
}

// Does what leaves no choice. If there is nothing of that kind, it finds the best goal.
Matcher::Look Matcher::look_at_goals(std::uint32_t& best) {
  Look found{Look::Is::waiting, std::numeric_limits<std::uint64_t>::max()};
  std::uint32_t link = 0;
  for (std::uint32_t seen = 0; cells_[link] != none && seen < most_goals; ++seen) {
    const Goal& goal = goals_[cells_[link]];
    probe_.poll();
    probe_.step();
    const Look look = goal.head.kind == Kind::c   ? look_at_pair(goal)
                      : goal.head.kind == Kind::a ? look_at_sequence(goal)
                                                  : look_at_multiset(goal);
    if (look.is == Look::Is::failed && tells_) {
      work_.tell("{} <=? {} fails", work_.shown(goal.pattern), work_.shown(goal.subject));
    }
    if (look.is == Look::Is::done) set(link, cells_[goal.at]);
    if (look.is == Look::Is::failed) return look;
    if (look.is != Look::Is::waiting) return {Look::Is::changed};
    const bool is_culprit = cells_[link] == culprit_;
    if (is_culprit || look.cost <= found.cost) {
      found = look;
      best = cells_[link];
      if (is_culprit) found.cost = std::min<std::uint64_t>(found.cost, 1);
    }
    if (look.cost <= 1) break;
    link = goal.at;
  }
  return found;
}

void Matcher::choose(std::uint32_t goal, const Look& look) {
  const Goal& own = goals_[goal];
  culprit_ = none;
  if (own.head.kind == Kind::c) close_goal(goal);
  if (own.head.is_multiset() && look.argument == none && !open_deal(goal)) {
    culprit_ = goal;
    return;
  }
  choices_.push_back({goal, look.argument, look.first, size_of(goals_), size_of(cells_),
                      size_of(changes_), open_deals_, probe_.steps(), found_, bindings_.mark()});
}

bool Matcher::take_alternative(Choice& choice) {
  probe_.poll();
  for (; changes_.size() > choice.changes; changes_.pop_back()) {
    cells_[changes_.back().cell] = changes_.back().value;
  }
  bindings_.undo(choice.mark);
  goals_.resize(choice.goals);
  cells_.resize(choice.cells);
  open_deals_ = choice.deals;
  pairs_.clear();
  const Kind kind = goals_[choice.goal].head.kind;
  if (kind == Kind::c) return take_order(choice);
  if (kind == Kind::a) return take_length(choice);
  return choice.argument == none ? take_deal(choice) : take_summand(choice);
}

void Matcher::try_pair(Node pattern, Node subject) {
  if (tells_) work_.tell("try {} <=? {}", work_.shown(pattern), work_.shown(subject));
  pairs_.push_back({pattern, subject});
}

// How much of the pattern the bindings decide. A large one is never said to be wholly known.
Matcher::Known Matcher::how_known(Node pattern) {
  if (graph_.is_ground(bindings_.resolve(pattern))) return Known::wholly;
  if (graph_.is_variable(pattern) || !bindings_.may_change(pattern)) return Known::nothing;
  std::array<Node, most_looked_at> queue;
  queue[0] = pattern;
  bool has_bound = false;
  bool has_free = false;
  for (std::size_t next = 0, end = 1; next < end; ++next) {
    probe_.step();
    const Graph::Entry& entry = graph_[queue[next]];
    if (entry.head.kind == Kind::variable) (entry.value == none ? has_free : has_bound) = true;
    if (entry.variables == 0) continue;
    if (end + entry.width > most_looked_at) return Known::partly;
    for (const Part& part : graph_.parts(queue[next])) queue[end++] = part.node;
  }
  if (!has_bound) return Known::nothing;
  return has_free ? Known::partly : Known::wholly;
}

// Whether an argument of a sum with this head stands for exactly one summand.
bool Matcher::takes_one(Node pattern, Head head) {
  if (graph_.is_rigid(pattern) || graph_.is_variable(pattern)) return graph_.is_rigid(pattern);
  // It has a unit of its own, and can collapse only to an argument that is not that unit.
  const Head own = graph_.head(pattern);
  for (const Part& part : graph_.parts(pattern)) {
    const Node known = bindings_.resolve(part.node);
    if (graph_.is_rigid(known) && known != own.unit && known != head.unit &&
        graph_.head(known) != head) {
      return true;
    }
  }
  return false;
}

// It does not look far, nor into sums. So "no" is certain, and "yes" is not.
bool Matcher::may_match(Node pattern, Node subject) {
  const auto fit = [&](Part one, Part other) {
    const Node known = bindings_.resolve(one.node);
    return known == other.node || !graph_.is_rigid(known) ||
           (graph_.head(known) == graph_.head(other.node) && !graph_.is_ground(known));
  };
  std::array<Pair, most_looked_at> queue;
  queue[0] = {pattern, subject};
  for (std::size_t next = 0, end = 1; next < end; ++next) {
    probe_.step();
    const Node left = bindings_.resolve(queue[next].pattern);
    const Node right = queue[next].subject;
    const Graph::Entry& entry = graph_[left];
    if (left == right || !entry.is_rigid) continue;
    if (entry.head != graph_.head(right) || graph_.are_apart(left, right)) return false;
    if (entry.head.is_sum()) continue;
    const std::span<const Part> lefts = graph_.parts(left);
    const std::span<const Part> rights = graph_.parts(right);
    if (entry.head.kind == Kind::c) {
      const bool may_stay = fit(lefts[0], rights[0]) && fit(lefts[1], rights[1]);
      if (!may_stay && !(fit(lefts[0], rights[1]) && fit(lefts[1], rights[0]))) return false;
      continue;
    }
    for (std::size_t index = 0; index < lefts.size() && end < most_looked_at; ++index) {
      queue[end++] = {lefts[index].node, rights[index].node};
    }
  }
  return true;
}

Matcher::Look Matcher::look_at_pair(const Goal& goal) {
  const auto fits = [&](std::uint32_t first) {
    return may_match(argument(goal, 0).node, summand(goal, first)) &&
           may_match(argument(goal, 1).node, summand(goal, 1 - first));
  };
  const bool may_stay = fits(0);
  const bool may_swap = summand(goal, 0) != summand(goal, 1) && fits(1);
  if (!may_stay && !may_swap) return {Look::Is::failed};
  // One that shares variables with what is matched already is likelier to fail early.
  if (may_stay && may_swap)
    return {Look::Is::waiting, how_known(goal.pattern) == Known::nothing ? 3U : 2U};
  pairs_.push_back({argument(goal, 1).node, summand(goal, may_stay ? 1 : 0)});
  pairs_.push_back({argument(goal, 0).node, summand(goal, may_stay ? 0 : 1)});
  return {Look::Is::done};
}

bool Matcher::take_order(Choice& choice) {
  if (choice.next == 2) return false;
  const Goal& goal = goals_[choice.goal];
  pairs_.push_back({argument(goal, 1).node, summand(goal, 1 - choice.next)});
  try_pair(argument(goal, 0).node, summand(goal, choice.next++));
  return true;
}

}  // namespace tenua::modulo
