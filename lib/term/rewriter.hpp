// Copies a term while replacing parts of it, without recursion.
#pragma once

#include <vector>

#include "tenua/term.hpp"

namespace tenua {

class Rewriter {
 public:
  // What becomes of one subterm.
  struct Choice {
    enum class Kind : std::uint8_t { descend, copy, variable } kind;
    std::uint32_t value;
  };
  // Take this term's symbol, and ask again about each of its arguments.
  static Choice descend(Term term) { return {Choice::Kind::descend, term}; }
  // Take this term as it is.
  static Choice copy(Term term) { return {Choice::Kind::copy, term}; }
  static Choice variable(Variable variable) { return {Choice::Kind::variable, variable}; }

  // Adds the rewritten term to the arena. `choose` maps a Term to a Choice.
  template <class Choose>
  Term rewrite(Terms& terms, Term term, Choose&& choose) {
    const Term result = terms.cell_count();
    open_.clear();
    for (;;) {
      const Choice choice = choose(term);
      if (choice.kind == Choice::Kind::variable) {
        terms.add_variable(choice.value);
      } else if (choice.kind == Choice::Kind::copy) {
        terms.add_copy(choice.value);
      } else {
        const Term source = choice.value;
        open_.push_back({terms.open(terms.label(source)), source + 1, terms.next(source)});
      }
      while (!open_.empty() && open_.back().next == open_.back().end) {
        terms.close(open_.back().copy);
        open_.pop_back();
      }
      if (open_.empty()) return result;
      term = open_.back().next;
      open_.back().next = terms.next(term);
    }
  }

 private:
  struct Open {
    Term copy;
    Term next;
    Term end;
  };
  std::vector<Open> open_;
};

}  // namespace tenua
