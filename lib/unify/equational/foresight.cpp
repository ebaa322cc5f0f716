#include "unify/equational/foresight.hpp"

#include <array>

namespace tenua::modulo {

// Gives none after a long way, since a guess and a later binding may form a circle.
Node Foresight::follow(Node node) const {
  constexpr int most_links = 16;
  for (int links = 0; links < most_links; ++links) {
    const Graph::Entry& entry = graph_[node];
    if (entry.head.kind != Kind::variable || (entry.value == none && entry.guess == none))
      return node;
    node = entry.value != none ? entry.value : entry.guess;
  }
  return none;
}

bool Foresight::suppose(Node one, Node other) {
  constexpr std::size_t most_pairs = 32;
  struct Pair {
    Node left;
    Node right;
  };
  std::array<Pair, most_pairs> queue;
  queue[0] = {one, other};
  for (std::size_t next = 0, end = 1; next < end; ++next) {
    probe_.step();
    Node left = follow(queue[next].left);
    Node right = follow(queue[next].right);
    if (left == right || left == none || right == none) continue;
    if (graph_.is_variable(right)) std::swap(left, right);
    if (graph_.is_variable(left)) {
      trail_.push_back(left);
      graph_[left].guess = right;
      continue;
    }
    if (!graph_.is_rigid(left) || !graph_.is_rigid(right)) continue;
    if (graph_.head(left) != graph_.head(right)) return false;
    if (graph_.are_apart(left, right)) return false;
    if (graph_.head(left).kind != Kind::free) continue;
    for (std::uint32_t index = 0; index < graph_[left].width && end < most_pairs; ++index) {
      queue[end++] = {graph_.parts(left)[index].node, graph_.parts(right)[index].node};
    }
  }
  return true;
}

}  // namespace tenua::modulo
