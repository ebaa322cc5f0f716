// Matching modulo A, C, AC and ACU, by a search that always takes up the goal with the fewest
// alternatives (after Eker 1995 and 2002).
//
// A goal is a pattern with a declared symbol, and what is left of its subject. Arguments whose
// value is known are struck off first. Each alternative of a choice gives some part of the pattern
// a different value, so no matcher is found twice.
#pragma once

#include <deque>

#include "unify/match/bipartite.hpp"
#include "unify/match/distribution.hpp"
#include "unify/match/summand_index.hpp"
#include "unify/normal/workspace.hpp"

namespace tenua::modulo {

class Matcher {
 public:
  // Only a workspace that has loaded a problem can tell of its terms.
  Matcher(Workspace& work, bool tells) : work_(work), tells_(tells) {}

  // The subject must be ground, and no variable may be bound.
  void start(Node pattern, Node subject);
  // The same for a loaded problem, if each of its equations has a ground side. Else it gives false.
  bool start_if_one_sided(const Problem& problem, Node left, Node right);
  // Leaves the next matcher in the workspace's bindings.
  bool next();

 private:
  // A step looks at no more goals than this, so it stays cheap among thousands.
  static constexpr std::uint32_t most_goals = 128;

  static constexpr std::uint64_t never = std::numeric_limits<std::uint64_t>::max();

  struct Pair {
    Node pattern;
    Node subject;
  };
  // What changes about a goal is in cells_, from `at` on. Cell 0 is the newest open goal, and a
  // goal's first cell is the next.
  struct Goal {
    Node pattern;
    Node subject;
    Head head;
    std::uint32_t at;
    std::uint32_t arguments;  // of the pattern
    std::uint32_t summands;   // of the subject

    // For a sequence: the ranges that are left of both.
    [[nodiscard]] std::uint32_t pattern_begin() const { return at + 1; }
    [[nodiscard]] std::uint32_t pattern_end() const { return at + 2; }
    [[nodiscard]] std::uint32_t subject_begin() const { return at + 3; }
    [[nodiscard]] std::uint32_t subject_end() const { return at + 4; }
    // For a multiset: how many arguments are open, and how many summands are left, in all and of
    // each. The open arguments come first in the order, which backtracking need not restore.
    [[nodiscard]] std::uint32_t open() const { return at + 1; }
    [[nodiscard]] std::uint32_t total() const { return at + 2; }
    [[nodiscard]] std::uint32_t supply(std::uint32_t index) const { return at + 3 + index; }
    [[nodiscard]] std::uint32_t order(std::uint32_t place) const {
      return supply(summands) + place;
    }
    [[nodiscard]] std::uint32_t place(std::uint32_t index) const {
      return order(arguments) + index;
    }
  };
  // What a look at a goal has found.
  struct Look {
    enum class Is : std::uint8_t { failed, done, changed, waiting } is;
    std::uint64_t cost = 0;         // about how many alternatives it has
    std::uint32_t argument = none;  // the alien to place; in a sequence, the greatest length
    std::uint32_t first = 0;        // the first alternative that is worth a try
  };
  struct Choice {
    std::uint32_t goal;
    std::uint32_t argument;
    std::uint32_t next;
    std::uint32_t goals;
    std::uint32_t cells;
    std::uint32_t changes;
    std::uint32_t deals;
    std::uint64_t steps;  // when it was made, or `never` once it is known not to be hopeless
    std::uint64_t found;
    Bindings::Mark mark;
  };
  // The goals of one symbol that have only variables left, and share some.
  struct Deal {
    explicit Deal(Probe& probe)
        : distribution(probe), takers(probe.memory()), summands(probe.memory()) {}
    Distribution distribution;
    Vector<Part> takers;
    Vector<Node> summands;
  };
  struct Change {
    std::uint32_t cell;
    std::uint32_t value;
  };

  void set(std::uint32_t cell, std::uint32_t value) {
    changes_.push_back({cell, std::exchange(cells_[cell], value)});
  }
  [[nodiscard]] Part argument(const Goal& goal, std::uint32_t index) const {
    return graph_.parts(goal.pattern)[index];
  }
  [[nodiscard]] Node summand(const Goal& goal, std::uint32_t index) const {
    return graph_.summand(goal.head, goal.subject, index).node;
  }

  bool advance();
  bool match_pairs();
  void open_goal(Pair pair);
  bool backtrack();
  void close_goal(std::uint32_t goal);
  Look look_at_goals(std::uint32_t& best);
  void choose(std::uint32_t goal, const Look& look);
  bool take_alternative(Choice& choice);
  void try_pair(Node pattern, Node subject);

  enum class Known : std::uint8_t { nothing, partly, wholly };
  Known how_known(Node pattern);
  bool takes_one(Node pattern, Head head);
  bool may_match(Node pattern, Node subject);

  Look look_at_pair(const Goal& goal);
  bool take_order(Choice& choice);

  Look look_at_sequence(const Goal& goal);
  Look::Is strip(const Goal& goal, bool is_front);
  Look measure_lengths(const Goal& goal);
  std::uint32_t latest_start(const Goal& goal);
  Node slice(const Goal& goal, std::uint32_t begin, std::uint32_t end);
  bool take_length(Choice& choice);

  Look look_at_multiset(const Goal& goal);
  bool strike_off(const Goal& goal, Part known);
  void close_argument(const Goal& goal, std::uint32_t place);
  bool give_the_rest(const Goal& goal, Part taker);
  Look pick_alien(const Goal& goal);
  bool may_take(const Goal& goal, Part alien, std::uint32_t index);
  Look count_candidates(const Goal& goal, std::uint32_t alien, std::uint64_t enough);
  void give_summand(const Goal& goal, std::uint32_t alien, std::uint32_t index);
  bool is_hopeless(Choice& choice);
  bool take_summand(Choice& choice);
  bool can_seat_aliens(const Goal& goal);
  void gather_rows(std::uint32_t goal);
  bool open_deal(std::uint32_t goal);
  bool take_deal(const Choice& choice);

  Workspace& work_;
  bool tells_;
  Graph& graph_ = work_.graph;
  Bindings& bindings_ = work_.bindings;
  Probe& probe_ = work_.probe;
  bool has_failed_ = false;  // so the next thing to do is to go back
  std::uint32_t open_deals_ = 0;
  std::uint32_t culprit_ = none;  // a goal for which nothing has worked
  std::uint64_t found_ = 0;
  std::uint64_t last_vain_test_ = 0;  // for hopelessness, in steps
  std::uint32_t indexed_at_ = none;   // Goal::at of the goal that index_ is for
  SummandIndex index_{graph_, probe_};
  Vector<Pair> pairs_{probe_.memory()};  // empty whenever a choice is made
  Vector<Goal> goals_{probe_.memory()};
  Vector<std::uint32_t> cells_{probe_.memory()};
  Vector<Change> changes_{probe_.memory()};
  Vector<Choice> choices_{probe_.memory()};
  std::deque<Deal> deals_;
  Vector<std::uint32_t> aliens_{probe_.memory()};
  Vector<std::uint32_t> rows_{probe_.memory()};
  Vector<Part> parts_{probe_.memory()};
  Bipartite bipartite_{probe_};
};

}  // namespace tenua::modulo
