// How the search makes equations between sums ready for a solver.
#include <algorithm>

#include "unify/equational/search.hpp"

namespace tenua::modulo {
namespace {

template <class Visit>
void for_each_summand(const Graph& graph, Head head, const Equation& equation, Visit&& visit) {
  for (const Node side : {equation.left, equation.right}) {
    for (std::uint32_t index = 0; index < graph.summand_count(head, side); ++index) {
      visit(graph.summand(head, side, index).node);
    }
  }
}

}  // namespace

// The left side is a sum, unless it is a variable that occurs in the sum on the right.
Head Search::theory_of(const Equation& equation) const {
  return work_.graph.head(work_.graph.is_variable(equation.left) ? equation.right : equation.left);
}

Search::Result Search::tidy_sums() {
  others_.clear();
  std::size_t passed = 0;  // of others_, before the last equation that left the list
  std::uint32_t link = agenda_.sums;
  for (std::uint32_t seen = 0; link != none && seen < most_seen; ++seen) {
    const Equation equation = links_[link].equation;
    link = links_[link].next;
    const Result result = is_stale(equation) ? Result::changed : cancel(equation);
    if (result == Result::failed) {
      work_.tell("{} = {} has too few summands on one side", work_.shown(equation.left),
                 work_.shown(equation.right));
      return result;
    }
    if (result == Result::same) {
      others_.push_back(equation);
    } else {
      passed = others_.size();
      agenda_.sums = link;
    }
  }
  while (passed > 0) push(agenda_.sums, others_[--passed]);
  return simple_.empty() ? Result::same : Result::changed;
}

Search::Result Search::cancel(const Equation& equation) {
  Graph& graph = work_.graph;
  const Head head = theory_of(equation);
  const auto list = [&](Node side, Vector<Part>& parts) {
    parts.resize(graph.summand_count(head, side));
    for (std::uint32_t index = 0; index < parts.size(); ++index) {
      parts[index] = graph.summand(head, side, index);
    }
    work_.probe.step(parts.size());
  };
  list(equation.left, left_);
  list(equation.right, right_);
  bool has_common = false;
  auto other = right_.begin();
  for (Part& part : left_) {
    while (other != right_.end() && other->node < part.node) ++other;
    if (other == right_.end() || other->node != part.node) continue;
    const std::uint32_t common = std::min(part.count, other->count);
    part.count -= common;
    other->count -= common;
    has_common = true;
  }
  if (!has_common) {
    const bool is_hopeless =
        prunes_ && (is_outnumbered(head, left_, right_) || is_outnumbered(head, right_, left_));
    return is_hopeless ? Result::failed : Result::same;
  }
  const auto rest = [&](Vector<Part>& parts) {
    std::erase_if(parts, [](Part part) { return part.count == 0; });
    return graph.make(head, parts);
  };
  const Node left = rest(left_);
  const Node right = rest(right_);
  if (left == none || right == none) return Result::failed;
  work_.tell("{} = {} cancels to {} = {}", work_.shown(equation.left), work_.shown(equation.right),
             work_.shown(left), work_.shown(right));
  simple_.push_back({left, right, equation.depth, equation.serial});
  return Result::changed;
}

// Whether the side has a fixed number of summands, and too few for the other side.
bool Search::is_outnumbered(Head head, std::span<const Part> side, std::span<const Part> other) {
  std::int64_t spare = 0;
  for (const auto& [node, count] : side) {
    if (!work_.graph.is_rigid(node)) return false;
    spare += count;
  }
  for (const auto& [node, count] : other) {
    if (head.unit == none || work_.graph.is_rigid(node)) spare -= count;
  }
  return spare < 0;
}

// The variables of the equations that are taken have notes.
bool Search::shares_variable(Head head, const Equation& equation, bool is_taken) {
  bool shares = false;
  for_each_summand(work_.graph, head, equation, [&](Node node) {
    if (!work_.graph.is_variable(node)) return;
    shares = shares || work_.bindings.has_note(node);
    if (is_taken) work_.bindings.note(node, 0);
  });
  return shares;
}

// Takes the equations of the next system off the agenda.
Head Search::gather_sums() {
  gathered_.assign(1, links_[agenda_.sums].equation);
  agenda_.sums = links_[agenda_.sums].next;
  const Head head = theory_of(gathered_.front());
  if (!prunes_ || agenda_.sums == none) return head;
  others_.clear();
  std::uint32_t rest = agenda_.sums;
  for (; rest != none && others_.size() + 1 < most_seen; rest = links_[rest].next) {
    others_.push_back(links_[rest].equation);
  }
  work_.bindings.forget_notes();
  shares_variable(head, gathered_.front(), true);
  for (std::size_t known = 0; known < gathered_.size();) {
    known = gathered_.size();
    std::size_t left_over = 0;
    for (const Equation equation : others_) {
      work_.probe.step();
      if (theory_of(equation) == head && shares_variable(head, equation, false)) {
        shares_variable(head, equation, true);
        gathered_.push_back(equation);
      } else {
        others_[left_over++] = equation;
      }
    }
    others_.resize(left_over);
  }
  if (gathered_.size() == 1) return head;
  agenda_.sums = rest;
  for (std::size_t index = others_.size(); index-- > 0;) push(agenda_.sums, others_[index]);
  return head;
}

Node Search::undecided_alien(Head head) {
  const Graph& graph = work_.graph;
  const auto is_kept = [&](Node node) {
    for (std::uint32_t link = agenda_.kept; link != none; link = links_[link].next) {
      if (work_.bindings.apply(links_[link].equation.left) == node) return true;
    }
    return false;
  };
  Node found = none;
  for (const Equation& equation : gathered_) {
    for_each_summand(graph, head, equation, [&](Node node) {
      if (found == none && !graph.is_rigid(node) && !graph.is_variable(node) && !is_kept(node))
        found = node;
    });
  }
  return found;
}

// Where an alien has collapsed after all, another branch has the unifiers.
bool Search::are_kept_intact() {
  const Graph& graph = work_.graph;
  for (std::uint32_t link = agenda_.kept; link != none; link = links_[link].next) {
    const Node alien = links_[link].equation.left;
    const Head head = graph.head(alien);
    std::uint64_t survivors = 0;
    for (std::uint32_t index = 0; index < graph[alien].width; ++index) {
      const Part part = graph.summand(head, alien, index);
      if (work_.bindings.apply(part.node) != head.unit) survivors += part.count;
    }
    if (survivors < 2) {
      work_.tell("{} has collapsed after all", work_.shown(alien));
      return false;
    }
  }
  return true;
}

// Returns whether it has made a choice. A collapse has to be carried through before the next alien
// is split, or the same one could be split for ever.
bool Search::branch_on_sums(bool may_split_alien) {
  const std::uint32_t all_sums = agenda_.sums;
  const Head head = gather_sums();
  const Equation first = gathered_.front();
  if (const Node alien = undecided_alien(head); alien != none) {
    agenda_.sums = all_sums;
    if (may_split_alien) choose(Choice::Of::alien, {alien, none, first.depth, first.serial});
    return may_split_alien;
  }
  open_system(agenda_.levels++, head, gathered_);
  choose(Choice::Of::subset, first);
  return true;
}

bool Search::is_elementary() {
  has_failed_ = has_failed_ || !settle();
  if (has_failed_) return true;
  const Graph& graph = work_.graph;
  Bindings& notes = work_.bindings;
  notes.forget_notes();
  bool is_so = agenda_.forks == none;
  std::uint32_t seen = 0;
  for (std::uint32_t link = agenda_.sums; link != none && is_so; link = links_[link].next) {
    const Head head = theory_of(links_[link].equation);
    is_so = ++seen <= most_seen;
    for_each_summand(graph, head, links_[link].equation, [&](Node node) {
      if (graph.is_ground(node)) return;
      if (!notes.has_note(node)) notes.note(node, head.label);
      is_so = is_so && graph.is_variable(node) && graph[node].memo == head.label;
    });
  }
  // Sums that are solved one at a time may share variables, and then give more than is needed.
  return is_so && (prunes_ || seen <= 1);
}

std::uint32_t Search::open_all_systems() {
  if (has_failed_) return none;
  while (agenda_.sums != none) {
    const Head head = gather_sums();
    open_system(agenda_.levels++, head, gathered_);
  }
  has_failed_ = true;
  return agenda_.levels;
}

}  // namespace tenua::modulo
