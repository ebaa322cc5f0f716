// What each token does in the tuned reader's scanner for operators and lists (infix_scanner.cpp).
// It is all data, so that the scanner can treat every token alike.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "syntax/memo.hpp"

namespace tenua::infix {

// The innermost bracket around a token. The top level counts as a group.
enum Bracket : std::uint8_t { call, group, list, list_tail };

inline constexpr std::int16_t equation_priority = 700;
inline constexpr std::int16_t separator_priority = 1300;  // above every operator's
inline constexpr std::int16_t bracket_priority = 2000;

// A token's work on the stack of operators, which is built from right to left.
struct Step {
  std::int16_t pulls = -1;    // first, the operators up to this priority become cells
  std::int16_t priority = 0;  // of what it pushes
  std::int8_t pushes = 0;     // -1 for an opening bracket, which takes its partner off
  std::uint8_t emits = 0;     // 1 if it makes a cell at once
  std::uint8_t is_infix = 0;
  std::uint8_t counts = 0;  // 1 for a comma between arguments
};

inline constexpr Label tenua_variable = Label{1} << 31U;
inline constexpr Label prolog_variable = Label{1} << 30U;
inline constexpr std::uint32_t one_equation = 1U << 16U;
// Among the looks, for a list or an operator, which the scanner for prefix terms would decline.
inline constexpr std::uint16_t own_look = 1U << 15U;

struct Token {
  // A functor's has no arity yet, and a closing bracket's is just the arity 1. A leaf's has a bit
  // for each convention in which it is a variable.
  Label label = 0;
  std::uint32_t tally = 0;  // 1 for a comma, and one_equation for =
  std::uint16_t looks = 0;  // as in WordCache::Word
  // Where it may stand: a bit for each Bracket, and four bits higher if an operand has just ended.
  std::uint8_t places = 0;
  std::uint8_t ends_operand = 0;  // 4 or 0
  // The brackets around it are a stack in one word, two bits each. It shifts that, and sets bits.
  std::uint8_t opens = 0;
  std::uint8_t closes = 0;
  std::uint8_t sets = 0;
  std::uint8_t needs_nil = 0;   // a bit for the Bracket that it closes with an unwritten |[]
  std::array<Step, 2> steps{};  // outside a list, and inside one
};

// None for a token that only the general reader handles. A functor comes with its '('.
std::optional<Token> classify(std::string_view text, Terms& terms);

// A comma in a list, and the bar, join an element to the rest.
inline constexpr Step cons_step{separator_priority, separator_priority, 1, 0, 1, 0};
inline constexpr Step leaf_step{.emits = 1};

struct Work {
  struct Move {
    Label label;
    Step step;
  };
  struct Waiting {
    Label label;
    std::uint32_t end;  // of its term's cells
    std::int32_t priority;
  };
  TokenMemo<Token> tokens;
  Label cons = 0;
  Label nil = 0;
  detail::RawVector<Move> moves;
  detail::RawVector<Waiting> waiting;
};

}  // namespace tenua::infix
