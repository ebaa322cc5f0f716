// The members of a set, each a tuple of values, indexed by what is an instance of them.
//
// Nearly every unifier that a solver finds is a member but for the names of its variables, so the
// members are kept under names that depend on structure alone. For the other unifiers, counts of
// leaves rule out most members, and the matcher decides about the rest.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "check/equational/instantiator.hpp"
#include "check/equational/plain_matcher.hpp"

namespace tenua::verify {

class Members {
 public:
  explicit Members(NormalForms& forms) : forms_(forms), instantiator_(forms), matcher_(forms) {}

  // A matcher's variables are the subject's, so it has no instance but itself.
  void reset(bool are_matchers);
  // All are added before the first question, and their nodes must not be forgotten.
  void add(Node values);
  [[nodiscard]] std::size_t size() const { return members_.size(); }

  // A member of which the tuple is an instance.
  std::optional<std::size_t> find_general(Node values);
  // The same, asking the matcher about every member.
  bool has_general_without_index(Node values);
  // Another member of which this one is an instance. Of two that are alike, it is the earlier.
  std::optional<std::size_t> find_more_general(std::size_t member);
  // Hides a member from the function above. Go from the last member to the first.
  void drop(std::size_t member) { is_dropped_[member] = true; }

 private:
  // How often a leaf stands in each of the values that have it. Counts stop at largest_count.
  using Counts = std::vector<std::pair<std::uint32_t, std::uint64_t>>;
  struct Profile {
    Node constant;  // no_node for a variable
    Counts counts;

    auto operator<=>(const Profile&) const = default;  // NOLINT(*-use-nullptr): no 0 is here
  };

  Node renamed(Node values);
  std::vector<Profile> profiles_of(Node values);
  [[nodiscard]] bool must_show(const Profile& profile) const;
  void index_profiles();
  bool covers(std::size_t member, Node values);
  std::optional<std::size_t> search(Node values, std::size_t excepted);
  std::optional<std::size_t> find_by_matching(Node values, std::size_t excepted);

  NormalForms& forms_;
  Instantiator instantiator_;
  PlainMatcher matcher_;
  bool are_matchers_ = false;
  std::vector<Node> members_;
  std::vector<bool> is_dropped_;
  std::unordered_map<Node, std::size_t> first_alike_;

  // Of the members that have variables. Made when first needed.
  bool has_profiles_ = false;
  bool has_units_ = false;
  std::vector<Profile> profiles_;  // the distinct ones
  std::vector<std::size_t> general_;
  std::vector<std::uint64_t> signatures_;  // a bit for each profile that must show, modulo 64
  std::vector<std::vector<std::uint32_t>> profiles_in_;
};

}  // namespace tenua::verify
