// Matches sums of variables against sums, all at once: the ways to share out the subjects'
// summands, which are called elements here, so that every sum gets exactly its own.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "check/equational/normal_forms.hpp"

namespace tenua::verify {

struct Goal {
  Node pattern;
  Node subject;
};

class Distribution {
 public:
  // Each pattern is a sum of takers: terms that could match a sum of any length.
  Distribution(NormalForms& forms, const Symbol& sum, std::span<const Goal> goals);

  // Adds a goal for each taker, with its share. Returns false if there is no further way.
  bool next(std::vector<Goal>& goals);

 private:
  struct Taker {
    Node node;
    std::vector<std::pair<std::size_t, std::uint64_t>> uses{};  // each goal, with its times there
    std::uint64_t total = 0;
    std::size_t last_cell = 0;
  };
  // How often one taker gets one element.
  struct Cell {
    std::size_t element;
    std::size_t taker;
    std::uint64_t given = 0;
    std::uint64_t untried = 0;  // the amounts below this are still to be tried
  };

  std::uint64_t& left(std::size_t element, std::size_t goal) {
    return left_[element * goals_ + goal];
  }
  std::uint64_t most_for(const Cell& cell);
  bool add_cells(std::size_t element);
  void give(Cell& cell, std::uint64_t amount);
  bool advance(std::size_t index, bool minds_takers);
  bool search(std::size_t first, bool resumes, bool minds_takers);

  NormalForms& forms_;
  const Symbol& sum_;
  std::size_t goals_;
  std::vector<Taker> takers_;
  std::vector<Node> elements_;
  std::vector<Cell> cells_;
  std::vector<std::uint64_t> left_;      // of each element in each goal
  std::vector<std::size_t> last_cell_;   // likewise: the last that can take any of it
  std::vector<std::uint64_t> all_left_;  // in each goal
  std::vector<std::uint64_t> owed_;      // in each goal, to the takers that have nothing yet
  bool is_possible_ = true;
  bool has_begun_ = false;
};

}  // namespace tenua::verify
