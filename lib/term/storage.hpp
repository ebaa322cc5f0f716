// Direct access to the arrays behind Terms and Substitution, for the readers and the one algorithm
// that fill them in bulk.
#pragma once

#include "tenua/substitution.hpp"
#include "tenua/term.hpp"

namespace tenua::detail {

class Storage {
 public:
  static const Cell* cells(const Terms& terms) { return terms.cells_.data(); }
  static const Names& names(const Terms& terms) { return terms.names_; }

  // Room for that many cells behind the last one. Nothing counts until commit().
  static Cell* spare_cells(Terms& terms, std::size_t count) {
    terms.make_room(count);
    return terms.cells_.data() + terms.cell_count_;
  }
  static void commit(Terms& terms, std::size_t count) {
    terms.cell_count_ += static_cast<std::uint32_t>(count);
  }
};

}  // namespace tenua::detail
