// Rewrites a problem by putting a context, a term with one hole for each argument, in the place of
// each symbol.
//
// If the contexts of different symbols clash with each other, the result has the same unifiers,
// rewritten likewise: a variable only ever meets the root of a context, and two contexts either
// clash or pair off their holes, just as their symbols did.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "tenua/term.hpp"

namespace tenua {

struct ContextCell {
  enum class Kind : std::uint8_t { symbol, hole, new_variable };

  Kind kind = Kind::symbol;
  std::string_view spelling{};
  std::uint32_t arity = 0;
};
using SymbolContext = std::vector<ContextCell>;  // in prefix order

inline constexpr ContextCell hole_cell{ContextCell::Kind::hole};

struct SymbolContexts {
  std::map<Label, SymbolContext> of_symbol;  // a symbol that is not here stays as it is
  std::optional<SymbolContext> of_roots;     // takes precedence at the roots of both sides
};

// Appends a balanced tree of the symbol `node` over that many leaves. A node with too few is filled
// up with `filler`, or without one gets a lower arity. `add_leaf` is called for each in turn.
template <class AddLeaf>
void add_balanced_tree(SymbolContext& context, ContextCell node, std::uint32_t leaves,
                       const std::optional<ContextCell>& filler, AddLeaf&& add_leaf) {
  for (std::vector<std::uint32_t> agenda{leaves}; !agenda.empty();) {
    const std::uint32_t count = agenda.back();
    agenda.pop_back();
    if (count == 1) {
      add_leaf();
    } else if (count == 0) {
      if (filler) context.push_back(*filler);
    } else {
      context.push_back(node);
      if (!filler && count < node.arity) context.back().arity = count;
      for (std::uint32_t part = 0; part < node.arity; ++part) {
        agenda.push_back((count + part) / node.arity);
      }
    }
  }
}

// The result is one equation, so several need a context for their roots.
void apply_contexts(const Problem& problem, const SymbolContexts& contexts, Problem& result);

}  // namespace tenua
