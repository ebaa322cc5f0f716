// Step 1 of rnd2: equations between variables and terms, which have a cycle or an indirect clash
// exactly if the class says so.
//
// The variables are split into subsets, and each subset gets one term. One term a subset can never
// clash. If a term uses variables of later subsets only, there is no cycle either; for a cycle, the
// first few subsets are tied into a ring. An indirect clash takes further terms, whose effect is
// not so plain, so these are tested and redrawn.
#pragma once

#include "generate/options.hpp"
#include "generate/random.hpp"
#include "generate/rnd2/class_test.hpp"

namespace tenua::rnd2 {

// A term has outgrown the limit on a line.
struct TooLarge {};

class UnifierMaker {
 public:
  UnifierMaker(const Rnd2Options& options, std::uint64_t most_nodes);

  // Throws TooLarge.
  void make(const PairClass& wanted, Random& random);
  [[nodiscard]] const Forest& forest() const { return forest_; }
  [[nodiscard]] const std::vector<Equation>& equations() const { return equations_; }

 private:
  struct Leaves {
    std::uint32_t first;  // the variables that a term may use start at this place in order_
    Chance constant;
  };

  void partition(Chance split, Random& random);
  void bind_without_cycle(Random& random);
  void bind_with_cycle(Random& random);
  void bind_subset(std::uint32_t subset, std::uint32_t term, Random& random);
  void add_indirect_clash(bool has_cycle, Random& random);
  std::uint32_t add_term(Leaves leaves, bool is_compound, Random& random);
  void label_leaf(Node& leaf, Leaves leaves, Random& random) const;
  std::uint32_t member(std::uint32_t subset, Random& random);
  [[nodiscard]] std::uint32_t last_of_chain(std::uint32_t subset) const;
  bool has_fitting_clash(bool has_cycle);

  std::uint32_t variables_;
  std::uint64_t max_depth_;
  std::uint64_t most_nodes_;
  Chance stop_;
  Chance constant_;
  Chance constant_in_cycle_;

  Forest forest_;
  std::vector<Equation> equations_;
  std::vector<std::uint32_t> order_;  // the variables, subset by subset, and then none
  std::vector<std::uint32_t>
      starts_;                        // where each subset starts in order_, and where the last ends
  std::vector<std::uint32_t> terms_;  // of each subset
  std::vector<std::uint32_t> subset_of_;
  std::uint32_t subsets_ = 0;
  std::vector<std::uint32_t> path_;
  ClassTest test_;
};

}  // namespace tenua::rnd2
