// The ways to deal the summands of some subjects out to the variables of their patterns.
//
// Each distinct summand gives a small linear system of its own: in every row, the variables' shares
// times their multiplicities make the number of times that the subject has it. Only the demand that
// no variable stays empty ties the systems together. Nothing here knows of terms.
#pragma once

#include "unify/normal/graph.hpp"

namespace tenua::modulo {

class Distribution {
 public:
  explicit Distribution(Probe& probe) : probe_(probe) {}

  // Then come the multiplicities and the supplies, which are all 0 so far, and then start().
  void reset(std::uint32_t rows, std::uint32_t variables, std::uint32_t summands, bool has_unit);
  void set_multiplicity(std::uint32_t row, std::uint32_t variable, std::uint32_t multiplicity) {
    multiplicities_[std::size_t{variable} * rows_ + row] = multiplicity;
  }
  void set_supply(std::uint32_t row, std::uint32_t summand, std::uint32_t count) {
    supplies_[std::size_t{summand} * rows_ + row] = count;
  }
  // False if it can already see that there is no way.
  bool start();
  bool next();
  [[nodiscard]] std::uint32_t share(std::uint32_t variable, std::uint32_t summand) const {
    return shares_[std::size_t{summand} * variables_ + variable];
  }

 private:
  struct Row {
    std::uint32_t last_variable = 0;
    std::uint64_t supply = 0;  // what is not dealt yet
    std::uint64_t demand = 0;  // the least that the empty variables will take
  };
  struct Taker {
    std::uint32_t summands = 0;        // that it has a share of
    std::uint32_t last_chance = none;  // the last summand that it can have
  };
  struct Place {
    std::uint32_t summand;
    std::uint32_t variable;
  };
  struct Range {
    std::uint32_t least;
    std::uint32_t most;
  };

  [[nodiscard]] Range range_at(Place place) const;
  bool deal(Place place, std::uint32_t share);
  std::uint32_t take_back(Place place);
  bool fill(Place place, bool is_fresh);
  bool search(std::uint32_t first, std::uint32_t end, bool goes_down);
  bool is_each_solvable();

  Probe& probe_;
  std::uint32_t rows_ = 0;
  std::uint32_t variables_ = 0;
  std::uint32_t summands_ = 0;
  bool may_be_empty_ = false;
  bool is_new_ = true;
  Vector<std::uint32_t> multiplicities_{probe_.memory()};
  Vector<std::uint32_t> supplies_{probe_.memory()};
  Vector<std::uint32_t> shares_{probe_.memory()};
  Vector<Row> row_states_{probe_.memory()};
  Vector<Taker> takers_{probe_.memory()};
};

}  // namespace tenua::modulo
