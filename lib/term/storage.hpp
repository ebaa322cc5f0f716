// Direct access to the arrays behind Terms and Substitution, for the readers and the one algorithm
// that fill them in bulk.
#pragma once

#include "tenua/substitution.hpp"
#include "tenua/term.hpp"

namespace tenua::detail {

class Storage {
 public:
  // An arena that has any cell has this many that may be read.
  static constexpr std::size_t readable_cells = 64;

  static const Cell* cells(const Terms& terms) { return terms.cells_.data(); }
  static const Name* variable_names(const Terms& terms) { return terms.variable_names_.data(); }
  static const Names& names(const Terms& terms) { return terms.names_; }

  // Room for that many cells behind the last one. Nothing counts until commit().
  static Cell* spare_cells(Terms& terms, std::size_t count) {
    terms.make_room(count);
    return terms.cells_.data() + terms.cell_count_;
  }
  static void commit(Terms& terms, std::size_t count) {
    terms.cell_count_ += static_cast<std::uint32_t>(count);
  }

  // What Terms::variable_named() works on. Between clear() and the first truncate() or rename(), a
  // name has a variable exactly if its serial, less the first, is below the count of variables.
  static Name* spare_variables(Terms& terms, std::size_t count) {
    const std::size_t needed = terms.variable_count_ + count;
    if (terms.variable_names_.size() < needed) terms.variable_names_.resize(needed);
    return terms.variable_names_.data();
  }
  static std::uint32_t* serials(Terms& terms) {
    if (terms.serials_.size() < terms.names_.count()) terms.serials_.resize(terms.names_.count());
    return terms.serials_.data();
  }
  // Tables that double their way up leave as much again behind them in the heap.
  static void reserve_names(Terms& terms, std::size_t names, std::size_t bytes) {
    terms.names_.reserve(names, bytes);
    terms.serials_.reserve(terms.names_.count() + names);
  }
  static std::uint32_t first_serial(const Terms& terms) { return terms.first_serial_; }

  static Term* values(Substitution& substitution) { return substitution.values_.data(); }
};

}  // namespace tenua::detail
