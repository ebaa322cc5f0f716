// Stickel, "A unification algorithm for associative-commutative functions" (1981), in the order of
// work for which Fages (1984) proved that it ends. One equation between sums at a time:
//
//   1. Eliminate the arguments that are common to both sides (Search::cancel).
//   2. Generalize: put a variable in the place of each other argument (System::abstract).
//   3. Form the equation whose coefficients are the multiplicities, and find its basis.
//   4. Associate a new variable with each solution in the basis (System::name_elements).
//   5. For each subset of the basis that leaves no variable empty and gives each generalized
//      argument just one term, assemble the unifier, and unify what then coincides.
#pragma once

#include <deque>

#include "unify/equational/search.hpp"

namespace tenua::modulo {

class Stickel final : public Search {
 public:
  explicit Stickel(Workspace& work) : Search(work, false) {}

 private:
  struct Level {
    explicit Level(Workspace& work) : system(work), subset(work.probe.memory()) {}
    System system;
    Vector<std::uint32_t> subset;
    bool is_new = true;
  };

  void open_system(std::uint32_t level, Head head, std::span<const Equation> sums) override;
  bool next_subset(std::uint32_t level, bool& is_acyclic, Vector<Equation>& equations) override;

  void find_basis(System& system);
  bool is_admissible(const System& system, std::span<const Basis::Entry> solution);
  bool find_subset(Level& level);
  bool is_small_enough(const Level& level);
  bool is_big_enough(const Level& level, std::uint32_t undecided);

  std::deque<Level> levels_;
  Vector<std::uint32_t> totals_{work_.probe.memory()};  // for each column
};

}  // namespace tenua::modulo
