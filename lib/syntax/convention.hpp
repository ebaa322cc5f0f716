// Which words are variables: tenua's u to z, or Prolog's capitals. This is the rule of
// `--syntax auto`, and its counterpart for writing.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "syntax/memo.hpp"
#include "syntax/notation.hpp"
#include "syntax/spelling.hpp"

namespace tenua {

// The looks that a line's words have, as a set for its leaves and one for its functors.
struct Looks {
  static constexpr unsigned bit(Look look) { return 1U << static_cast<unsigned>(look); }
  static constexpr unsigned small_uz = 1U << static_cast<unsigned>(Look::small_uz);
  static constexpr unsigned capitalised =
      1U << static_cast<unsigned>(Look::capital_uz) | 1U << static_cast<unsigned>(Look::capital);
  static constexpr unsigned variables(Syntax convention) {
    return bit(Look::underscore) | bit(Look::capital_uz) |
           bit(convention == Syntax::prolog ? Look::capital : Look::small_uz);
  }

  unsigned leaves = 0;
  unsigned functors = 0;
  bool has_stop = false;

  // The convention that `auto` chooses, or none if the line is ambiguous.
  [[nodiscard]] std::optional<Syntax> automatic() const {
    const bool has_capital_leaf = (leaves & capitalised) != 0;
    if (!has_capital_leaf && !has_stop) return Syntax::tenua;
    if ((functors & capitalised) == 0 &&
        ((leaves & small_uz) == 0 || (has_capital_leaf && has_stop))) {
      return Syntax::prolog;
    }
    return std::nullopt;
  }
  // Whether a word that is a variable in the convention has arguments.
  [[nodiscard]] bool has_variable_functor(Syntax convention) const {
    return (functors & variables(convention)) != 0;
  }
  // The convention in which `auto` reads the line, if that gives the same terms as `convention`.
  [[nodiscard]] std::optional<Syntax> automatic_if_same_as(Syntax convention) const {
    const std::optional<Syntax> chosen = automatic();
    if (!chosen || has_variable_functor(*chosen)) return std::nullopt;
    return (leaves & (variables(*chosen) ^ variables(convention))) == 0 ? chosen : std::nullopt;
  }
};

// Looks, with the first word of each, for error messages.
class Evidence {
 public:
  void note_leaf(Look look, Name name, std::size_t offset) {
    note(looks_.leaves, leaves_, look, {name, offset});
  }
  void note_functor(Look look, Name name, std::size_t offset) {
    note(looks_.functors, functors_, look, {name, offset});
  }

  [[nodiscard]] Looks looks(bool has_stop) const {
    return {looks_.leaves, looks_.functors, has_stop};
  }
  // These throw SyntaxError, naming the words at fault.
  [[noreturn]] void refuse_ambiguity(const Terms& terms) const;
  void refuse_variable_functors(Syntax convention, const Terms& terms) const;

 private:
  struct Word {
    Name name = 0;
    std::size_t offset = std::string_view::npos;
  };
  using Words = std::array<Word, 5>;

  static void note(unsigned& seen, Words& words, Look look, Word word) {
    if ((seen & Looks::bit(look)) == 0) words[static_cast<std::size_t>(look)] = word;
    seen |= Looks::bit(look);
  }
  static Word first(const Words& words, unsigned looks);

  Looks looks_;
  Words leaves_;
  Words functors_;
};

// Renames each variable whose name `is_fit` rejects, to the first of candidate(name, 0),
// candidate(name, 1), ... that no variable has. The attempts are counted on from one variable to
// the next once attempt 0 has failed.
void rename_unfit_variables(
    Terms& terms, const std::function<bool(std::string_view)>& is_fit,
    const std::function<std::string(std::string_view, std::uint64_t)>& candidate);

// Renames the variables that would not read back in the convention: x to X, Foo to _Foo.
void name_variables_for(Syntax convention, Terms& terms);

// The convention to write terms in so that `auto` reads them back: prolog if they have capitalised
// variables and no small ones, else tenua.
Syntax convention_of(const Terms& terms, std::uint32_t own_variables);
// The same, and renames the variables that would get in the way, among them any that an answer has
// added.
Syntax settle_convention(Problem& problem);
Syntax settle_convention(Terms& terms, std::uint32_t own_variables);

// The quick way for the usual problem, whose variables are all like x1, or all like X1.
class PlainVariables {
 public:
  // Gives them the case of the convention, unless that is `auto`, and returns the one that they are
  // then in. Does nothing, and returns none, for any other problem.
  std::optional<Syntax> settle(Problem& problem, Syntax wanted);

 private:
  NameMemo<Look> looks_;
  NameMemo<Name> other_cases_;
};

}  // namespace tenua
