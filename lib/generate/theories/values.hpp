// Terms modulo the laws, each with one number, for the values of a planted solution.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "term/theory.hpp"

namespace tenua::planted {

struct Symbol {
  std::string name;  // as in a draft
  std::uint32_t arity = 0;
  std::optional<Laws> laws{};
  std::uint32_t unit = 0;  // its place among the symbols; only for Laws::acu

  [[nodiscard]] bool has_sums() const { return laws && is_associative(*laws); }
  [[nodiscard]] bool commutes() const { return laws && is_commutative(*laws); }
};

using Value = std::uint32_t;

class Values {
 public:
  // A symbol's place, and its arguments: flat, without units, and sorted if it commutes.
  using Node = std::pair<std::uint32_t, std::vector<Value>>;

  void clear() {
    nodes_.clear();
    numbers_.clear();
  }
  const Node& operator[](Value value) const { return nodes_[value]; }

  // A sum may have any number of arguments from 1 up.
  Value make(const std::vector<Symbol>& symbols, std::uint32_t head,
             const std::vector<Value>& arguments) {
    const Symbol& symbol = symbols[head];
    Node node{head, {}};
    std::vector<Value>& flat = node.second;
    for (const Value argument : arguments) {
      const auto& [inner_head, inner] = nodes_[argument];
      if (symbol.has_sums() && inner_head == head) {
        flat.insert(flat.end(), inner.begin(), inner.end());
      } else if (symbol.laws != Laws::acu || inner_head != symbol.unit) {
        flat.push_back(argument);
      }
    }
    if (symbol.commutes()) std::sort(flat.begin(), flat.end());
    if (symbol.has_sums() && flat.size() == 1) return flat.front();
    if (symbol.has_sums() && flat.empty()) node.first = symbol.unit;
    const auto [entry, is_new] = numbers_.try_emplace(node, static_cast<Value>(nodes_.size()));
    if (is_new) nodes_.push_back(std::move(node));
    return entry->second;
  }

  [[nodiscard]] std::size_t greatest_arity() const {
    std::size_t greatest = 0;
    for (const Node& node : nodes_) greatest = std::max(greatest, node.second.size());
    return greatest;
  }

 private:
  std::vector<Node> nodes_;
  std::map<Node, Value> numbers_;
};

}  // namespace tenua::planted
