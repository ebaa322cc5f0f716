// Finds the axioms of commutativity and associativity among a problem's clauses.
#pragma once

#include <string>
#include <vector>

#include "generate/tptp/reader.hpp"
#include "term/theory.hpp"

namespace tenua::tptp {

struct FoundLaws {
  Theory theory;
  std::vector<std::string> remarks;  // on laws that were found, but cannot be declared
};

// An axiom is a clause of one positive equation. Associativity alone is only for matching.
FoundLaws find_laws(const ClauseSet& clauses, bool is_matching);

}  // namespace tenua::tptp
