// What a unifier is meant for (--assume and --signature), and whether a problem keeps to it.
//
// A problem is judged as an outside program gets it: several equations are one pair of tuples.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "generate/signature.hpp"
#include "tenua/term.hpp"

namespace tenua {

struct Restrictions {
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  bool has_no_cycles = false;    // no order of solving meets a cycle
  bool has_fixed_arity = false;  // within a problem
  std::uint64_t max_arity = unlimited;
  std::uint64_t max_depth = unlimited;  // as solved_depth() counts
  std::uint64_t max_vars = unlimited;
  // Declared symbols and their units are known without being listed.
  std::optional<Signature> signature{};

  [[nodiscard]] bool is_empty() const {
    return !has_no_cycles && !has_fixed_arity && max_arity == unlimited && max_depth == unlimited &&
           max_vars == unlimited && !signature;
  }
};

// Adds a list such as "no-cycles,max-arity=2". Throws std::invalid_argument.
void parse_assumptions(std::string_view text, Restrictions& restrictions);

enum class Breach : std::uint8_t {
  none,
  signature,
  cycle,
  fixed_arity,
  max_arity,
  max_depth,
  max_vars
};

// As on the command line: "signature", "no-cycles", "max-arity" and so on.
std::string_view breach_name(Breach breach);
// The first restriction, in the order of Breach, that the problem does not keep.
Breach breach_of(const Problem& problem, const Restrictions& restrictions);
// Encodes the first column of a record into the signature, if there is one, and then tests it.
// Throws SyntaxError.
Breach restrict_problem(std::string& problem, const Restrictions& restrictions);

// The depth of the sides, where a leaf has depth 1. A unifier also descends through its bindings,
// so for plain unification they are applied first, as far as they have no cycle.
std::uint64_t solved_depth(const Problem& problem);

// How many pairs were left out, by reason.
class LeftOut {
 public:
  void add(Breach breach) { ++counts_[static_cast<std::size_t>(breach)]; }
  std::uint64_t operator[](Breach breach) const {
    return counts_[static_cast<std::size_t>(breach)];
  }
  [[nodiscard]] std::uint64_t total() const;
  // "12 for no-cycles, 3 for max-arity"
  [[nodiscard]] std::string describe() const;

 private:
  std::array<std::uint64_t, static_cast<std::size_t>(Breach::max_vars) + 1> counts_{};
};

}  // namespace tenua
