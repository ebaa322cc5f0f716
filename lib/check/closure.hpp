// The checker's own solution of a problem: the classes of subterms that any unifier must make
// equal. A problem has a unifier exactly if no class holds two different symbols and none lies
// inside itself (Huet 1976). The closure carries on past clashes, so it knows every reason that a
// sound algorithm could give.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "check/partition.hpp"
#include "tenua/substitution.hpp"

namespace tenua {

class Closure {
 public:
  // Looks at the problem's own cells only. The problem must outlive the questions below.
  void solve(const Problem& problem);

  // Different symbols at one position of both sides. Nothing below them is compared.
  [[nodiscard]] bool has_direct_clash() const { return has_direct_clash_; }
  // Different symbols that meet only through variables.
  [[nodiscard]] bool has_indirect_clash() const { return has_indirect_clash_; }
  [[nodiscard]] bool has_clash() const { return has_direct_clash_ || has_indirect_clash_; }
  // Two subterms that clash, if any do.
  [[nodiscard]] std::pair<Term, Term> clash() const { return clash_; }
  // An occurrence of a variable whose class lies inside itself, or no_term. Takes linear time.
  Term find_cycle();

  // The same number, below own_cells(), for variables that must be equal.
  std::uint32_t class_of(Variable variable) { return classes_.find(occurrence_[variable]); }
  // Whether the most general unifier leaves the variable's class a variable.
  bool is_free(Variable variable) { return problem_->is_variable(example_[class_of(variable)]); }
  // A most general unifier, read as triangular, if there is no clash.
  void unifier(Substitution& result);

 private:
  void compare_sides();
  void merge(Term one, Term other);
  void add_example(std::uint32_t root, Term term);
  void equate_arguments(Term one, Term other);
  void note_clash(Term one, Term other, bool& kind);
  std::uint32_t root_of(Term term);
  Term variable_in_cycle(std::uint32_t root);

  const Problem* problem_ = nullptr;
  Partition classes_;  // of cells; a variable's first occurrence stands for all of them
  detail::RawVector<Term> occurrence_;
  // For a root: a member that is no variable, if the class has one.
  detail::RawVector<Term> example_;
  // For a class with a clash: a compound member for each further symbol.
  std::map<std::pair<std::uint32_t, Label>, Term> more_examples_;
  std::vector<std::pair<Term, Term>> agenda_;
  std::vector<std::uint8_t> colours_;
  std::vector<std::pair<Term, bool>> path_;
  bool has_direct_clash_ = false;
  bool has_indirect_clash_ = false;
  std::pair<Term, Term> clash_{no_term, no_term};
};

}  // namespace tenua
