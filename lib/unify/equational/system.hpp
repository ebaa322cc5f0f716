// Equations between sums of one symbol, as a Diophantine system.
//
// Each distinct argument is an unknown. One that is no variable is an alien: it cannot be split, so
// a unifier gives it exactly one element of the basis. Aliens that get the same element are equal.
#pragma once

#include "unify/equational/basis.hpp"
#include "unify/normal/workspace.hpp"

namespace tenua::modulo {

struct Equation {
  Node left;
  Node right;
  std::uint32_t depth;       // see Search
  std::uint64_t serial = 0;  // given when it first has to wait, and kept through all its changes
};

class System {
 public:
  explicit System(Workspace& work) : work_(work) {}

  // The sides must be in normal form.
  void abstract(Head head, std::span<const Equation> equations);
  // Call it once the basis is filled in. It gives a fresh variable to each element without aliens.
  void name_elements();
  // Binds the variables as the subset of the basis says, and adds the equations between aliens.
  // False if that closes a cycle.
  bool assign(std::span<const std::uint32_t> subset, Vector<Equation>& equations);

  // Whether the element would put an alien into a variable that occurs in it.
  [[nodiscard]] bool is_circular(std::uint32_t element) const;

  [[nodiscard]] bool has_unit() const { return head_.unit != none; }
  [[nodiscard]] const Matrix& matrix() const { return matrix_; }
  [[nodiscard]] Basis& basis() { return basis_; }
  [[nodiscard]] const Basis& basis() const { return basis_; }
  [[nodiscard]] Node argument(std::uint32_t column) const { return arguments_[column]; }
  [[nodiscard]] bool is_alien(std::uint32_t column) const { return column >= matrix_.variables; }
  // The first alien that has the element, or else its fresh variable.
  [[nodiscard]] Node term_of(std::uint32_t element) const { return terms_[element]; }
  [[nodiscard]] bool has_alien(std::uint32_t element) const {
    return !work_.graph.is_variable(terms_[element]);
  }

 private:
  template <class Visit>
  void for_each_argument(std::span<const Equation> equations, Visit&& visit);
  void tell_equations();
  void tell_basis();

  Workspace& work_;
  Head head_;
  std::uint32_t depth_ = 0;
  Matrix matrix_{work_.probe};
  Basis basis_{work_.probe};
  Vector<Node> arguments_{work_.probe.memory()};
  Vector<Node> terms_{work_.probe.memory()};
  // Room in summands_ for each variable's share of the whole basis.
  struct Share {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
  };
  Vector<Share> shares_{work_.probe.memory()};
  Vector<Part> summands_{work_.probe.memory()};
};

}  // namespace tenua::modulo
