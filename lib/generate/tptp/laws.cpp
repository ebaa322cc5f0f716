#include "generate/tptp/laws.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string_view>

#include "syntax/text/declarations.hpp"

namespace tenua::tptp {
namespace {

struct Axioms {
  bool commutes = false;
  bool associates = false;
  // Such as f(X, f(Y, Z)) = f(Y, f(X, Z)), which with commutativity is associativity.
  bool regroups = false;
};

// A term made of one binary symbol and two or three different variables.
struct Product {
  std::vector<std::uint32_t> variables;
  std::uint32_t outermost = 0;  // the variable that is an argument of the root
};

std::optional<Product> as_product(std::span<const Node> term, std::uint32_t symbol) {
  if (term.size() != 3 && term.size() != 5) return std::nullopt;
  Product product{{}, (term[1].is_variable ? term[1] : term.back()).name};
  for (const Node& node : term) {
    if (node.is_variable ? std::ranges::count(product.variables, node.name) > 0
                         : node.name != symbol || node.arity != 2) {
      return std::nullopt;
    }
    if (node.is_variable) product.variables.push_back(node.name);
  }
  return product;
}

void note_axiom(std::span<const Node> sides, std::map<std::uint32_t, Axioms>& found) {
  const std::uint32_t symbol = sides[0].name;
  const auto left = as_product(sides.first(sides[0].size), symbol);
  const auto right = as_product(sides.subspan(sides[0].size), symbol);
  if (!left || !right || !std::ranges::is_permutation(left->variables, right->variables)) return;
  if (left->outermost == right->outermost) return;
  Axioms& axioms = found[symbol];
  if (left->variables.size() == 2) {
    axioms.commutes = true;
  } else {
    axioms.regroups = true;
    axioms.associates |= left->variables == right->variables;
  }
}

// A declaration is of a name, so it would reach a predicate or another arity as well.
std::set<std::string_view> other_than_binary_functions(const ClauseSet& clauses) {
  std::set<std::string_view> tokens;
  for (const Literal& literal : clauses.literals) {
    const Node& atom = clauses.nodes[literal.atom];
    for (const Node& node : std::span(&atom, atom.size)) {
      if (!node.is_variable && (node.arity != 2 || &node == &atom)) {
        tokens.insert(clauses.tokens[node.name]);
      }
    }
  }
  return tokens;
}

}  // namespace

FoundLaws find_laws(const ClauseSet& clauses, bool is_matching) {
  std::vector<std::uint32_t> lengths(clauses.clause_names.size());
  for (const Literal& literal : clauses.literals) ++lengths[literal.clause];
  std::map<std::uint32_t, Axioms> found;
  for (const auto [atom, clause, is_positive] : clauses.literals) {
    const Node& node = clauses.nodes[atom];
    if (is_positive && lengths[clause] == 1 && node.name == ClauseSet::equality) {
      note_axiom(std::span(&node, node.size).subspan(1), found);
    }
  }
  const std::set<std::string_view> unfit = other_than_binary_functions(clauses);
  FoundLaws result;
  for (const auto& [symbol, axioms] : found) {
    if (!axioms.commutes && !axioms.associates) continue;
    const Laws laws = !axioms.commutes ? Laws::a : axioms.regroups ? Laws::ac : Laws::c;
    const std::string& token = clauses.tokens[symbol];
    if (laws == Laws::a && !is_matching) {
      result.remarks.push_back(fmt::format(
          "{} stays free: it is associative but not commutative, which is only for --match",
          token));
    } else if (unfit.contains(token)) {
      result.remarks.push_back(
          fmt::format("{} stays free: it is also a predicate, or has another arity", token));
    } else {
      result.theory.push_back(read_theory(fmt::format("{}({})", laws_name(laws), token)).front());
    }
  }
  return result;
}

}  // namespace tenua::tptp
