// The linear algorithm of Paterson and Wegman (1978).
//
// Undirected links join the nodes that must become equal. Finish(r) gathers r's class by following
// them, but first finishes the parents of each member. Only parents make links, so a class is whole
// when it is gathered, never has to be merged, and needs no union-find. Meeting a node that an
// unfinished call has claimed means that its class lies below itself.
//
// r is marked complete only after its whole class. With that line inside the loop, as it is often
// printed, x = f(x) is accepted.
#include <utility>

#include "unify/harness.hpp"
#include "unify/parts/nodes.hpp"

namespace tenua {
namespace {

template <class Probe>
class PatersonWegman {
 public:
  PatersonWegman(Probe& probe, bool /*rational*/) : probe_(probe) {}

  void load(Problem& problem, Substitution& unifier) {
    problem_ = &problem;
    unifier_ = &unifier;
    nodes_.load(problem);
    cells_.assign(problem.own_cells(), {});
    for (Term cell = 0; cell < problem.own_cells(); ++cell) {
      for (const Term argument : problem.arguments(cell)) cells_[argument].parent = cell;
      if (const Term node = nodes_.at(cell); node != cell) {
        cells_[cell].next_occurrence = std::exchange(cells_[node].next_occurrence, cell);
      }
    }
    probe_.step(problem.own_cells());
    links_.clear();
    calls_.clear();
    claimed_.clear();
  }

  Outcome solve() {
    create_link(problem_->left(), problem_->right());
    for (Term r = 0; r < problem_->own_cells(); ++r) {
      if (problem_->is_variable(r)) continue;
      if (const Outcome outcome = finish(r); outcome != Outcome::unified) return outcome;
    }
    // The classes that are left hold only variables, and cannot fail. The newest of each stays
    // free.
    for (Variable x = problem_->own_variables(); x-- > 0;) finish(nodes_.of(x));
    return Outcome::unified;
  }

  void extract() {}  // Finish has bound the variables

  void draw(std::vector<Pointer>& pointers) {
    nodes_.draw(pointers);
    for (Term s = 0; s < problem_->own_cells(); ++s) {
      const Term r = cells_[s].pointer;
      if (r != no_term && r != s) pointers.push_back({s, r, ""});
    }
  }

 private:
  struct Cell {
    // A variable's parents are those of all its occurrences.
    Term parent = no_term;
    Term next_occurrence = no_term;
    // The rest is for nodes.
    std::uint32_t first_link = no_term;
    Term pointer = no_term;  // to the r that has claimed it
    bool is_complete = false;
  };
  struct Link {
    Term to;
    std::uint32_t next;
  };
  struct Call {
    Term r;
    Term s;
    Term occurrence;      // of s, whose parent is the next to finish
    std::uint32_t floor;  // this call's part of claimed_ starts here
  };

  Outcome finish(Term root) {
    if (!call(root)) return Outcome::cycle;
    while (!calls_.empty()) {
      probe_.step();
      Call& top = calls_.back();
      if (top.occurrence != no_term) {
        const Cell& occurrence = cells_[top.occurrence];
        top.occurrence = occurrence.next_occurrence;
        if (occurrence.parent != no_term && !call(occurrence.parent)) return Outcome::cycle;
        continue;
      }
      if (!claim_linked(top.r, top.s)) return Outcome::cycle;
      if (top.s != top.r) absorb(top.r, top.s);
      if (claimed_.size() == top.floor) {
        tell_("{}complete({})", indent(), nodes_.number(top.r));
        cells_[top.r].is_complete = true;
        calls_.pop_back();
        continue;
      }
      top.s = top.occurrence = claimed_.back();
      claimed_.pop_back();
      if (!problem_->is_variable(top.s) && problem_->label(top.s) != problem_->label(top.r)) {
        tell_("{}the symbols of {} and {} differ: CLASH", indent(), nodes_.number(top.r),
              nodes_.number(top.s));
        return Outcome::clash;
      }
    }
    return Outcome::unified;
  }

  // The start of Finish(r). False for a cycle.
  bool call(Term r) {
    probe_.step();
    if (cells_[r].is_complete) return true;
    tell_("{}Finish({})", indent(), nodes_.number(r));
    if (cells_[r].pointer != no_term) return cycle_at(r);
    cells_[r].pointer = r;
    calls_.push_back({r, r, r, static_cast<std::uint32_t>(claimed_.size())});
    return true;
  }

  // False for a cycle.
  bool claim_linked(Term r, Term s) {
    for (std::uint32_t link = cells_[s].first_link; link != no_term; link = links_[link].next) {
      probe_.step();
      const Term t = links_[link].to;
      if (cells_[t].is_complete || cells_[t].pointer == r) continue;
      if (cells_[t].pointer != no_term) return cycle_at(t);
      tell_("{}pointer({}) := {}", indent(), nodes_.number(t), nodes_.number(r));
      cells_[t].pointer = r;
      claimed_.push_back(t);
    }
    return true;
  }

  bool cycle_at(Term t) {
    tell_("{}pointer({}) is already {}: CYCLE", indent(), nodes_.number(t),
          nodes_.number(cells_[t].pointer));
    return false;
  }

  // Binds s, or passes the equation on to the children.
  void absorb(Term r, Term s) {
    if (problem_->is_variable(s)) {
      tell_("{}{} <- {}", indent(), Shown{s}, Shown{r});
      unifier_->bind(problem_->variable(s), r);
    }
    Term of_r = r + 1;
    for (const Term of_s : problem_->arguments(s)) {
      create_link(of_r, of_s);
      of_r = problem_->next(of_r);
    }
    tell_("{}complete({})", indent(), nodes_.number(s));
    cells_[s].is_complete = true;
  }

  void create_link(Term one, Term other) {
    probe_.step();
    tell_("{}link({}, {})", indent(), nodes_.number(one), nodes_.number(other));
    for (const auto& [from, to] : {std::pair(one, other), std::pair(other, one)}) {
      const auto link = static_cast<std::uint32_t>(links_.size());
      links_.push_back({nodes_.at(to), std::exchange(cells_[nodes_.at(from)].first_link, link)});
    }
  }

  [[nodiscard]] Indent indent() const { return {calls_.size()}; }

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Substitution* unifier_ = nullptr;
  Nodes<Probe> nodes_{probe_};
  Vector<Cell> cells_{probe_.memory()};
  Vector<Link> links_{probe_.memory()};
  Vector<Call> calls_{probe_.memory()};
  Vector<Term> claimed_{probe_.memory()};  // the stacks of all open calls
};

}  // namespace

std::unique_ptr<Unifier> make_pw(const UnifierOptions& options) {
  return harness<PatersonWegman>(options);
}

}  // namespace tenua
