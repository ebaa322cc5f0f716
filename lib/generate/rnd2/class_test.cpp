#include "generate/rnd2/class_test.hpp"

namespace tenua::rnd2 {

bool ClassTest::finds_clash(const Forest& forest, std::span<const Equation> equations) {
  const auto nodes = static_cast<std::uint32_t>(forest.size());
  classes_.reset(nodes);
  examples_.resize(nodes);
  for (std::uint32_t node = 0; node < nodes; ++node) {
    examples_[node] = {forest[node].variable == none ? node : none, none};
  }
  bool has_clash = false;
  for (const Equation equation : equations) {
    has_clash |= merge(forest, equation.variable, equation.term);
  }
  while (!agenda_.empty()) {
    const auto [one, other] = agenda_.back();
    agenda_.pop_back();
    has_clash |= merge(forest, one, other);
  }
  return has_clash;
}

// Returns whether different symbols have met.
bool ClassTest::merge(const Forest& forest, std::uint32_t one, std::uint32_t other) {
  one = class_of(forest, one);
  other = class_of(forest, other);
  if (one == other) return false;
  const auto [kept, gone] = classes_.join(one, other);
  std::uint32_t& first = examples_[kept].first;
  bool has_clash = false;
  for (std::uint32_t next = std::exchange(examples_[gone].first, none); next != none;) {
    const std::uint32_t node = std::exchange(next, examples_[next].next);
    std::uint32_t twin = first;
    while (twin != none && forest[twin].arity != forest[node].arity) twin = examples_[twin].next;
    if (twin == none) {
      has_clash |= first != none;
      examples_[node].next = std::exchange(first, node);
      continue;
    }
    has_clash |= forest[twin].is_clash_symbol != forest[node].is_clash_symbol;
    for (std::uint32_t mine = node + 1, theirs = twin + 1; mine < node + forest[node].size;
         mine += forest[mine].size, theirs += forest[theirs].size) {
      agenda_.emplace_back(mine, theirs);
    }
  }
  return has_clash;
}

// Removes classes that lie inside no other. The edges that are left over, if any, hold a cycle.
bool ClassTest::finds_cycle(const Forest& forest) {
  const auto for_each_child = [&](std::uint32_t root, auto visit) {
    for (std::uint32_t node = examples_[root].first; node != none; node = examples_[node].next) {
      for (std::uint32_t child = node + 1; child < node + forest[node].size;
           child += forest[child].size) {
        visit(class_of(forest, child));
      }
    }
  };
  const auto nodes = static_cast<std::uint32_t>(forest.size());
  std::size_t edges = 0;
  parents_.assign(nodes, 0);
  for (std::uint32_t node = 0; node < nodes; ++node) {
    for_each_child(node, [&](std::uint32_t child) {
      ++parents_[child];
      ++edges;
    });
  }
  for (std::uint32_t node = 0; node < nodes; ++node) {
    if (parents_[node] == 0 && examples_[node].first != none) sources_.push_back(node);
  }
  while (!sources_.empty()) {
    const std::uint32_t source = sources_.back();
    sources_.pop_back();
    for_each_child(source, [&](std::uint32_t child) {
      --edges;
      if (--parents_[child] == 0) sources_.push_back(child);
    });
  }
  return edges > 0;
}

}  // namespace tenua::rnd2
