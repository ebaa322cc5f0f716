// The solver that `fast` hands problems with laws to. As Boudet, Contejean and Devie (1990) do, it
// solves the equations of one symbol as a system, which gives far fewer redundant members than
// solving them in turn.
#pragma once

#include <deque>
#include <string>

#include "unify/equational/search.hpp"
#include "unify/equational/subsets.hpp"

namespace tenua::modulo {

class Tuned final : public Search {
 public:
  explicit Tuned(Workspace& work) : Search(work, true) {}

  // The number of members, in decimal, in the place of any next(). The problem must be elementary.
  std::string count();

 private:
  struct Level {
    Level(Workspace& work, Foresight& foresight)
        : system(work), subsets(system, foresight, work.probe) {}
    System system;
    Subsets subsets;
  };

  void open_system(std::uint32_t level, Head head, std::span<const Equation> sums) override;
  bool next_subset(std::uint32_t level, bool& is_acyclic, Vector<Equation>& equations) override;

  HilbertSolver hilbert_{work_.probe};
  std::deque<Level> levels_;
};

}  // namespace tenua::modulo
