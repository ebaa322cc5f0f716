// One branch of the search for unifiers, and the rules that need no choice.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "check/equational/instantiator.hpp"

namespace tenua::verify {

struct Equation {
  Node left;
  Node right;

  bool operator==(const Equation&) const = default;
};

struct Branch {
  Node values = no_node;  // a tuple: what the problem's variables have become
  std::vector<Equation> equations;
  // Variables that differ from a unit. The branch need not find the unifiers in which they do not.
  std::vector<Equation> disequations;
  Variable first_unused = 0;

  [[nodiscard]] bool excludes(Node variable, Node unit) const;
  // Returns false if that makes a disequation false.
  bool instantiate(const NormalForms& forms, Instantiator& instantiator);

  // Decomposes free symbols, cancels in sums and eliminates variables. Returns false if there is no
  // unifier. Each equation that remains has the same declared symbol on both sides, or one that can
  // collapse.
  bool simplify(NormalForms& forms, Instantiator& instantiator);

 private:
  bool decompose(NormalForms& forms);
  bool reduce(NormalForms& forms, const Equation& equation, std::vector<Equation>& pending);
};

// Those of the declared symbol that heads both sides, if one does.
std::optional<Laws> common_laws(const NormalForms& forms, const Equation& equation);

// The ways to pair the arguments of two commutative terms that are worth trying.
using Pairing = std::array<Equation, 2>;
std::vector<Pairing> pairings(const NormalForms& forms, const Equation& equation);

// A quick look for a clash. False only if the terms have no unifier.
bool may_unify(const NormalForms& forms, Node left, Node right);

}  // namespace tenua::verify
