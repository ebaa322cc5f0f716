// What a matcher has settled so far, and the rules that need no choice. Every subterm of the
// pattern gets its image, not only the variables. So a shared one is matched once, and a sum's
// argument can be struck out as soon as its image is chosen. The subject's variables are constants.
#pragma once

#include <vector>

#include "check/equational/distribution.hpp"

namespace tenua::verify {

class Images {
 public:
  explicit Images(NormalForms& forms) : forms_(forms) {}

  // no_node if it is not known yet.
  [[nodiscard]] Node of(Node pattern) const {
    if (forms_.is_ground(pattern)) return pattern;
    return pattern < images_.size() ? images_[pattern] : no_node;
  }
  [[nodiscard]] std::size_t mark() const { return trail_.size(); }
  void forget_since(std::size_t mark);

  // Works off the new goals. Returns false if one cannot be met. What remains in `stuck` needs a
  // choice: its pattern has a declared symbol.
  bool propagate(std::vector<Goal>& goals, std::vector<Goal>& stuck);

  // A quick look for a clash. False only if the goal cannot be met.
  [[nodiscard]] bool may_match(Node pattern, Node subject) const;
  // Whether every image of this argument of a sum is one summand.
  [[nodiscard]] bool is_one_summand(Node pattern, const Symbol& sum) const;

 private:
  enum class Result : std::uint8_t { failed, stuck, reduced };

  bool assign(Goal goal, std::vector<Goal>& goals, std::vector<Goal>& stuck);
  Result reduce_pair(Goal goal, std::vector<Goal>& goals) const;
  Result reduce_multiset(Goal goal, std::vector<Goal>& goals);
  Result reduce_sequence(Goal goal, std::vector<Goal>& goals);
  Result add_rest(const Symbol& sum, std::span<const Part> patterns, std::span<const Part> subjects,
                  std::vector<Goal>& goals);

  NormalForms& forms_;
  std::vector<Node> images_;
  std::vector<Node> trail_;
};

}  // namespace tenua::verify
