// The subsets of a basis that give each alien exactly one thing, and each variable that needs it
// at least one (Stickel 1981), by backtracking.
#pragma once

#include <cstdint>
#include <vector>

#include "check/equational/minimal_solutions.hpp"

namespace tenua::verify {

class Subsets {
 public:
  struct Unknown {
    bool is_alien = false;
    bool needs_something = false;  // true for every alien
    // A variable that nothing else depends on, in a sum with a unit. A solution that has only
    // these is in every subset, since its fresh variable can still become the unit.
    bool is_unconstrained = false;
  };

  Subsets(std::vector<Solution> basis, std::vector<Unknown> unknowns, Budget& budget);

  // Moves to the first subset, or the next. Returns false if there is none.
  bool next();
  // The places in the basis of the subset's members.
  [[nodiscard]] std::vector<std::uint32_t> chosen() const;
  [[nodiscard]] const Solution& solution(std::uint32_t place) const { return basis_[place]; }
  [[nodiscard]] bool is_always_chosen(std::uint32_t place) const;

 private:
  static constexpr std::uint32_t nothing = ~std::uint32_t{0};

  // One decision: which solution an alien gets, or whether one without aliens is taken.
  struct Level {
    std::vector<std::uint32_t> options;   // places in the basis, or nothing
    std::vector<std::uint32_t> last_for;  // the needy unknowns that no later level can serve
    std::uint32_t alien = nothing;
    std::size_t later_reach = 0;  // the most unknowns that later levels can serve together
    std::size_t tried = 0;
    std::uint32_t taken = nothing;
  };

  void look_ahead();
  void count(std::uint32_t place, int change);
  bool advance(Level& level);

  std::vector<Solution> basis_;
  std::vector<Unknown> unknowns_;
  Budget& budget_;
  std::vector<Level> levels_;
  std::vector<int> uses_;     // for each unknown, how many taken solutions have it
  std::size_t unserved_ = 0;  // needy unknowns with no use
  std::size_t depth_ = 0;
  bool is_over_ = false;
};

}  // namespace tenua::verify
