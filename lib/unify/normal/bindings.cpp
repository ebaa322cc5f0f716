#include "unify/normal/bindings.hpp"

#include <algorithm>

namespace tenua::modulo {

void Bindings::reset() {
  trail_.clear();
  bound_ = 0;
  forget_notes();
}

Node Bindings::rebuild(Node term) {
  const auto is_skipped = [&](Node node) { return is_final(node); };
  if (!are_notes_normal_forms_) forget_notes();
  are_notes_normal_forms_ = true;
  walk(term, is_skipped, [&](Node node) {
    probe_.poll();
    arguments_.clear();
    for (const Part& part : graph_.parts(node)) {
      const Node argument = resolve(part.node);
      arguments_.push_back({is_final(argument) ? argument : graph_[argument].memo, part.count});
    }
    note(node, graph_.make(graph_.head(node), arguments_));
  });
  return graph_[term].memo;
}

std::uint64_t Bindings::measure(std::span<const Node> terms) {
  const auto is_skipped = [&](Node node) { return is_final(node); };
  const auto size_at = [&](Node node) -> std::uint64_t {
    node = resolve(node);
    return is_final(node) ? graph_[node].size : graph_[node].memo;
  };
  forget_notes();
  std::uint64_t total = 0;
  for (const Node value : terms) {
    const Node term = resolve(value);
    if (is_final(term)) {
      total += graph_[term].size;
      continue;
    }
    walk(term, is_skipped, [&](Node node) {
      const std::uint64_t joint = graph_.head(node).is_sum() ? 1 : 0;
      std::uint64_t size = 2 - 2 * joint;
      for (const Part& part : graph_.parts(node)) {
        size += (size_at(part.node) + joint) * part.count;
        size = std::min<std::uint64_t>(size, Graph::endless + 1);
      }
      note(node, static_cast<std::uint32_t>(size - 1));
    });
    total += size_at(term);
  }
  return total;
}

// Marks are never taken back, so all marking together is linear in the nodes that are made.
void Bindings::mark_used(Node term) {
  const auto visit = [&](Node node) {
    Graph::Entry& entry = graph_[node];
    if (entry.variables == 0 || std::exchange(entry.is_used, true)) return;
    if (entry.width > 0) stack_.push_back(node);
  };
  stack_.clear();
  for (visit(term); !stack_.empty();) {
    const Node node = stack_.back();
    stack_.pop_back();
    probe_.step(graph_[node].width);
    for (const Part& part : graph_.parts(node)) visit(part.node);
  }
}

// A variable that stands in no value, nor in the term itself, needs no search. That keeps a long
// chain of bindings linear.
bool Bindings::occurs(Node variable, Node term) {
  if (!may_occur(variable, term)) return false;
  const std::uint64_t suspects = bound_ | graph_[variable].variables;
  forget_notes();
  walk(
      term, [&](Node node) { return (graph_[node].variables & suspects) == 0; },
      [&](Node node) { note(node, 0); });
  return has_note(variable);
}

bool Bindings::reach_a_cycle(std::span<const Node> variables) {
  constexpr std::uint32_t open = 0;
  constexpr std::uint32_t finished = 1;
  forget_notes();
  stack_.clear();
  for (const Node variable : variables) stack_.push_back(resolve(variable));
  while (!stack_.empty()) {
    const Node node = stack_.back();
    if (has_note(node) || is_final(node)) {
      note(node, finished);
      stack_.pop_back();
      continue;
    }
    note(node, open);
    probe_.step(1 + graph_[node].width);
    for (const Part& part : graph_.parts(node)) {
      const Node argument = resolve(part.node);
      if (!has_note(argument)) {
        stack_.push_back(argument);
      } else if (graph_[argument].memo == open) {
        return true;
      }
    }
  }
  return false;
}

// Paths cannot be shortened, since they are to be undone, so the lower tree goes below the higher.
void Bindings::join(Node one, Node other) {
  constexpr std::uint8_t highest_rank = 64;
  one = root(one);
  other = root(other);
  if (one == other) return;
  if (graph_[one].rank > graph_[other].rank) std::swap(one, other);
  if (graph_[one].rank == graph_[other].rank && graph_[one].rank < highest_rank) {
    ++graph_[other].rank;
  }
  if (graph_.is_variable(one)) {
    graph_[other].is_used = true;
    return bind(one, other);
  }
  trail_.push_back(one);
  graph_[one].value = other;
}

void Bindings::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back()) graph_[trail_.back()].value = none;
  bound_ = mark.bound;
  graph_.truncate(mark.graph);
  forget_notes();
}

}  // namespace tenua::modulo
