// Keeps those members of a set that are no instance of another.
#pragma once

#include "unify/match/matcher.hpp"

namespace tenua::modulo {

class MinimalSet {
 public:
  explicit MinimalSet(Probe& probe) : work_(probe) {}

  void reset(const Graph& model);
  // Offers the values that these bindings give the problem's variables.
  void add(Bindings& bindings);

  [[nodiscard]] std::size_t size() const { return open_.size() + ground_.size(); }
  // Call it after the last add(). It puts the members in the order in which they were found.
  void finish();
  // The values of a member, in the graph of bindings().
  void list_values(std::size_t member, Vector<Node>& values) const;
  Bindings& bindings() { return work_.bindings; }

 private:
  // Its values are the arguments of one term. What else is here only rules pairs out quickly.
  struct Member {
    Node pattern;
    Node subject;           // the same, frozen
    std::uint64_t weights;  // eight sums of seven bits, which an instance cannot lower
    std::uint64_t with_constants;
    // The test on holders_ in brief. With the values folded into six, each set of them is one bit.
    std::uint64_t sets;
    std::uint64_t unions;
    std::uint64_t subsets;
    std::uint32_t first;  // in holders_
    std::uint32_t end;
  };

  Node copy(Bindings& from, bool is_frozen);
  void describe(Member& member);
  void summarize(Member& member) const;
  [[nodiscard]] bool may_generalize(const Member& general, const Member& special) const;
  bool generalizes(const Member& general, const Member& special);

  Workspace work_;
  Matcher matcher_{work_, false};
  bool has_units_ = false;
  // A ground member is an instance of no other ground one, so many of them cost little.
  Vector<Member> open_{work_.probe.memory()};
  Vector<Member> ground_{work_.probe.memory()};
  // For each variable of a member, one bit for each value that holds it.
  Vector<std::uint64_t> holders_{work_.probe.memory()};
  Vector<Node> variables_{work_.probe.memory()};  // which all members share
  Vector<Node> values_{work_.probe.memory()};
  Vector<Part> parts_{work_.probe.memory()};
  Vector<std::uint64_t> held_by_{work_.probe.memory()};
  Vector<Node> nodes_{work_.probe.memory()};
};

}  // namespace tenua::modulo
