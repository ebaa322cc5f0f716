#include "tenua/term.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "term/storage.hpp"

namespace tenua {

using detail::Cell;

void Terms::grow(std::size_t cells) {
  constexpr std::size_t most = detail::variable_bit - 1;
  if (cells > most) throw std::length_error("more than 2^31 symbols in one problem");
  if (cells_.empty()) cells_.assign(detail::Storage::readable_cells, {});
  // Spare cells need not move.
  cells_.resize(std::max<std::size_t>(cell_count_, detail::Storage::readable_cells));
  cells_.resize(std::min(most, std::max({cells, 2 * std::size_t{cell_count_}, cells_.size()})));
}

Label Terms::wide_symbol(Name name, std::uint32_t arity) {
  const auto label = static_cast<Label>(detail::wide_bit + wide_symbols_.size());
  const auto [place, is_new] = wide_labels_.try_emplace({name, arity}, label);
  if (is_new) wide_symbols_.emplace_back(name, arity);
  return place->second;
}

void Terms::forget_names() {
  names_.clear();
  serials_.clear();
  variable_names_.clear();
  first_serial_ = 1;
  wide_symbols_.clear();
  wide_labels_.clear();
}

bool Terms::names_variable(Name name) const {
  if (name >= serials_.size()) return false;
  const Variable variable = serials_[name] - first_serial_;
  return variable < variable_count_ && variable_names_[variable] == name;
}

Variable Terms::variable_named(Name name) {
  if (names_variable(name)) return serials_[name] - first_serial_;
  if (variable_count_ == variable_names_.size()) variable_names_.emplace_back();
  rename(variable_count_, name);
  return variable_count_++;
}

bool Terms::has_variable(std::string_view spelling) const {
  return names_variable(names_.find(spelling));
}

Variable Terms::fresh_variable() {
  for (;;) {
    const Name name = intern("_" + std::to_string(++last_fresh_));
    if (!names_variable(name)) return variable_named(name);
  }
}

void Terms::rename(Variable variable, Name name) {
  if (name >= serials_.size()) serials_.resize(names_.count());
  serials_[name] = first_serial_ + variable;
  variable_names_[variable] = name;
}

Term Terms::add_copy(Term term) {
  const Term copy = cell_count_;
  make_room(size(term));
  std::copy_n(cells_.begin() + term, size(term), cells_.begin() + copy);
  cell_count_ += size(term);
  return copy;
}

void Problem::gather_sides(std::uint32_t equations) {
  const Term end = cell_count();
  const Label tuple = symbol(tuple_name, equations);
  for (const Term first : {Term{0}, next(0)}) {
    const Term side = open(tuple);
    Term term = first;
    for (std::uint32_t done = 0; done < equations; ++done) {
      if (done > 0) term = next(next(term));
      add_copy(term);
    }
    close(side);
  }
  const std::uint32_t count = cell_count() - end;
  truncate(0, variable_count());
  Cell* cells = detail::Storage::spare_cells(*this, count);
  std::copy_n(cells + end, count, cells);
  detail::Storage::commit(*this, count);
}

std::vector<std::pair<Term, Term>> Problem::equations() const {
  if (equations_ == 1) return {{left(), right()}};
  std::vector<std::pair<Term, Term>> sides;
  Term other = right() + 1;
  for (const Term one : arguments(left())) {
    sides.emplace_back(one, other);
    other = next(other);
  }
  return sides;
}

bool equal(const Terms& terms, Term first, Term second) {
  // Labels hold arities, so they settle the shape too.
  for (std::uint32_t cell = 0; cell < terms.size(first); ++cell) {
    if (terms.label(first + cell) != terms.label(second + cell)) return false;
  }
  return true;
}

}  // namespace tenua
