// The search for unifiers that both solvers share: everything but the solving of sums.
//
// Equations that leave no choice come first, then those of commutative symbols, then the sums. A
// sum with a unit may collapse to one of its arguments. Where such a term is an alien, the search
// first decides whether it does, so the solver of sums never meets an alien that changes its head.
//
// Why it ends. An equation's depth counts the times that arguments were taken on the way to it, and
// at least every second time leads to a proper subterm of the solution. Every alien is the value of
// one of the problem's n subterms, so no solution needs a depth of more than 2n, and deeper
// branches are cut. Solving sums trades equations for ones that are deeper than the shallowest of
// them. Every other step lessens the free variables, the undecided aliens or an equation's size.
#pragma once

#include "unify/equational/foresight.hpp"
#include "unify/equational/system.hpp"

namespace tenua::modulo {

class Search {
 public:
  virtual ~Search() = default;
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  // The workspace must have just loaded the problem.
  void start(const Problem& problem, Node left, Node right);
  // Leaves the next member of a complete set in the workspace's bindings.
  bool next();
  // Whether the last branch that failed met a cycle.
  [[nodiscard]] bool has_met_cycle() const { return has_met_cycle_; }

  // May be called before the first next(). It tells whether the problem comes down to sums of
  // variables and ground terms, with no variable below two symbols. Different subsets of the bases
  // then give members of which none is an instance of another: an element of one subset would be a
  // sum of elements of the other, and a minimal solution is no sum.
  bool is_elementary();

 protected:
  // If it prunes, it looks ahead, and solves together the sums of one symbol that share variables.
  Search(Workspace& work, bool prunes) : work_(work), prunes_(prunes) {}

  // The systems of a branch are numbered from 0. One is open until the search goes back past it.
  virtual void open_system(std::uint32_t level, Head head, std::span<const Equation> sums) = 0;
  // Assigns the next subset. False if there is none left.
  virtual bool next_subset(std::uint32_t level, bool& is_acyclic, Vector<Equation>& equations) = 0;

  // For an elementary problem: opens all its systems, and gives their number, or none if it has
  // failed already.
  std::uint32_t open_all_systems();

  Workspace& work_;
  Foresight foresight_{work_.graph, work_.probe};

 private:
  // Only the newest equations of a list are looked at, so that a step stays cheap among thousands.
  static constexpr std::uint32_t most_seen = 64;

  // Lists that share their tails with earlier states of the search.
  struct Link {
    Equation equation;
    std::uint32_t next;
  };
  struct Agenda {
    std::uint32_t forks = none;  // of commutative symbols, and sums that must collapse
    std::uint32_t sums = none;
    std::uint32_t kept = none;  // each `left` is an alien that does not collapse on this branch
    std::uint32_t levels = 0;
  };
  struct Choice {
    // For an alien, `equation` has no right side.
    enum class Of : std::uint8_t { order, survivor, alien, subset } of;
    Equation equation;
    std::uint32_t tried;
    Agenda agenda;
    std::uint32_t links;
    Bindings::Mark mark;
    std::uint64_t serials;
    std::uint64_t found;
  };
  enum class Result : std::uint8_t { failed, changed, same };

  void push(std::uint32_t& list, const Equation& equation);
  void choose(Choice::Of of, const Equation& equation);
  bool advance();
  bool move_to_front(std::uint32_t& list, std::uint64_t serial);
  bool backtrack();
  bool take_alternative(Choice& choice);
  bool take_survivor(Choice& choice);

  bool settle();
  bool solve_simple(Equation equation);
  bool solve_variable(const Equation& equation);
  bool solve_commutative(const Equation& equation);
  void decompose(const Equation& equation, bool is_swapped);
  bool may_be_ordered(const Equation& equation, bool is_swapped);
  bool is_stale(const Equation& equation);
  bool branch_on_fork();

  [[nodiscard]] Head theory_of(const Equation& equation) const;
  Result tidy_sums();
  Result cancel(const Equation& equation);
  bool is_outnumbered(Head head, std::span<const Part> side, std::span<const Part> other);
  Head gather_sums();
  bool shares_variable(Head head, const Equation& equation, bool is_taken);
  Node undecided_alien(Head head);
  bool are_kept_intact();
  bool branch_on_sums(bool may_split_alien);

  bool prunes_;
  bool has_failed_ = false;  // so the next thing to do is to go back
  bool has_met_cycle_ = false;
  std::uint32_t deepest_ = 0;
  std::uint64_t serials_ = 0;
  std::uint64_t culprit_ = 0;  // the serial of an equation that has just failed, or 0
  std::uint64_t found_ = 0;
  Agenda agenda_;
  Vector<Equation> simple_{work_.probe.memory()};  // empty whenever a choice is made
  Vector<Node> unchecked_{work_.probe.memory()};   // bound, and yet to be searched for a cycle
  Vector<Link> links_{work_.probe.memory()};
  Vector<Choice> choices_{work_.probe.memory()};
  Vector<Equation> gathered_{work_.probe.memory()};
  Vector<Equation> others_{work_.probe.memory()};
  Vector<Part> left_{work_.probe.memory()};
  Vector<Part> right_{work_.probe.memory()};
};

}  // namespace tenua::modulo
