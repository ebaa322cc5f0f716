// The parts of the suite that are written out rather than drawn.
//
// All are plain prefix terms. At the quick level no term, even with its unifier applied, is more
// than about 130 deep, and no long chain lies in one wide term: a recursive unifier in Python
// spends several of its 1,000 frames on each level, link or argument.
#pragma once

#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "generate/generator.hpp"

namespace tenua::suite {

// The problem in prefix form, with its sides swapped, or all arguments and equations reversed.
std::string turned(std::string_view text, bool is_swapped, bool is_reversed);

// Problems in the order of their arrival, each once.
class Pairs {
 public:
  void add(std::string problem);
  // As it is, and with its sides swapped.
  void add_both_sides(std::string_view problem);
  // Those two, and each with all arguments and equations in reverse order.
  void add_every_way(std::string_view problem);
  // Hands over those added since the last call.
  std::vector<std::string> take() { return std::exchange(fresh_, {}); }

 private:
  std::set<std::string> seen_;
  std::vector<std::string> fresh_;
};

// cases.cpp
void add_basics(Pairs& pairs);
void add_traps(Pairs& pairs);
void add_arities(Pairs& pairs);
void add_names(Pairs& pairs);
void add_equations(Pairs& pairs);
void add_sharing(Pairs& pairs);
void add_flat_pairs(Pairs& pairs);

// thresholds.cpp: for slips that show only from some size on.
void add_wide(Pairs& pairs, std::size_t arity);
void add_many_variables(Pairs& pairs, std::size_t variables);
void add_variable_chains(Pairs& pairs, std::size_t length);
void add_term_chains(Pairs& pairs, std::size_t length);
void add_deep(Pairs& pairs, std::size_t depth);

// tangles.cpp
std::unique_ptr<Generator> make_tangles(std::uint64_t seed, std::uint32_t most_variables,
                                        std::uint64_t max_line = Generator::endless);

}  // namespace tenua::suite
