#include "generate/restrictions/contexts.hpp"

#include <span>
#include <utility>

namespace tenua {
namespace {

class ContextWriter {
 public:
  ContextWriter(const Problem& problem, Problem& result) : problem_(problem), result_(result) {
    result_.clear();
    // Named first, so that a new variable takes none of their names.
    for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
      result_.variable_named(copy_of(problem.variable_name(variable)));
    }
  }

  // The problem's cells come in prefix order, and so do the holes that wait for them.
  void add(Term term, const SymbolContext* context) {
    if (context != nullptr) {
      unwritten_.emplace_back(*context);
    } else if (problem_.is_variable(term)) {
      add_variable(problem_.variable(term));
    } else {
      add_symbol(copy_of(problem_.name(term)), problem_.arity(term));
      unwritten_.insert(unwritten_.end(), problem_.arity(term), std::span(&hole_cell, 1));
    }
    write_up_to_hole();
  }

  void finish() {
    result_.finish();
    result_.set_matching(problem_.is_matching());
    for (const auto& [laws, symbol, unit] : problem_.declarations()) {
      result_.declare({laws, copy_of(symbol), laws == Laws::acu ? copy_of(unit) : Name{}});
    }
  }

 private:
  Name copy_of(Name name) { return result_.intern(problem_.spelling(name)); }

  void write_up_to_hole() {
    while (!unwritten_.empty()) {
      std::span<const ContextCell>& rest = unwritten_.back();
      if (rest.empty()) {
        unwritten_.pop_back();
        continue;
      }
      const ContextCell cell = rest.front();
      rest = rest.subspan(1);
      if (cell.kind == ContextCell::Kind::hole) return;
      if (cell.kind == ContextCell::Kind::symbol) {
        add_symbol(result_.intern(cell.spelling), cell.arity);
      } else {
        if (new_variable_ == no_term) new_variable_ = result_.fresh_variable();
        add_variable(new_variable_);
      }
    }
  }

  void add_variable(Variable variable) {
    result_.add_variable(variable);
    end_argument();
  }

  void add_symbol(Name name, std::uint32_t arity) {
    const Term term = result_.open(result_.symbol(name, arity));
    if (arity == 0) {
      end_argument();
    } else {
      open_.emplace_back(term, arity);
    }
  }

  void end_argument() {
    for (; !open_.empty() && --open_.back().second == 0; open_.pop_back()) {
      result_.close(open_.back().first);
    }
  }

  const Problem& problem_;
  Problem& result_;
  std::vector<std::span<const ContextCell>> unwritten_;
  std::vector<std::pair<Term, std::uint32_t>> open_;  // with the arguments that it still needs
  Variable new_variable_ = no_term;
};

}  // namespace

void apply_contexts(const Problem& problem, const SymbolContexts& contexts, Problem& result) {
  ContextWriter writer(problem, result);
  for (Term term = 0; term < problem.own_cells(); ++term) {
    if (contexts.of_roots && (term == problem.left() || term == problem.right())) {
      writer.add(term, &*contexts.of_roots);
    } else {
      const auto found = contexts.of_symbol.find(problem.label(term));
      writer.add(term, found == contexts.of_symbol.end() ? nullptr : &found->second);
    }
  }
  writer.finish();
}

}  // namespace tenua
