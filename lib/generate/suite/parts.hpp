// The parts of the suite that are written out rather than drawn.
//
// All but the lists among the literals are prefix terms. At the quick level no term, even with its
// unifier applied, is more than about 130 deep, and no long chain lies in one wide term: a
// recursive unifier in Python spends several of its 1,000 frames on each level, link or argument.
#pragma once

#include <cstdint>
#include <initializer_list>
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
  void add_each(std::initializer_list<std::string_view> problems);  // every way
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

// spellings.cpp: for slips with names.
void add_lookalikes(Pairs& pairs);
void add_fresh_names(Pairs& pairs);
void add_keys(Pairs& pairs);
void add_collisions(Pairs& pairs);
void add_words(Pairs& pairs);
void add_long_names(Pairs& pairs, std::size_t length);
void add_literals(Pairs& pairs);

// walks.cpp: for slips in the way through terms.
void add_revisits(Pairs& pairs);
void add_places(Pairs& pairs);
void add_spines(Pairs& pairs);
void add_heads(Pairs& pairs);
void add_stars(Pairs& pairs);
void add_large_classes(Pairs& pairs, std::size_t variables);
void add_merges(Pairs& pairs, std::size_t variables);

// capacities.cpp: for counters that wrap and for tables that fill up.
void add_counters(Pairs& pairs);
void add_bulk(Pairs& pairs, std::size_t symbols);
void add_wide_sharing(Pairs& pairs, std::size_t width);
void add_late_traps(Pairs& pairs, std::size_t bindings);
void add_many_bindings(Pairs& pairs, std::size_t variables);
void add_far_arguments(Pairs& pairs, std::size_t arity);
void add_long_agendas(Pairs& pairs, std::size_t length);
// The last of these must come history_distance pairs after the first, and the others right after
// the first. The pairs in between must be small.
std::vector<std::string> history_problems();
inline constexpr std::uint64_t history_distance = 259;

// needles.cpp: a problem takes up to that many steps for each of its goals.
std::unique_ptr<Generator> make_needles(std::uint64_t seed, std::uint32_t most_steps,
                                        std::uint64_t max_line = Generator::endless);

// tangles.cpp
std::unique_ptr<Generator> make_tangles(std::uint64_t seed, std::uint32_t most_variables,
                                        std::uint64_t max_line = Generator::endless);

}  // namespace tenua::suite
