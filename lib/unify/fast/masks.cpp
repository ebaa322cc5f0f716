// Robinson's method for a problem of at most 64 cells. A set of cells is then one word, in which a
// term is a run of bits, and a table with a byte for each cell is one vector.
//
// Each free variable has the set of the cells whose value contains it, so the occurs check is one
// AND. A binding is applied to all cells at once, so there are no chains to follow. On a small
// pair, mispredicted branches cost more than all the rest, so what remains is a loop to find where
// the sides differ, and a loop over those places.
#include "unify/fast/masks.hpp"

#include <array>

#include "term/storage.hpp"
#include "term/vectors.hpp"
#include "unify/fast/trace_lines.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "unify/fast/masks.cpp"
#include <hwy/foreach_target.h>  // must come before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tenua::fast::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using detail::Cell;
using Cells = std::uint64_t;
using Bytes = std::array<std::uint8_t, most_mask_cells>;

static_assert(most_mask_cells <= detail::Storage::readable_cells);
constexpr std::size_t budget = 96;  // equations

// `one` if the mask is all ones, `other` if it is 0. A compiler may turn ?: into a branch.
HWY_INLINE std::uint32_t pick(std::uint32_t mask, std::uint32_t one, std::uint32_t other) {
  return other ^ ((one ^ other) & mask);
}

HWY_INLINE std::uint32_t ones_if_variable(Label label) { return 0 - (label >> 31U); }

HWY_INLINE std::uint8_t number_if_variable(Label label) {
  return static_cast<std::uint8_t>(label | ~ones_if_variable(label));
}

// Into the term if it has its partner's label, else past it. Each step of a walk waits for this
// one, so it is worth a conditional move, which no C++ expression is sure to become.
HWY_INLINE std::size_t next_cell(std::size_t place, Cell cell, Cell partner) {
#if defined(__x86_64__)
  std::size_t next = place + 1;
  asm("cmpl %1, %2; cmovne %3, %0"
      : "+r"(next)
      : "r"(cell.label), "r"(partner.label), "r"(place + cell.size)
      : "cc");
  return next;
#else
  return place + pick(0 - static_cast<std::uint32_t>(cell.label != partner.label), cell.size, 1);
#endif
}

template <class Probe>
class Masks {
 public:
  HWY_INLINE Masks(const Problem& problem, Substitution& unifier, Probe& probe)
      : cells_(detail::Storage::cells(problem)),
        variables_(problem.own_variables()),
        bindings_(detail::Storage::values(unifier)),
        probe_(probe) {}

  HWY_INLINE Outcome solve() {
    probe_.step(variables_);  // for the tables, which a direct clash never needs
    std::size_t count = 0;
    if (!decompose(0, cells_[0].size, count)) return Outcome::clash;
    index_cells();
    index_variables();
    for (std::size_t next = 0; next < count; ++next) {
      const Term one = values_[ones_[next]];
      const Term other = values_[others_[next]];
      const Cell cell = cells_[one];
      const Cell other_cell = cells_[other];
      if (((cell.label | other_cell.label) & detail::variable_bit) == 0) {
        if (count > budget) return Outcome::unasked;
        if (!decompose(one, other, count)) return Outcome::clash;
        continue;
      }
      const std::uint32_t is_first = ones_if_variable(cell.label);
      const Cell value{pick(is_first, other_cell.label, cell.label),
                       cell.size + other_cell.size - 1};
      if (!bind(pick(is_first, cell.label, other_cell.label), pick(is_first, other, one), value)) {
        tell_cycle(probe_, pick(is_first, one, other));
        return Outcome::cycle;
      }
      if (cell.label != other_cell.label) {
        tell_binding(probe_, pick(is_first, one, other), pick(is_first, other, one));
      }
    }
    return Outcome::unified;
  }

 private:
  // The arena has 64 cells at least. What lies behind the problem is in no term, so it is harmless.
  HWY_INLINE void index_cells() {
#if HWY_TARGET == HWY_SCALAR
    for (std::size_t cell = 0; cell < most_mask_cells; ++cell)
      free_[cell] = number_if_variable(cells_[cell].label);
#else
    const hn::CappedTag<std::uint32_t, 16> words;
    const hn::Rebind<std::uint8_t, decltype(words)> narrow;
    for (std::size_t cell = 0; cell < most_mask_cells; cell += hn::Lanes(words)) {
      const auto* first = reinterpret_cast<const std::uint32_t*>(cells_ + cell);
      const auto labels = hn::ConcatEven(words, hn::LoadU(words, first + hn::Lanes(words)),
                                         hn::LoadU(words, first));
      const auto numbers =
          hn::Min(hn::Xor(labels, hn::Set(words, detail::variable_bit)), hn::Set(words, 255));
      hn::StoreU(hn::TruncateTo(narrow, numbers), narrow, &free_[cell]);
    }
#endif
    for (std::size_t cell = 0; cell < most_mask_cells; ++cell)
      values_[cell] = static_cast<std::uint8_t>(cell);
  }

  // Eight at a time, so that the length of this loop and of its twin in bind() seldom varies.
  HWY_INLINE void index_variables() {
    for (std::size_t group = 0; group < variables_; group += 8) {
      for (std::size_t one = 0; one < 8; ++one) containing_[group + one] = occurrences(group + one);
    }
  }

  [[nodiscard]] HWY_INLINE Cells occurrences(std::size_t variable) const {
    const hn::CappedTag<std::uint8_t, most_mask_cells> bytes;
    Cells found = 0;
    for (std::size_t cell = 0; cell < most_mask_cells; cell += hn::Lanes(bytes)) {
      Cells part = 0;
      const auto wanted = hn::Set(bytes, static_cast<std::uint8_t>(variable));
      hn::StoreMaskBits(bytes, hn::Eq(hn::LoadU(bytes, &free_[cell]), wanted),
                        reinterpret_cast<std::uint8_t*>(&part));
      found |= part << cell;
    }
    return found;
  }

  // Walks two terms in step, and queues the places where they differ. A clash anywhere between
  // them is so found before anything more is bound.
  HWY_INLINE bool decompose(std::size_t one, std::size_t other, std::size_t& count) {
    for (const std::size_t end = one + cells_[one].size; one != end;) {
      probe_.step();
      const Cell cell = cells_[one];
      const Cell other_cell = cells_[other];
      const std::uint32_t differs = 0 - static_cast<std::uint32_t>(cell.label != other_cell.label);
      if (((cell.label | other_cell.label | ~differs) & detail::variable_bit) == 0) {
        tell_clash(probe_, static_cast<Term>(one), static_cast<Term>(other));
        return false;
      }
      ones_[count] = static_cast<std::uint16_t>(one);
      others_[count] = static_cast<std::uint16_t>(other);
      count += differs & 1U;
      one = next_cell(one, cell, other_cell);
      other = next_cell(other, other_cell, cell);
    }
    return true;
  }

  // Binding a variable to itself goes the same way, and changes nothing.
  HWY_INLINE bool bind(Label label, Term term, Cell value) {
    const Variable variable = label - detail::variable_bit;
    const Cells own = containing_[variable];
    const Cells inside = ((Cells{1} << value.size) - 1) << term;
    if ((own & inside & (Cells{value.label >> 31U} - 1)) != 0) return false;
    const bool is_itself = value.label == label;
    bindings_[variable] = term | (0 - static_cast<Term>(is_itself));

    const hn::CappedTag<std::uint8_t, most_mask_cells> bytes;
    const auto now_free = number_if_variable(value.label);
    for (std::size_t cell = 0; cell < most_mask_cells; cell += hn::Lanes(bytes)) {
      const auto free = hn::LoadU(bytes, &free_[cell]);
      const auto is_hit = hn::Eq(free, hn::Set(bytes, static_cast<std::uint8_t>(variable)));
      hn::StoreU(hn::IfThenElse(is_hit, hn::Set(bytes, now_free), free), bytes, &free_[cell]);
      const auto values = hn::LoadU(bytes, &values_[cell]);
      hn::StoreU(hn::IfThenElse(is_hit, hn::Set(bytes, static_cast<std::uint8_t>(term)), values),
                 bytes, &values_[cell]);
    }
    const hn::CappedTag<Cells, 8> sets;
    for (std::size_t group = 0; group < variables_; group += hn::Lanes(sets)) {
      const auto old = hn::LoadU(sets, &containing_[group]);
      const auto is_outside = hn::Eq(hn::And(old, hn::Set(sets, inside)), hn::Zero(sets));
      hn::StoreU(hn::Or(old, hn::IfThenZeroElse(is_outside, hn::Set(sets, own))), sets,
                 &containing_[group]);
    }
    probe_.step(value.size > 1 ? 2 + value.size : 1);  // the link, and the cells that were checked
    return true;
  }

  alignas(64) Bytes values_;  // for each cell, the term that it stands for
  alignas(64) Bytes free_;    // that term's number if it is a variable, else all ones
  std::array<Cells, most_mask_variables> containing_;
  std::array<std::uint16_t, budget + most_mask_cells + 1> ones_;
  std::array<std::uint16_t, budget + most_mask_cells + 1> others_;
  const Cell* cells_;
  std::uint32_t variables_;
  Term* bindings_;
  Probe& probe_;
};

Outcome solve_timed(const Problem& problem, Substitution& unifier, TimedProbe& probe) {
  return Masks<TimedProbe>(problem, unifier, probe).solve();
}

Outcome solve_watched(const Problem& problem, Substitution& unifier, WatchedProbe& probe) {
  return Masks<WatchedProbe>(problem, unifier, probe).solve();
}

}  // namespace tenua::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tenua::fast {

Outcome solve_by_masks(const Problem& problem, Substitution& unifier, TimedProbe& probe) {
  static const auto version = TENUA_BEST_VERSION(solve_timed);
  return version(problem, unifier, probe);
}

Outcome solve_by_masks(const Problem& problem, Substitution& unifier, WatchedProbe& probe) {
  static const auto version = TENUA_BEST_VERSION(solve_watched);
  return version(problem, unifier, probe);
}

}  // namespace tenua::fast
#endif
