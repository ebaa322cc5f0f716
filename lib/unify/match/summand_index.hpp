// Finds the summands of a subject that hold some term near their top, so that an alien with a known
// argument need not be tried against all of them.
#pragma once

#include <optional>

#include "unify/normal/bindings.hpp"

namespace tenua::modulo {

class SummandIndex {
 public:
  struct Entry {
    Node key;
    std::uint32_t summand;

    bool operator==(const Entry&) const = default;
  };

  SummandIndex(const Graph& graph, Probe& probe) : graph_(graph), probe_(probe) {}

  // The index is built when it is first needed.
  void reset(Head head, Node subject);
  // In ascending order, a superset of the summands that the pattern matches. None if nothing near
  // the pattern's top is known.
  std::optional<std::span<const Entry>> candidates(Node pattern, const Bindings& bindings);

 private:
  void list_near_top(Node term, Vector<Node>& near);
  void build();

  const Graph& graph_;
  Probe& probe_;
  Head head_;
  Node subject_ = none;  // until the index is built
  Vector<Entry> entries_{probe_.memory()};
  Vector<Node> near_{probe_.memory()};
};

}  // namespace tenua::modulo
