#include "unify/equational/tuned.hpp"

#include "unify/equational/count.hpp"

namespace tenua::modulo {

void Tuned::open_system(std::uint32_t level, Head head, std::span<const Equation> sums) {
  if (level == levels_.size()) levels_.emplace_back(work_, foresight_);
  System& system = levels_[level].system;
  system.abstract(head, sums);
  const auto may_meet = [this, &system](std::uint32_t one, std::uint32_t other) {
    const Node left = system.argument(one);
    const Node right = system.argument(other);
    return work_.graph.head(left) == work_.graph.head(right) && foresight_.may_unify(left, right);
  };
  hilbert_.solve(system.matrix(), may_meet, system.basis());
  system.name_elements();
  levels_[level].subsets.start();
}

bool Tuned::next_subset(std::uint32_t level, bool& is_acyclic, Vector<Equation>& equations) {
  Level& own = levels_[level];
  if (!own.subsets.next()) return false;
  is_acyclic = own.system.assign(own.subsets.subset(), equations);
  if (!is_acyclic) own.subsets.give_up_cover();  // only aliens can close a cycle
  return true;
}

std::string Tuned::count() {
  const std::uint32_t count = open_all_systems();
  if (count == none) return "0";
  std::vector<const System*> systems;
  while (systems.size() < count) systems.push_back(&levels_[systems.size()].system);
  return count_subsets(systems, work_.probe);
}

}  // namespace tenua::modulo
