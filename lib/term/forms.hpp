// Turns a unifier's substitution, which is a dag, into an answer in explicit or triangular form.
#pragma once

#include <cstdint>
#include <vector>

#include "tenua/substitution.hpp"
#include "term/rewriter.hpp"

namespace tenua {

enum class Form : std::uint8_t { automatic, explicit_form, triangular };

// The size of an explicit form. Both figures stop at `endless`, which a cyclic one also gets.
struct Extent {
  static constexpr std::uint64_t endless = std::uint64_t{1} << 60U;
  std::uint64_t symbols = 0;
  std::uint64_t bytes = 0;  // as prefix terms; operators and quotes change it a little
};

// Form::automatic is explicit up to this many symbols, or 16 times the problem's if that is more.
inline constexpr std::uint64_t always_explicit_symbols = 10'000;
inline constexpr std::uint64_t explicit_growth = 16;

// Holds the work space. The substitution must cover all the arena's variables, and must not bind
// variables to each other in a circle. It may be changed into an equivalent one.
class Former {
 public:
  // Gives Outcome::limit for a forced explicit form of more than `max_bytes`, or an infinite one.
  void shape(Problem& problem, Substitution& unifier, Form form, std::uint64_t max_bytes,
             Answer& answer);

  // Of the right sides for the problem's own variables. Linear time: nothing is expanded.
  Extent measure(const Problem& problem, const Substitution& unifier);
  // Of one term with the substitution applied until nothing changes.
  Extent measure(const Terms& terms, const Substitution& unifier, Term term);
  // Adds that term. Measure it first.
  Term expand(Terms& terms, Substitution& unifier, Term term);

 private:
  struct Frame {
    Term term;
    Term next;
    Extent sum;
  };
  void start_measuring(const Terms& terms, const Substitution& unifier);
  Extent extent_of(const Terms& terms, const Substitution& unifier, Term term);
  std::uint32_t slot_of(Term term) const;

  // One bit a cell for the terms that are bindings, with the count of earlier bits for each word:
  // extents are remembered for those alone.
  std::vector<std::uint64_t> is_value_;
  std::vector<std::uint32_t> values_before_;
  std::vector<Extent> extents_;
  std::vector<Frame> frames_;
  Rewriter rewriter_;
};

}  // namespace tenua
