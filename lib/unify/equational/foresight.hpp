// A quick look at whether terms may unify, to prune a search before it branches.
//
// It unifies the free symbols and passes over the declared ones. Its bindings are guesses that only
// it sees, and it says yes once it has spent a few steps. So "no" is certain, and "yes" is not.
#pragma once

#include "unify/normal/bindings.hpp"

namespace tenua::modulo {

class Foresight {
 public:
  Foresight(Graph& graph, Probe& probe) : graph_(graph), probe_(probe) {}

  void reset() { trail_.clear(); }
  // Keeps its guesses, even after a no. They must be undone before their nodes are dropped.
  bool suppose(Node one, Node other);
  bool may_unify(Node one, Node other) {
    const std::uint32_t start = mark();
    const bool result = suppose(one, other);
    undo(start);
    return result;
  }

  [[nodiscard]] std::uint32_t mark() const { return size_of(trail_); }
  void undo(std::uint32_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) graph_[trail_.back()].guess = none;
  }

 private:
  [[nodiscard]] Node follow(Node node) const;

  Graph& graph_;
  Probe& probe_;
  Vector<Node> trail_{probe_.memory()};
};

}  // namespace tenua::modulo
