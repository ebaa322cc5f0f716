// The table of algorithms. Help, listings and tests all go by it.
#include <array>

#include "unify/unifier.hpp"

namespace tenua {

// Each is defined in the file of its name.
using Maker = std::unique_ptr<Unifier>(const UnifierOptions&);
Maker make_rob, make_mm, make_eg, make_eg_hash, make_eg_list, make_fast;

namespace {

constexpr auto table = std::to_array<Algorithm>({
    {"rob", "Robinson: trees, copied as substitutions are applied", "exponential", false, make_rob},
    {"mm", "Martelli-Montanari: multiterms and counters", "n log n", false, make_mm},
    {"eg", "Escalada-Ghallab: HERE, then VERE, with classes in an array", "almost linear", false,
     make_eg},
    {"eg-hash", "Escalada-Ghallab with classes in a hash table", "almost linear", false,
     make_eg_hash},
    {"eg-list", "Escalada-Ghallab with classes in an association list", "quadratic", false,
     make_eg_list},
    {"fast", "flat terms, then union-find when a budget runs out", "almost linear", true,
     make_fast},
});

}  // namespace

std::span<const Algorithm> algorithms() { return table; }

const Algorithm* find_algorithm(std::string_view name) {
  for (const Algorithm& algorithm : table) {
    if (algorithm.name == name) return &algorithm;
  }
  return nullptr;
}

const Algorithm& default_algorithm() { return *find_algorithm("fast"); }

}  // namespace tenua
