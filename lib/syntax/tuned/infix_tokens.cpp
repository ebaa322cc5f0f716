#include "syntax/tuned/infix_tokens.hpp"

#include "syntax/convention.hpp"
#include "syntax/operators.hpp"
#include "syntax/tuned/word_cache.hpp"
#include "syntax/unicode.hpp"

namespace tenua::infix {
namespace {

constexpr std::uint8_t before_operand = 0x0F;
constexpr std::uint8_t after_operand = 0xF0;
constexpr std::uint8_t after_operand_in(Bracket bracket) {
  return static_cast<std::uint8_t>(0x10U << bracket);
}

constexpr std::array<Step, 2> anywhere(Step step) { return {step, step}; }

Token opener(Bracket bracket) {
  return {.looks = own_look,
          .places = before_operand,
          .opens = 2,
          .sets = bracket,
          .steps = anywhere({.pulls = separator_priority, .pushes = -1})};
}

Token closer(Bracket one, Bracket other) {
  return {.label = 1,
          .places = static_cast<std::uint8_t>(after_operand_in(one) | after_operand_in(other)),
          .ends_operand = 4,
          .closes = 2,
          .needs_nil = static_cast<std::uint8_t>(one == list ? 1U << list : 0),
          .steps = anywhere({.priority = bracket_priority, .pushes = 1})};
}

std::optional<Token> punctuation(char mark, Terms& terms) {
  if (mark == '(' || mark == '[') return opener(mark == '(' ? group : list);
  if (mark == ')') return closer(call, group);
  if (mark == ']') return closer(list, list_tail);
  const Label cons = terms.symbol(terms.intern(cons_spelling), 2);
  if (mark == '|')
    return Token{
        .label = cons, .places = after_operand_in(list), .sets = 1, .steps = anywhere(cons_step)};
  if (mark != ',') return std::nullopt;
  return Token{.label = cons,
               .tally = 1,
               .places = static_cast<std::uint8_t>(after_operand_in(call) | after_operand_in(list)),
               .steps = {Step{.pulls = separator_priority, .counts = 1}, cons_step}};
}

}  // namespace

std::optional<Token> classify(std::string_view text, Terms& terms) {
  if (text.size() == 1) {
    if (const std::optional<Token> token = punctuation(text[0], terms)) return token;
  }
  // Operators that group to one side never share a priority with any that group to the other, so
  // they cannot be in conflict. Of the rest, one = is allowed.
  const Operator op = text[0] == '\'' ? Operator{} : infix_operator(text);
  if (op && (op.left != op.right || text == "=")) {
    return Token{.label = terms.symbol(terms.intern(text), 2),
                 .tally = text == "=" ? one_equation : 0,
                 .looks = text == "=" ? std::uint16_t{0} : own_look,
                 .places = after_operand,
                 .steps = anywhere({static_cast<std::int16_t>(op.right),
                                    static_cast<std::int16_t>(op.priority), 1, 0, 1, 0})};
  }
  const bool is_functor = text.back() == '(';
  text.remove_suffix(is_functor ? 1 : 0);
  if (text != nil_spelling &&
      !(is_ascii_name_character(text[0]) && is_plain_word(text, is_functor)))
    return std::nullopt;
  Token token = is_functor ? opener(call) : Token{.places = before_operand, .ends_operand = 4};
  for (Step& step : token.steps) step.emits = 1;
  token.label = terms.symbol(terms.intern(text), 0);
  const Look look = is_functor ? Look::symbol : look_of(text);
  token.label |= (is_tenua_variable(look) ? tenua_variable : 0) |
                 (is_prolog_variable(look) ? prolog_variable : 0);
  token.looks = static_cast<std::uint16_t>(Looks::bit(look_of(text))
                                           << (is_functor ? WordCache::functor_shift : 0));
  return token;
}

}  // namespace tenua::infix
