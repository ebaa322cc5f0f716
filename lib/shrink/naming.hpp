// Names that say nothing but what a problem is like, and the order in which problems are simple.
#pragma once

#include <cstdint>
#include <vector>

#include "shrink/draft.hpp"

namespace tenua::shrink {

// How much of its naming a problem can lose. A fault may depend on names: on one that has two
// arities, say, or on x1 being a prefix of x10.
enum class Naming : std::uint8_t {
  plain,           // x, y, z and f, g, a, b in the order of occurrence, one arity a name
  shared_arities,  // the same, but symbols that share a name go on sharing one
  own_symbols,     // only the variables are renamed
  own_names,
};

// The names are interned in `names`. Its declared symbols and units keep theirs.
void rename(Draft& draft, Naming naming, Problem& names);

// A leaf whose name the draft does not use.
Node unused_leaf(const Draft& draft, bool is_variable, Problem& names);

// Compares lower for a simpler draft: one with fewer symbols, then one equation rather than
// several, then fewer variables, then fewer names. The rest of it spells out the draft's shape, so
// two are equal exactly if the drafts are the same up to renaming. No sequence can go on falling
// for ever.
using Rank = std::vector<std::uint32_t>;
Rank rank_of(const Draft& draft);

}  // namespace tenua::shrink
