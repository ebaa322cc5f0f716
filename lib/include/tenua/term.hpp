// Terms and unification problems.
//
// A term is a run of cells in prefix order: its symbol, then each argument. A cell knows how many
// cells its term has, so a subterm is skipped in one step, and a walk over a term is a plain loop.
// Terms never change once they are built. Sharing comes from substitutions (substitution.hpp).
#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "tenua/detail/names.hpp"

namespace tenua {

using Term = std::uint32_t;      // the place of a term's first cell in its Terms
using Variable = std::uint32_t;  // 0, 1, 2, ... in the order of first occurrence
using Name = std::uint32_t;      // a spelling, interned in a Terms
using Label = std::uint32_t;     // a variable or a symbol: equal exactly if they are the same one

inline constexpr Term no_term = std::numeric_limits<Term>::max();
// The nameless symbol that joins the sides of several equations into one pair.
inline constexpr Name tuple_name = 0;

namespace detail {

struct Cell {
  Label label;
  std::uint32_t size;
};

// A variable's label is variable_bit and its number. A symbol's label holds its name and arity if
// they fit, and otherwise wide_bit and its place in a side table.
inline constexpr Label variable_bit = Label{1} << 31U;
inline constexpr Label wide_bit = Label{1} << 30U;
inline constexpr unsigned arity_bits = 8;
inline constexpr std::uint32_t narrow_arities = 1U << arity_bits;
inline constexpr std::uint32_t narrow_names = wide_bit >> arity_bits;

class Storage;

}  // namespace detail

// An arena of terms, with their names and variables. Clearing it keeps its memory.
class Terms {
 public:
  // The arguments of a term, for a range-based for loop.
  class Arguments {
   public:
    class Iterator {
     public:
      Iterator(const Terms* terms, Term term) : terms_(terms), term_(term) {}
      Term operator*() const { return term_; }
      Iterator& operator++() {
        term_ = terms_->next(term_);
        return *this;
      }
      bool operator==(const Iterator& other) const { return term_ == other.term_; }

     private:
      const Terms* terms_;
      Term term_;
    };
    Arguments(const Terms* terms, Term parent) : terms_(terms), parent_(parent) {}
    [[nodiscard]] Iterator begin() const { return {terms_, parent_ + 1}; }
    [[nodiscard]] Iterator end() const { return {terms_, terms_->next(parent_)}; }

   private:
    const Terms* terms_;
    Term parent_;
  };

  // Looking at terms. All of these take constant time.

  [[nodiscard]] Label label(Term term) const { return cells_[term].label; }
  [[nodiscard]] bool is_variable(Term term) const { return label(term) >= detail::variable_bit; }
  // The term must be a variable.
  [[nodiscard]] Variable variable(Term term) const { return label(term) - detail::variable_bit; }
  // The number of symbols and variables in the term, counting repeats.
  [[nodiscard]] std::uint32_t size(Term term) const { return cells_[term].size; }
  // The place just after the term: its next sibling, if it has one. Its first argument is term + 1.
  [[nodiscard]] Term next(Term term) const { return term + size(term); }
  [[nodiscard]] Arguments arguments(Term term) const { return {this, term}; }
  [[nodiscard]] std::uint32_t arity(Term term) const {
    const Label symbol = label(term);
    if (symbol < detail::wide_bit) return symbol % detail::narrow_arities;
    return is_variable(term) ? 0 : wide_symbols_[symbol - detail::wide_bit].second;
  }
  [[nodiscard]] Name name(Term term) const {
    const Label symbol = label(term);
    if (symbol < detail::wide_bit) return symbol >> detail::arity_bits;
    return is_variable(term) ? variable_name(variable(term))
                             : wide_symbols_[symbol - detail::wide_bit].first;
  }
  [[nodiscard]] Name variable_name(Variable variable) const { return variable_names_[variable]; }
  // A spelling is one token: `f`, `John`, `+`, `[]`, `42`, `'two words'` or `"a string"`.
  [[nodiscard]] std::string_view spelling(Name name) const { return names_.text(name); }

  [[nodiscard]] std::uint32_t cell_count() const { return cell_count_; }
  [[nodiscard]] std::uint32_t variable_count() const { return variable_count_; }

  // Building terms, in prefix order. Running out of 32-bit places throws std::length_error.

  Name intern(std::string_view spelling) { return names_.intern(spelling); }
  // The variable of that name, which is new if the name has none yet.
  Variable variable_named(Name name);
  [[nodiscard]] bool has_variable(std::string_view spelling) const;
  // A new variable with the first unused name among _1, _2, ...
  Variable fresh_variable();
  // No other variable may have the new name.
  void rename(Variable variable, Name name);

  Term add_variable(Variable variable) { return add({detail::variable_bit + variable, 1}); }
  Term add_constant(Name name) { return add({symbol(name, 0), 1}); }
  Label symbol(Name name, std::uint32_t arity) {
    if (name < detail::narrow_names && arity < detail::narrow_arities) {
      return name << detail::arity_bits | arity;
    }
    return wide_symbol(name, arity);
  }
  // Starts a term. Add exactly as many arguments as the symbol has, then close it.
  Term open(Label symbol) { return add({symbol, 1}); }
  void close(Term term) { cells_[term].size = cell_count_ - term; }
  // For terms whose symbol is known only once their arguments have been added.
  void close(Term term, Label symbol) { cells_[term] = {symbol, cell_count_ - term}; }
  Term add_copy(Term term);

  // Forgets the cells and variables that were added since the counts had these values.
  void truncate(std::uint32_t cells, std::uint32_t variables) {
    cell_count_ = cells;
    variable_count_ = variables;
    last_fresh_ = 0;
  }
  // Forgets everything. Names and labels from before are no longer valid.
  void clear() {
    truncate(0, 0);
    first_serial_ += static_cast<std::uint32_t>(variable_names_.size()) + 1;
    if (names_.count() > kept_names || names_.bytes() > kept_bytes || !wide_symbols_.empty() ||
        first_serial_ >= detail::variable_bit) {
      forget_names();
    }
  }

 private:
  friend class detail::Storage;

  // Successive problems mostly use the same few names, so a small table is kept across clear().
  static constexpr std::size_t kept_names = 4096;
  static constexpr std::size_t kept_bytes = std::size_t{1} << 16U;

  Term add(detail::Cell cell) {
    make_room(1);
    cells_[cell_count_] = cell;
    return cell_count_++;
  }
  void make_room(std::size_t cells) {
    if (cell_count_ + cells > cells_.size()) grow(cell_count_ + cells);
  }
  void grow(std::size_t cells);
  Label wide_symbol(Name name, std::uint32_t arity);
  [[nodiscard]] bool names_variable(Name name) const;
  void forget_names();

  detail::RawVector<detail::Cell> cells_;
  std::uint32_t cell_count_ = 0;
  std::uint32_t variable_count_ = 0;
  std::uint32_t last_fresh_ = 0;
  detail::RawVector<Name> variable_names_;
  // For a name, first_serial_ plus its variable's number. clear() moves first_serial_ past all
  // the serials in use, so this needs no clearing.
  std::vector<std::uint32_t> serials_;
  std::uint32_t first_serial_ = 1;
  detail::Names names_;
  std::vector<std::pair<Name, std::uint32_t>> wide_symbols_;
  std::map<std::pair<Name, std::uint32_t>, Label> wide_labels_;
};

// The laws that may be declared for a symbol: commutativity, associativity, both, or both and a
// unit.
enum class Laws : std::uint8_t { c, a, ac, acu };

// A declared symbol always has two arguments in the arena, so a longer sum is nested, either way.
struct Declaration {
  Laws laws = Laws::c;
  Name symbol = 0;
  Name unit = 0;  // a constant; only for Laws::acu
};

// One pair of terms to unify, at the front of an arena. Several equations are one pair of tuples.
// Terms and variables that an answer needs are added behind it.
class Problem : public Terms {
 public:
  // Makes a problem of everything that was added since clear(): the left and right side of the
  // first equation, then those of the second, and so on.
  void finish(std::uint32_t equations = 1) {
    if (equations > 1) gather_sides(equations);
    equations_ = equations;
    cells_ = cell_count();
    variables_ = variable_count();
    declarations_.clear();
    is_matching_ = false;
  }
  // These two come after finish(). In a matching problem, left() is the pattern and right() the
  // subject.
  void declare(Declaration declaration) { declarations_.push_back(declaration); }
  void set_matching(bool is_matching) { is_matching_ = is_matching; }

  [[nodiscard]] const std::vector<Declaration>& declarations() const { return declarations_; }
  [[nodiscard]] bool is_matching() const { return is_matching_; }
  // Whether it is unification with no laws, so that one unifier answers it.
  [[nodiscard]] bool is_syntactic() const { return declarations_.empty() && !is_matching_; }

  [[nodiscard]] Term left() const { return 0; }  // NOLINT(*-to-static): the twin of right()
  [[nodiscard]] Term right() const { return next(left()); }
  [[nodiscard]] std::uint32_t equation_count() const { return equations_; }
  // Terms below this place are the problem's own.
  [[nodiscard]] std::uint32_t own_cells() const { return cells_; }
  // Variables below this number occur in the problem.
  [[nodiscard]] std::uint32_t own_variables() const { return variables_; }
  // The symbols and variables that were typed, so without the tuples.
  [[nodiscard]] std::uint32_t symbol_count() const { return equations_ > 1 ? cells_ - 2 : cells_; }
  // The sides of each equation.
  [[nodiscard]] std::vector<std::pair<Term, Term>> equations() const;

  // Forgets whatever was added after finish().
  void rewind() { truncate(cells_, variables_); }

 private:
  void gather_sides(std::uint32_t equations);

  std::uint32_t equations_ = 0;
  std::uint32_t cells_ = 0;
  std::uint32_t variables_ = 0;
  bool is_matching_ = false;
  std::vector<Declaration> declarations_;
};

// Whether two terms of one arena are the same tree.
bool equal(const Terms& terms, Term first, Term second);

}  // namespace tenua
