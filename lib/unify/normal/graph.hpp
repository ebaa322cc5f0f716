// Terms in normal form modulo the declared laws, each stored once.
//
// A sum is flat and has no units. The arguments of a commutative symbol are sorted, and those of a
// commutative sum are a multiset. So two terms are equal modulo the laws exactly if they are the
// same node. The graph grows and shrinks like a stack, which makes backtracking cheap.
#pragma once

#include <array>
#include <span>

#include "term/hash.hpp"
#include "unify/probe.hpp"

namespace tenua::modulo {

// These searches spend far more on a step than on counting it, so they always count.
using Probe = WatchedProbe;

using Node = std::uint32_t;
inline constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

template <class Container>
std::uint32_t size_of(const Container& container) {
  return static_cast<std::uint32_t>(container.size());
}

enum class Kind : std::uint8_t { variable, free, c, a, ac, acu };

struct Head {
  Label label = 0;
  Kind kind = Kind::free;
  Node unit = none;

  [[nodiscard]] bool is_sum() const { return kind >= Kind::a; }
  [[nodiscard]] bool is_multiset() const { return kind >= Kind::ac; }
  bool operator==(const Head& other) const { return label == other.label; }
};

// An argument. Only in a multiset is the count ever more than 1.
struct Part {
  Node node;
  std::uint32_t count;

  bool operator==(const Part&) const = default;
};

class Graph {
 public:
  static constexpr std::uint32_t endless = 1U << 31U;

  struct Entry {
    Head head;
    std::uint32_t first = 0;  // its first part; a fresh variable's place among the fresh ones
    std::uint32_t width = 0;  // its number of parts
    std::uint32_t size = 1;   // its cells as a tree of binary sums, up to `endless`
    // One bit for each variable in it, though 64 bits are shared by all.
    std::uint64_t variables = 0;
    std::uint32_t hash = 0;
    Node chain = none;      // the next older node in its bucket
    bool is_rigid = false;  // every instance has this head

    // The rest is room for the notes of Bindings and Foresight.
    bool is_used = false;
    std::uint8_t rank = 0;
    Node value = none;
    Node guess = none;
    std::uint32_t memo = 0;
    std::uint64_t epoch = 0;
  };
  struct Mark {
    std::uint32_t nodes = 0;
    std::uint32_t parts = 0;
    std::uint32_t variables = 0;
  };

  explicit Graph(Probe& probe) : probe_(probe) {}

  // Leaves only the problem's units and variables. A variable's node is its number.
  void reset(Problem& problem);
  // Leaves the units and variables of a graph that has been reset.
  void reset(const Graph& model);
  // If the term is frozen, its variables become constants that keep their labels.
  Node load(const Terms& terms, Term term, bool is_frozen = false);

  Node add_variable();
  Node constant(Label label) {
    Node& recent =
        recent_constants_[(label ^ label >> detail::arity_bits) % recent_constants_.size()];
    if (recent >= node_count() || head(recent).label != label || is_variable(recent)) {
      recent = intern({label}, {});
    }
    return recent;
  }
  // The normal form of the head with these arguments, which must not lie in the graph itself. A
  // sum of one term is that term, and a sum of nothing is its unit, or none.
  Node make(Head head, std::span<const Part> arguments);

  Entry& operator[](Node node) { return entries_[node]; }
  const Entry& operator[](Node node) const { return entries_[node]; }
  [[nodiscard]] Head head(Node node) const { return entries_[node].head; }
  [[nodiscard]] bool is_variable(Node node) const { return head(node).kind == Kind::variable; }
  [[nodiscard]] bool is_ground(Node node) const { return entries_[node].variables == 0; }
  [[nodiscard]] bool is_rigid(Node node) const { return entries_[node].is_rigid; }
  // Valid until the next node is made.
  [[nodiscard]] std::span<const Part> parts(Node node) const {
    const Entry& entry = entries_[node];
    return {parts_.data() + (entry.width == 0 ? 0 : entry.first), entry.width};
  }
  // Any term is a sum under any head: of its arguments, of nothing, or of itself alone.
  [[nodiscard]] std::uint32_t summand_count(Head sum, Node node) const {
    if (head(node) == sum) return entries_[node].width;
    return node == sum.unit ? 0 : 1;
  }
  [[nodiscard]] Part summand(Head sum, Node node, std::uint32_t index) const {
    return head(node) == sum ? parts_[entries_[node].first + index] : Part{node, 1};
  }

  [[nodiscard]] std::uint32_t node_count() const { return size_of(entries_); }
  [[nodiscard]] std::uint32_t own_variables() const { return own_variables_; }
  [[nodiscard]] bool has_units() const { return has_units_; }
  // Whether two different nodes have no common instance, because one is ground and the other is
  // too, or is too large.
  [[nodiscard]] bool are_apart(Node one, Node other) const {
    if (is_ground(one)) std::swap(one, other);
    return is_ground(other) &&
           (is_ground(one) || (entries_[one].size > entries_[other].size && !has_units_));
  }

  [[nodiscard]] Mark mark() const { return {node_count(), part_count_, variables_}; }
  void truncate(Mark mark);

 private:
  struct Open {
    Head head;
    Term end;
    std::uint32_t first;  // in loaded_
  };

  void start(std::uint32_t variables);
  [[nodiscard]] Head head_of(Label label) const;
  [[nodiscard]] bool is_normal(Head head, std::span<const Part> arguments) const;
  void flatten(Head head, std::span<const Part> arguments);
  void merge_equal_parts();
  Node intern(Head head, std::span<const Part> arguments);
  [[gnu::always_inline]] inline Node add(Head head, std::span<const Part> arguments,
                                         std::uint32_t hash);
  void rehash();
  void chain(Node node);
  Node& bucket(std::uint32_t hash) { return buckets_[hash & (buckets_.size() - 1)]; }

  Probe& probe_;
  Hash empty_hash_;
  Vector<Entry> entries_{probe_.memory()};
  Vector<Part> parts_{probe_.memory()};  // part_count_ of them, and room for more
  std::uint32_t part_count_ = 0;
  Vector<Node> buckets_{probe_.memory()};
  Vector<Head> declared_{probe_.memory()};
  Vector<Open> open_{probe_.memory()};
  Vector<Part> flat_{probe_.memory()};
  Vector<Part> loaded_{probe_.memory()};
  std::uint32_t variables_ = 0;
  std::uint32_t own_variables_ = 0;
  bool has_units_ = false;
  std::array<Node, 64> recent_constants_{};  // guesses, which spare most constants the hashing
};

}  // namespace tenua::modulo
