// The subsets of a basis that are unifiers, one at a time.
//
// First the aliens are covered, each exactly once. A choice is dropped as soon as the aliens that
// it makes equal cannot be, or too few aliens are left for the variables that depend on them. Then
// any of the other elements may be left out, as long as each variable keeps something. That second
// part meets no dead ends.
#pragma once

#include "unify/equational/foresight.hpp"
#include "unify/equational/system.hpp"
#include "unify/match/bipartite.hpp"

namespace tenua::modulo {

class Subsets {
 public:
  Subsets(const System& system, Foresight& foresight, Probe& probe)
      : system_(system), foresight_(foresight), probe_(probe) {}

  void start();
  bool next();
  // Passes over the other subsets that treat the aliens as this one does.
  void give_up_cover();
  [[nodiscard]] std::span<const std::uint32_t> subset() const { return subset_; }

 private:
  struct Column {
    std::uint32_t support = 0;  // how many of the elements that are in the subset have it
    // For an alien: its elements in options_, and the most needy variables that one of them has.
    std::uint32_t first = 0;
    std::uint32_t end = 0;
    std::uint32_t reach = 0;
  };
  struct Pick {
    std::uint32_t place;   // in aliens_
    std::uint32_t option;  // the next to try
    std::uint32_t guesses;
  };

  void list_options();
  bool can_seat(std::uint32_t row, std::int64_t sign);
  void add(std::uint32_t element);
  void remove(std::uint32_t element);
  bool admits(std::uint32_t element);
  bool next_cover();
  bool next_pick();
  void leave_out_from(std::uint32_t place);
  bool next_rest();

  const System& system_;
  Foresight& foresight_;
  Probe& probe_;
  bool is_new_ = true;
  std::uint32_t needy_ = 0;  // variables that have nothing, and must have something
  std::uint64_t reach_ = 0;  // of the aliens that are not covered
  Vector<Column> columns_{probe_.memory()};
  Vector<std::uint32_t> options_{probe_.memory()};
  Vector<std::uint32_t> aliens_{probe_.memory()};  // those with the fewest options first
  Vector<Pick> picks_{probe_.memory()};
  Vector<std::uint32_t> rest_{probe_.memory()};      // the elements without aliens
  Vector<std::uint32_t> left_out_{probe_.memory()};  // places in rest_, ascending
  Vector<std::uint32_t> subset_{probe_.memory()};    // one element for each pick, then of the rest
};

}  // namespace tenua::modulo
