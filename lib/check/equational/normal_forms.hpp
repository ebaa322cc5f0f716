// Terms modulo the declared laws. Each is stored once, in normal form, so two terms are equal
// exactly if they are the same Node: sums are flat and without their unit, and the arguments of a
// commutative symbol are sorted. A node's arguments are older than it, so have lower numbers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "check/equational/budget.hpp"
#include "tenua/term.hpp"

namespace tenua::verify {

using Node = std::uint32_t;
inline constexpr Node no_node = std::numeric_limits<Node>::max();

// An argument. Only under AC and ACU are equal ones gathered, so that `times` can exceed 1.
struct Part {
  Node node;
  std::uint64_t times = 1;

  bool operator==(const Part&) const = default;
};
using Parts = std::vector<Part>;

struct Symbol {
  Label label;
  Laws laws;
  Node unit;  // or no_node
};

// Spreads the bits of a number, for the hashes that must be the same in every run.
constexpr std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits + 0x9e3779b97f4a7c15ULL) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ bits >> 31U) * 0x94d049bb133111ebULL;
  return bits ^ bits >> 29U;
}

class NormalForms {
 public:
  explicit NormalForms(Budget& budget) : budget_(budget) {}

  // Forgets all nodes, and takes on the problem's declarations.
  void reset(Problem& problem);
  // A search forgets the nodes of a branch that it has left.
  [[nodiscard]] Node mark() const { return static_cast<Node>(nodes_.size()); }
  void forget_since(Node mark);

  // These invalidate what parts() has given, so their arguments must not be that.
  Node variable(Variable number) { return intern(detail::variable_bit + number, nullptr, {}); }
  Node tuple(std::span<const Part> parts) { return make(tuple_label, parts); }
  // An empty sum is its unit, or no_node if it has none.
  Node make(Label label, std::span<const Part> parts);

  [[nodiscard]] Label label(Node node) const { return nodes_[node].label; }
  [[nodiscard]] bool is_variable(Node node) const { return label(node) >= detail::variable_bit; }
  [[nodiscard]] bool is_ground(Node node) const { return nodes_[node].is_ground; }
  [[nodiscard]] std::span<const Part> parts(Node node) const {
    return {parts_.data() + nodes_[node].first, nodes_[node].count};
  }
  // A hash that is blind to the names of variables.
  [[nodiscard]] std::uint64_t shape(Node node) const { return nodes_[node].shape; }

  // Null for a free symbol or a variable.
  [[nodiscard]] const Symbol* symbol(Node node) const { return nodes_[node].symbol; }
  [[nodiscard]] const Symbol* symbol_of_label(Label label) const;
  [[nodiscard]] std::span<const Symbol> symbols() const { return symbols_; }
  // Whether an instance can have another head, because some arguments become the unit.
  [[nodiscard]] bool can_collapse(Node node) const {
    return symbol(node) != nullptr && symbol(node)->unit != no_node;
  }
  [[nodiscard]] bool is_unit(Node node) const;
  // The term as a sum: of its arguments, of itself alone, or of nothing.
  [[nodiscard]] Parts summands(Node node, const Symbol& sum) const;

  // The distinct subterms of the roots, each before its arguments.
  std::vector<Node> subterms(std::span<const Node> roots);
  std::vector<Node> subterms(Node root) { return subterms({&root, 1}); }

  Budget& budget() { return budget_; }

 private:
  static constexpr Label tuple_label = detail::variable_bit - 1;

  struct Entry {
    std::uint64_t shape;
    const Symbol* symbol;
    std::size_t first;
    std::uint32_t count;
    Label label;
    std::uint32_t hash;
    Node next;  // in its bucket, where the newest comes first
    bool is_ground;
    bool is_listed;  // only during subterms()
  };

  void flatten(const Symbol& sum, std::span<const Part> parts);
  void gather_equal_parts();
  Node intern(Label label, const Symbol* symbol, std::span<const Part> parts);
  void link(Node node);

  Budget& budget_;
  std::vector<Symbol> symbols_;
  std::vector<Entry> nodes_;
  Parts parts_;
  std::vector<Node> buckets_ = std::vector<Node>(256, no_node);
  Parts scratch_;
};

// The node's place in a list from NormalForms::subterms().
inline std::uint32_t place_in(const std::vector<Node>& subterms, Node node) {
  return static_cast<std::uint32_t>(std::ranges::lower_bound(subterms, node, std::greater<>()) -
                                    subterms.begin());
}

}  // namespace tenua::verify
