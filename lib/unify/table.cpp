// The table of algorithms. Help, listings and tests all go by it.
#include <array>

#include "unify/unifier.hpp"

namespace tenua {

// Each is defined in the file of its name.
using Maker = std::unique_ptr<Unifier>(const UnifierOptions&);
Maker make_fast;

namespace {

constexpr auto table = std::to_array<Algorithm>({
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
