// It is easy to count the subsets that give nothing to a set of variables: each alien picks one of
// the elements that avoid the set, and each other such element is in or out. Inclusion and
// exclusion then gives those that leave no variable empty. Variables with the same coefficients can
// be exchanged, so it matters only how many of each class are in the set.
#include "unify/equational/count.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>

namespace tenua::modulo {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

struct VariableClass {
  std::vector<std::uint32_t> columns;
  std::size_t empty = 0;  // the first so many are in the set
  Integer ways = 1;       // to choose that many, with the sign of their term
};

std::vector<VariableClass> classes_of(const Matrix& matrix, Probe& probe) {
  std::vector<VariableClass> classes;
  for (std::uint32_t column = 0; column < matrix.variables; ++column) {
    probe.poll();
    auto found = std::ranges::find_if(classes, [&](const VariableClass& one) {
      return std::ranges::equal(matrix.column(one.columns.front()), matrix.column(column));
    });
    if (found == classes.end()) found = classes.emplace(found);
    found->columns.push_back(column);
  }
  return classes;
}

Integer count_avoiding(const System& system, const std::vector<bool>& is_empty, Probe& probe) {
  std::vector<std::uint32_t> options(system.matrix().columns);
  std::uint32_t optional = 0;
  probe.poll();
  probe.step(system.basis().size());
  for (std::uint32_t element = 0; element < system.basis().size(); ++element) {
    const std::span<const Basis::Entry> entries = system.basis()[element];
    if (std::ranges::any_of(entries, [&](Basis::Entry one) { return is_empty[one.column]; }))
      continue;
    for (const Basis::Entry& entry : entries) ++options[entry.column];
    if (!system.has_alien(element) && !system.has_unit()) ++optional;
  }
  Integer count = 1;
  for (std::uint32_t column = system.matrix().variables; column < options.size(); ++column) {
    probe.poll();
    count *= options[column];
  }
  return count << optional;
}

// Counts through the sets, with one digit for each class.
bool next_set(std::vector<VariableClass>& classes, std::vector<bool>& is_empty) {
  for (auto& [columns, empty, ways] : classes) {
    if (empty < columns.size()) {
      is_empty[columns[empty]] = true;
      ways = -ways * (columns.size() - empty) / (empty + 1);
      ++empty;
      return true;
    }
    for (const std::uint32_t column : columns) is_empty[column] = false;
    empty = 0;
    ways = 1;
  }
  return false;
}

Integer count_covers(const System& system, Probe& probe) {
  std::vector<VariableClass> classes;
  if (!system.has_unit()) classes = classes_of(system.matrix(), probe);
  std::vector<bool> is_empty(system.matrix().columns);
  Integer total = 0;
  do {
    Integer term = count_avoiding(system, is_empty, probe);
    for (const VariableClass& one : classes) term *= one.ways;
    total += term;
  } while (next_set(classes, is_empty));
  return total;
}

}  // namespace

std::string count_subsets(std::span<const System* const> systems, Probe& probe) {
  Integer product = 1;
  for (const System* system : systems) product *= count_covers(*system, probe);
  return product.str();
}

}  // namespace tenua::modulo
