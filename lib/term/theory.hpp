// Declarations, apart from any arena, and what they ask of a problem's terms.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tenua/substitution.hpp"

namespace tenua {

constexpr bool is_associative(Laws laws) { return laws != Laws::c; }
constexpr bool is_commutative(Laws laws) { return laws != Laws::a; }

// "c", "a", "ac" or "acu". Capitals are read too.
std::string_view laws_name(Laws laws);
std::optional<Laws> laws_of_name(std::string_view name);

struct SpeltDeclaration {
  Laws laws = Laws::c;
  std::string symbol;
  std::string unit{};  // only for Laws::acu

  bool operator==(const SpeltDeclaration&) const = default;
};
using Theory = std::vector<SpeltDeclaration>;

// Adds the declaration unless the theory has it. Throws SyntaxError, with that offset, if it
// contradicts another.
void add_declaration(Theory& theory, const SpeltDeclaration& declaration, std::size_t offset = 0);

Theory theory_of(const Problem& problem);
// Null for a free symbol.
const Declaration* find_declaration(const Problem& problem, Name symbol);

// Gives the theory to a problem that has just been finished, and makes f(a, b, c) into
// f(a, f(b, c)) for each associative f. Any other arity of a declared name throws SyntaxError, with
// a place in `text` from `start` on, if that is what the problem was read from.
void declare(Problem& problem, const Theory& theory, std::string_view text = {},
             std::size_t start = 0);
// The same for the terms of an answer. The error's place is 0.
void nest_sums(Problem& problem, Answer& answer);

}  // namespace tenua
