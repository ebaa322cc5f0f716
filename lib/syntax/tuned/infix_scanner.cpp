// The tuned reader's way with one equation that has lists or infix operators. A parser's branches
// on the kind of each token are mispredicted more than once a token, and take most of its time.
// Here a token is a row of numbers (infix_tokens.hpp), and all are treated alike:
//
//  1. Bit masks find the tokens. A forward loop checks that each may stand where it does, and turns
//     it into a move.
//  2. A backward loop makes the moves, by the shunting-yard method. Run from right to left, that
//     gives the cells in prefix order, last first.
//  3. A loop over the cells numbers the variables.
#include <bit>
#include <cstring>

#include "syntax/spelling.hpp"
#include "syntax/tuned/reader.hpp"
#include "term/storage.hpp"
#include "term/vectors.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "syntax/tuned/infix_scanner.cpp"
#include <hwy/foreach_target.h>  // must come before highway.h

#include "syntax/tuned/window-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tenua::infix::HWY_NAMESPACE {

using detail::Cell;
using detail::Storage;
using tenua::HWY_NAMESPACE::bits_below;
using tenua::HWY_NAMESPACE::Window;
using Bits = std::uint64_t;
using Move = Work::Move;

constexpr std::size_t longest_line = 4096;

struct Piece {
  Bits starts;
  Bits lasts;          // the last byte of each token
  std::size_t length;  // a final full stop is left out
  bool is_last;
};

// A piece that is not the last ends before a token, since that may go on in the next window.
HWY_INLINE Piece cut_piece(const char* text, std::size_t remaining) {
  const Window window(text);
  const Bits foreign = ~(window.within(' ', '~') & bits_below(remaining));
  const Bits there = (foreign & (0 - foreign)) - 1;
  const Bits visible = there & ~window.equal_to(' ');
  const Bits word =
      visible & (window.within('a', 'z', 0x20) | window.within('0', '9') | window.equal_to('_'));
  const Bits open = window.equal_to('(');
  const Bits open_list = window.equal_to('[');
  const Bits close_list = window.equal_to(']');
  const Bits sign = visible & ~(word | open | open_list | close_list | window.equal_to(')') |
                                window.equal_to(',') | window.equal_to('|'));
  const Bits goes_on = visible & (((word | open) & word << 1U) | (sign & sign << 1U) |
                                  (close_list & open_list << 1U));
  const Bits starts = visible & ~goes_on;
  std::size_t length = foreign != 0 ? std::countr_zero(foreign) : std::bit_width(starts | 1U) - 1;
  if (foreign != 0 && length > 0 && text[length - 1] == '.' && (starts >> (length - 1) & 1U) != 0)
    --length;
  return {starts & bits_below(length), visible & ~(goes_on >> 1U), length, foreign != 0};
}

HWY_NOINLINE const Token* learn(std::string_view text, std::uint64_t key, TunedReader::Work& work) {
  const std::optional<Token> token = classify(text, work.problem);
  return token ? &work.infix.tokens.keep(key, *token) : nullptr;
}

struct Plan {
  std::size_t length = 0;  // of the text; 0: decline
  Move* end = nullptr;
};

HWY_INLINE Plan plan_moves(std::string_view text, TunedReader::Work& work) {
  constexpr Bits top_level = 0b100U | group;  // above it, the bottom of the stack
  Move* move = work.infix.moves.data();
  Bits brackets = top_level;
  Bits wrong = 0;  // in any of its top three bits
  unsigned after_operand = 0;
  unsigned looks = 0;
  std::uint32_t tally = 0;
  std::size_t offset = 0;
  for (bool is_last = false; !is_last;) {
    const char* const bytes = text.data() + offset;
    const Piece piece = cut_piece(bytes, text.size() - offset);
    if (piece.length == 0 && !piece.is_last) return {};
    for (Bits starts = piece.starts, lasts = piece.lasts; starts != 0;
         starts &= starts - 1, lasts &= lasts - 1) {
      const auto start = static_cast<std::size_t>(std::countr_zero(starts));
      const std::size_t length = static_cast<std::size_t>(std::countr_zero(lasts)) + 1 - start;
      const std::uint64_t key = WordCache::key_of(bytes + start, length);
      const Token* token = work.infix.tokens.find(key);
      if (HWY_UNLIKELY(token == nullptr)) token = learn({bytes + start, length}, key, work);
      const unsigned bracket = brackets & 3U;
      if (HWY_UNLIKELY(token == nullptr || (token->places >> (bracket + after_operand) & 1U) == 0))
        return {};
      if ((token->needs_nil >> bracket & 1U) != 0) {
        *move++ = {work.infix.cons, cons_step};
        *move++ = {work.infix.nil, leaf_step};
      }
      move->label = token->label;
      std::memcpy(&move->step, &token->steps[bracket >> 1U], sizeof(Step));
      ++move;
      brackets = brackets << token->opens >> token->closes | token->sets;
      wrong |= brackets - 4;  // too deep, or closed too often
      after_operand = token->ends_operand;
      looks |= token->looks;
      tally += token->tally;
    }
    offset += piece.length;
    is_last = piece.is_last;
  }
  // With few commas, no arity outgrows its place in a label.
  const bool is_tally_fine = tally - one_equation < detail::narrow_arities - 1;
  if (wrong >> 61U != 0 || brackets != top_level || after_operand == 0 || !is_tally_fine) return {};
  work.looks = looks;
  return {offset, move};
}

// Returns the first cell, or null unless the one operator that is left over is the sign.
HWY_INLINE Cell* make_moves(const Move* first, const Move* end, Work::Waiting* stack, Cell* cells,
                            std::uint32_t room) {
  Work::Waiting* top = stack;
  *top = {0, 0, bracket_priority};
  std::uint32_t place = room;
  std::uint32_t last_end = room;  // of the term that was completed last
  const auto pull = [&](std::int32_t priority) {
    for (; top->priority <= priority; --top) {
      last_end = top->end;
      --place;
      cells[place] = {top->label, last_end - place};
    }
  };
  for (const Move* move = end; move-- != first;) {
    const Step step = move->step;
    pull(step.pulls);
    const auto is_opener = static_cast<std::uint32_t>(step.pushes >> 1);
    const std::uint32_t is_infix = 0 - std::uint32_t{step.is_infix};
    last_end = place + ((top->end - place) & is_opener) + ((last_end - place) & is_infix);
    cells[place - 1] = {move->label + (top->label & is_opener), last_end - place + 1};
    place -= step.emits;
    top->label += step.counts;
    top[1] = {move->label, last_end, step.priority};
    top += step.pushes;
  }
  pull(equation_priority - 1);
  return top == stack + 1 && top->priority == equation_priority ? cells + place : nullptr;
}

std::size_t scan_for_equation(std::string_view text, TunedReader::Work& work) {
  Problem& problem = work.problem;
  const std::size_t line = text.size();
  text = text.substr(0, longest_line);  // so few names, in a cleared arena, all get narrow labels
  if (text.starts_with(' ')) return 0;
  if (work.infix.tokens.follow(problem)) {
    work.infix.cons = problem.symbol(problem.intern(cons_spelling), 2);
    work.infix.nil = problem.symbol(problem.intern(nil_spelling), 0);
  }
  if (const std::size_t most = 3 * text.size() + 2; work.infix.moves.size() < most) {
    work.infix.moves.resize(most);
    work.infix.waiting.resize(most);
  }
  const Plan plan = plan_moves(text, work);
  if (plan.length == 0 || text[plan.length - 1] == ' ' ||
      (line > longest_line && plan.length + 1 >= longest_line))
    return 0;

  const auto room = static_cast<std::uint32_t>(plan.end - work.infix.moves.data()) + 1;
  Cell* const cells = Storage::spare_cells(problem, room);
  const Cell* from =
      make_moves(work.infix.moves.data(), plan.end, work.infix.waiting.data(), cells, room);
  if (from == nullptr) return 0;

  // As in scanner.cpp, every symbol is numbered, but only a variable keeps the number.
  Name* const variable_names = Storage::spare_variables(problem, room);
  std::uint32_t* const serials = Storage::serials(problem);
  const std::uint32_t first_serial = Storage::first_serial(problem);
  const auto count = static_cast<std::uint32_t>(cells + room - from);
  const Label mark =
      work.variable_looks == Looks::variables(Syntax::prolog) ? prolog_variable : tenua_variable;
  std::uint32_t variables = 0;
  for (std::uint32_t place = 0; place < count; ++place) {
    const Cell cell{from[place].label & ~(tenua_variable | prolog_variable), from[place].size};
    const std::uint32_t is_variable =
        0 - static_cast<std::uint32_t>((from[place].label & mark) != 0);
    const Name name = cell.label >> detail::arity_bits;
    const std::uint32_t number = std::min(serials[name] - first_serial, variables);
    serials[name] = first_serial + number;
    variable_names[variables] = name;
    variables += is_variable & static_cast<std::uint32_t>(number == variables);
    cells[place] = {cell.label ^ ((cell.label ^ (detail::variable_bit + number)) & is_variable),
                    cell.size};
  }
  problem.truncate(count, variables);
  work.after_signs.assign(1, problem.next(0));
  return plan.length;
}

}  // namespace tenua::infix::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tenua::infix {

std::size_t scan_equation(std::string_view text, TunedReader::Work& work) {
  static const auto version = TENUA_BEST_VERSION(scan_for_equation);
  return version(text, work);
}

}  // namespace tenua::infix
#endif
