// The table of algorithms. Help, listings and tests all go by it.
#include <algorithm>
#include <array>

#include "unify/unifier.hpp"

namespace tenua {

// Each is defined in the file of its name.
using Maker = std::unique_ptr<Unifier>(const UnifierOptions&);
Maker make_rob, make_rules, make_mm2, make_mm, make_eg, make_eg_hash, make_eg_list, make_rda,
    make_rda_union, make_cb, make_huet, make_henckel, make_pw, make_prob, make_fast, make_stickel;

namespace {

constexpr auto table = std::to_array<Algorithm>({
    {"rob", "Robinson: trees, copied as substitutions are applied", "exponential", false, make_rob},
    {"rules", "a set of equations, rewritten to solved form", "exponential", false, make_rules},
    {"mm2", "Martelli-Montanari: common parts substituted, no counters", "exponential", false,
     make_mm2},
    {"mm", "Martelli-Montanari: multiterms and counters", "n log n", false, make_mm},
    {"eg", "Escalada-Ghallab: HERE, then VERE, with classes in an array", "almost linear", false,
     make_eg},
    {"eg-hash", "Escalada-Ghallab with classes in a hash table", "almost linear", false,
     make_eg_hash},
    {"eg-list", "Escalada-Ghallab with classes in an association list", "quadratic", false,
     make_eg_list},
    {"rda", "recursive descent on a term dag", "exponential", false, make_rda},
    {"rda-union", "recursive descent that joins function nodes first", "quadratic", true,
     make_rda_union},
    {"cb", "Corbin-Bidoit: a dag whose edges are redirected", "quadratic", false, make_cb},
    {"huet", "Huet: union-find on all nodes, then one search for cycles", "almost linear", true,
     make_huet},
    {"henckel", "Henckel: read-only trees, chains and an undo list", "exponential", false,
     make_henckel},
    {"pw", "Paterson-Wegman: classes finished parents first", "linear", false, make_pw},
    {"prob", "Robinson that remembers the pairs it has met", "polynomial", true, make_prob},
    {"fast", "flat terms, then union-find when a budget runs out", "almost linear", true, make_fast,
     Knows::laws_and_matching},
    {"stickel", "Stickel: C, AC and ACU, one equation at a time", "exponential", false,
     make_stickel, Knows::laws},
});

}  // namespace

std::span<const Algorithm> all_algorithms() { return table; }

std::span<const Algorithm> algorithms() {
  return {table.begin(), std::ranges::find(table, Knows::laws, &Algorithm::knows)};
}

const Algorithm* find_algorithm(std::string_view name) {
  for (const Algorithm& algorithm : table) {
    if (algorithm.name == name) return &algorithm;
  }
  return nullptr;
}

const Algorithm& default_algorithm() { return *find_algorithm("fast"); }

}  // namespace tenua
