// Solves a branch's equations of one AC or ACU symbol together (Boudet, Contejean and Devie
// 1990). Its unknowns are their summands: variables, and aliens, which stand for one summand each.
#pragma once

#include <optional>
#include <vector>

#include "check/equational/branch.hpp"
#include "check/equational/subsets.hpp"

namespace tenua::verify {

class SumSystem {
 public:
  // Takes the first equation of a simplified branch, and all others with its symbol that
  // depend on it.
  SumSystem(NormalForms& forms, const Branch& branch);

  // An alien with a unit of its own is one summand only if it does not collapse. This is a variable
  // and a unit about which that needs the branch to decide first.
  [[nodiscard]] std::optional<Equation> undecided() const;

  // Makes the next branch. Returns false if there is none.
  bool next(Instantiator& instantiator, Branch& child);

 private:
  void find_subsets();
  std::vector<Node> constrained_variables();
  bool apply_subset(Instantiator& instantiator, Branch& child);

  NormalForms& forms_;
  const Symbol& sum_;
  Branch rest_;  // without the system's equations
  std::size_t rows_ = 0;
  std::vector<Node> unknowns_;
  std::vector<Coefficients> coefficients_;
  std::optional<Subsets> subsets_;
};

}  // namespace tenua::verify
