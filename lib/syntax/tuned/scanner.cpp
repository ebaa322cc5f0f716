// The tuned reader's inner loops. A branch on the kind of each token is mispredicted about every
// other time, which is most of an ordinary parser's cost, so there is none here:
//
//  1. Vector comparisons turn 64 bytes into bit masks. The grammar only says which kind of byte may
//     follow which, so a few shifts check all 64 at once.
//  2. A loop over the mask of word starts makes a cell for each word. A word's depth is the
//     count of '(' before it less the count of ')'.
//  3. A backward loop turns depths into sizes and arities. By the time it reaches a symbol, it has
//     just passed all that symbol's arguments, and added them up one level deeper.
//
// Highway compiles this for each instruction set, and picks one when the program runs.
#include <bit>

#include "syntax/tuned/reader.hpp"
#include "term/storage.hpp"
#include "term/vectors.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "syntax/tuned/scanner.cpp"
#include <hwy/foreach_target.h>  // must come before highway.h

#include "syntax/tuned/window-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tenua::HWY_NAMESPACE {

using detail::Cell;
using detail::Storage;
using Bits = std::uint64_t;

constexpr std::size_t huge_line = std::size_t{1} << 20U;

// The part of a window that is dealt with in one round.
struct Piece {
  Bits starts;
  Bits ends;  // just after each token
  Bits opens;
  Bits closes;
  Bits signs;
  std::size_t length;  // 0: decline
  bool is_last;
};

// A piece that is not the last ends before a word or inside a run of ')'. So no word is cut in two,
// and the next piece's first byte has already been checked against the one before it.
template <bool has_arrows>
HWY_INLINE Piece cut_piece(const char* text, std::size_t remaining, bool is_first) {
  const Window window(text);
  const Bits there = bits_below(remaining);  // a token must not run on into what lies behind
  const Bits word =
      (window.within('a', 'z', 0x20) | window.within('0', '9') | window.equal_to('_')) & there;
  const Bits open = window.equal_to('(') & there;
  const Bits close = window.equal_to(')');
  const Bits comma = window.equal_to(',');
  const Bits space = window.equal_to(' ');
  const Bits sign = window.equal_to(has_arrows ? '<' : '=');
  const Bits sign_end = has_arrows ? window.equal_to('-') : sign;
  const Bits foreign = ~((word | open | close | comma | space | sign | sign_end) & there);

  const Bits starts = word & ~(word << 1U);
  const Bits after_term = (word | close) << 1U;
  const Bits after_separator = (comma | sign_end) << 1U;
  const Bits after_space_for_sign = (space & after_term) << 1U;
  const Bits may_start = open << 1U | after_separator | (space & after_separator) << 1U;
  const Bits last = foreign & (0 - foreign);
  Bits wrong = (starts & ~may_start) | (open & ~(word << 1U)) |
               ((close | comma | last) & ~after_term) | (space & ~(after_term | after_separator)) |
               (after_space_for_sign & ~sign) | (sign & ~(after_term | after_space_for_sign));
  if (has_arrows) wrong |= sign_end ^ sign << 1U;
  wrong = (wrong & ~Bits{1}) | (is_first ? ~word & 1U : 0);

  const Bits breaks = starts | (close & close << 1U) | 1U;
  const auto length = static_cast<std::size_t>(foreign != 0 ? std::countr_zero(foreign)
                                                            : 63 - std::countl_zero(breaks));
  const Bits inside = (Bits{1} << length) - 1;
  const Bits ends = open << 1U | (word << 1U & ~(word | open));
  const bool is_right = (wrong & (inside << 1U | 1U)) == 0;
  return {starts & inside,       ends,        open & inside, close & inside, sign & inside,
          is_right ? length : 0, foreign != 0};
}

// Each cell comes in with its depth as its size, and with no arity in its label.
HWY_INLINE void measure_cells(Cell* first, Cell* end, std::uint64_t* sums, Terms& terms) {
  for (Cell* cell = end; cell-- != first;) {
    std::uint64_t* level = sums + cell->size;
    const auto arity = static_cast<std::uint32_t>(level[1]);
    const auto size = static_cast<std::uint32_t>(level[1] >> 32U) + 1;
    level[1] = 0;
    level[0] += std::uint64_t{size} << 32U | 1U;
    if (HWY_LIKELY(arity < detail::narrow_arities)) {
      *cell = {cell->label + arity, size};
    } else {
      *cell = {terms.symbol(cell->label >> detail::arity_bits, arity), size};
    }
  }
  sums[0] = 0;
}

template <bool has_arrows>
HWY_INLINE std::size_t scan(std::string_view text, TunedReader::Work& work) {
  Problem& problem = work.problem;
  const std::size_t most_tokens = text.size() / 2 + 2;
  if (text.size() > huge_line) Storage::reserve_names(problem, most_tokens, text.size());
  Cell* const first = Storage::spare_cells(problem, most_tokens);
  Name* const variable_names = Storage::spare_variables(problem, most_tokens);
  std::uint32_t* serials = Storage::serials(problem);
  const std::uint32_t first_serial = Storage::first_serial(problem);
  const unsigned variable_looks = work.variable_looks;
  std::uint32_t variables = problem.variable_count();
  std::uint32_t looks = 0;
  std::int32_t depth = 0;
  std::int32_t all_depths = 0;  // or-ed together: negative if one is, and else no less than any
  Cell* cell = first;
  std::size_t offset = 0;
  work.after_signs.clear();

  for (bool is_last = false; !is_last;) {
    const char* const bytes = text.data() + offset;
    const Piece piece = cut_piece<has_arrows>(bytes, text.size() - offset, offset == 0);
    if (piece.length == 0) return 0;
    for (Bits signs = piece.signs; signs != 0; signs &= signs - 1) {
      const auto earlier = cell - first + std::popcount(piece.starts & (signs ^ (signs - 1)));
      work.after_signs.push_back(problem.cell_count() + static_cast<Term>(earlier));
    }
    for (Bits starts = piece.starts, ends = piece.ends; starts != 0;
         starts &= starts - 1, ends &= ends - 1) {
      const auto start = static_cast<std::size_t>(std::countr_zero(starts));
      const std::size_t length = static_cast<std::size_t>(std::countr_zero(ends)) - start;
      const std::uint64_t key = WordCache::key_of(bytes + start, length);
      const WordCache::Word* word = &work.words.guess(key);
      if (HWY_UNLIKELY(word->key != key)) {
        word = work.words.find({bytes + start, length}, variable_looks, problem);
        if (word == nullptr) return 0;
        serials = Storage::serials(problem);
      }
      // Every word is numbered as if it were a variable, but only a variable keeps the number.
      const Name name = word->name;
      const auto is_variable = static_cast<std::uint32_t>((word->looks & variable_looks) != 0);
      std::uint32_t number = std::min(serials[name] - first_serial, variables);
      variable_names[variables] = name;
      // An answer comes after others may have used the arena, so its serials need confirming.
      if (has_arrows) number = variable_names[number] == name ? number : variables;
      looks |= word->looks;
      serials[name] = first_serial + number;
      variables += is_variable & static_cast<std::uint32_t>(number == variables);
      const Label symbol = name << detail::arity_bits;
      const Label label = symbol ^ ((symbol ^ (detail::variable_bit + number)) & (0 - is_variable));

      const Bits before = starts ^ (starts - 1);
      const std::int32_t own_depth =
          depth + std::popcount(piece.opens & before) - std::popcount(piece.closes & before);
      all_depths |= own_depth;
      *cell++ = {label, static_cast<std::uint32_t>(own_depth)};
    }
    depth += std::popcount(piece.opens) - std::popcount(piece.closes);
    offset += piece.length;
    is_last = piece.is_last;
  }
  if (depth != 0 || all_depths < 0) return 0;

  const std::size_t levels = static_cast<std::size_t>(all_depths) + 2;
  if (work.sums.size() < levels) work.sums.resize(levels);
  measure_cells(first, cell, work.sums.data(), problem);
  problem.truncate(problem.cell_count() + static_cast<std::uint32_t>(cell - first), variables);
  work.looks = looks;
  return offset;
}

std::size_t scan_for_equations(std::string_view text, TunedReader::Work& work) {
  return scan<false>(text, work);
}
std::size_t scan_for_bindings(std::string_view text, TunedReader::Work& work) {
  return scan<true>(text, work);
}

}  // namespace tenua::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tenua {

std::size_t scan_equations(std::string_view text, TunedReader::Work& work) {
  static const auto version = TENUA_BEST_VERSION(scan_for_equations);
  return version(text, work);
}

std::size_t scan_bindings(std::string_view text, TunedReader::Work& work) {
  static const auto version = TENUA_BEST_VERSION(scan_for_bindings);
  return version(text, work);
}

}  // namespace tenua
#endif
