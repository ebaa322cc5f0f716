// The checker's own unifier modulo C, AC and ACU: a depth-first search over branches, one unifier
// at a time. Its set is complete, and may be redundant.
#pragma once

#include <memory>
#include <vector>

#include "check/equational/sum_system.hpp"

namespace tenua::verify {

class PlainSolver {
 public:
  explicit PlainSolver(NormalForms& forms) : forms_(forms), instantiator_(forms) {}

  // `root.values` is the tuple of the variables.
  void start(Branch root);
  // That tuple under the next unifier, or no_node. Forgets the nodes made since the last call.
  Node next();

 private:
  // The branches that are still to be tried: listed, or made by a system.
  struct Choice {
    Node mark;
    std::vector<Branch> branches;
    std::unique_ptr<SumSystem> system;
    std::size_t bytes;  // of this and all earlier choices
  };

  bool take_next(Branch& branch);
  bool split_commutative(const Branch& branch, std::vector<Branch>& branches) const;
  void split(const Branch& branch);

  NormalForms& forms_;
  Instantiator instantiator_;
  std::vector<Choice> choices_;
};

}  // namespace tenua::verify
