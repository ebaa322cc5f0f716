#include "syntax/text/parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"
#include "term/storage.hpp"

// parse() is written as many small functions, but must run as one.
#define TENUA_INLINE [[gnu::always_inline]] inline

namespace tenua {

void Parser::start(Terms& terms) {
  terms_ = &terms;
  if (lexer_.use_names_of(terms)) cons_ = nil_ = 0;
  items_.clear();
  evidence_ = {};
}

inline Name Parser::known_name(Name& name, std::string_view spelling) {
  if (name == 0) name = terms_->intern(spelling);
  return name;
}

TENUA_INLINE void Parser::add_leaf(Name name, Look look) {
  items_.push_back({name, 0, static_cast<std::uint32_t>(items_.size()), 1, look});
  priority_ = 0;
}

// Its arguments are the terms from that item on.
TENUA_INLINE void Parser::add_over(std::uint32_t start, Name name, std::uint32_t arity) {
  items_.push_back({name, arity, start, 0, Look::symbol});
  ++items_[start].starting;
  priority_ = 0;
}

void Parser::join(Name name) { add_over(items_[items_.back().start - 1].start, name, 2); }

TENUA_INLINE void Parser::open(Kind kind, Name name) {
  const auto offset = static_cast<std::uint32_t>(lexer_.token().offset);
  pending_.push_back({kind, kind, 0, highest_priority, name, 1, offset,
                      static_cast<std::uint32_t>(items_.size())});
  ++depth_;
  lexer_.advance();
}

TENUA_INLINE void Parser::push(Kind kind, Name name, Operator op, std::size_t offset) {
  pending_.push_back({kind, depth_ == 0 ? Kind::group : pending_.back().bracket,
                      static_cast<std::int16_t>(op.priority), static_cast<std::int16_t>(op.right),
                      name, 0, static_cast<std::uint32_t>(offset), 0});
}

// The highest priority that the next operand may have.
int Parser::room() const {
  return pending_.empty() ? context_.priority : pending_.back().operand_priority;
}

void Parser::parse(Context context) {
  context_ = context;
  pending_.clear();
  depth_ = 0;
  for (;;) {
    while (!read_operand()) {
    }
    while (!read_separator() && !read_infix()) {
      reduce_down_to(highest_priority + 1);
      if (depth_ == 0) return;
      read_closer();
    }
  }
}

void Parser::read_signed_number() {
  advance_after_operand();
  const std::string_view number = lexer_.token().spelling;
  add_leaf(terms_->intern(number == "0" ? "0" : "-" + std::string(number)));
}

// Returns false after an opening bracket or a prefix operator: the operand is still to come.
TENUA_INLINE bool Parser::read_operand() {
  const Token& token = lexer_.token();
  if (token.follows_tab() && context_.may_end_column && token.kind != TokenKind::quoted &&
      outcome_of_word(token.spelling)) {
    throw SyntaxError(token.tab, "expected a term, found a tab and then an answer");
  }
  if (token.kind == TokenKind::punctuation) return read_bracket();
  if (token.kind == TokenKind::end || token.kind == TokenKind::stop) lexer_.expected("a term");
  if (token.kind == TokenKind::word) return read_name();
  if (token.is_sign("-") && is_digit(lexer_.following())) {
    read_signed_number();
  } else if (token.kind == TokenKind::literal) {
    add_leaf(lexer_.name());
  } else {
    return read_name();
  }
  advance_after_operand();
  return true;
}

// Whether the token after a prefix operator is its operand. If not, as in `- = a`, the operator is
// a constant.
bool Parser::starts_operand() const {
  const Token& token = lexer_.token();
  if (token.kind == TokenKind::punctuation) return token.is('(') || token.is('[') || token.is('{');
  if (token.operators->infix) return token.operators->prefix || lexer_.following() == '(';
  return token.kind != TokenKind::end && token.kind != TokenKind::stop;
}

TENUA_INLINE bool Parser::read_name() {
  const Token& token = lexer_.token();
  const std::size_t offset = token.offset;
  const Look look = token.look;
  const Operator& prefix = token.operators->prefix;
  const bool is_bare_sign = token.kind == TokenKind::sign && !prefix;
  const Name name = lexer_.name();
  const bool is_glued = lexer_.following() == '(';
  advance_after_operand();
  if (prefix && token.kind == TokenKind::end) {
    // Before a tab, nobody can tell a constant from an operator whose operand is still to come.
    if (token.offset < lexer_.text().size()) {
      throw SyntaxError(offset, "expected parentheses around an operator that stands before a tab");
    }
    lexer_.forbid_copying();
  }
  if (token.is('(') && (is_glued || (!prefix && !is_bare_sign))) {
    evidence_.note_functor(look, name, offset);
    open(Kind::call, name);
    if (!token.is(')')) return false;
    pending_.back().count = 0;  // f() is the constant f
    read_closer();
    return true;
  }
  if (prefix && starts_operand()) {
    // Prologs read `X = \+ a`, though the standard wants parentheses. At the start of an equation
    // the operator would take in the whole of it.
    if (prefix.priority > room() && pending_.empty() && !context_.may_end_column &&
        context_.priority == side_priority) {
      throw SyntaxError(offset,
                        "expected a term, found an operator that binds less tightly than "
                        "'='; put that side in parentheses");
    }
    const int priority = std::min(prefix.priority, room());
    push(Kind::prefix, name, {priority, 0, std::min(prefix.right, priority)}, offset);
    return false;
  }
  evidence_.note_leaf(look, name, offset);
  add_leaf(name, look);
  return true;
}

TENUA_INLINE bool Parser::read_bracket() {
  const Token& token = lexer_.token();
  if (token.is('(')) {
    open(Kind::group);
    return false;
  }
  if (!token.is('[') && !token.is('{')) lexer_.expected("a term");
  const bool is_list = token.is('[');
  open(is_list ? Kind::list : Kind::curly);
  if (!token.is(is_list ? ']' : '}')) return false;
  pending_.pop_back();
  --depth_;
  const Name name = is_list ? known_name(nil_, nil_spelling) : terms_->intern(curly_spelling);
  if (lexer_.following() == '(') {
    lexer_.advance();
    open(Kind::call, name);
    return false;
  }
  add_leaf(name);
  advance_after_operand();
  return true;
}

// Applies the waiting operators whose last operand cannot be a term of that priority.
TENUA_INLINE void Parser::reduce_down_to(int priority) {
  while (!pending_.empty() && pending_.back().kind <= Kind::infix &&
         pending_.back().operand_priority < priority) {
    const Pending op = pending_.back();
    pending_.pop_back();
    const std::uint32_t is_infix = op.kind == Kind::infix ? 1 : 0;
    add_over(items_[items_.back().start - is_infix].start, op.name, 1 + is_infix);
    priority_ = op.priority;
  }
}

// A comma between arguments or elements, or the bar before a list's tail.
TENUA_INLINE bool Parser::read_separator() {
  const Token& token = lexer_.token();
  if (depth_ == 0 || !(token.is(',') || token.is('|'))) return false;
  const Kind bracket = pending_.back().bracket;
  if (bracket == Kind::group || bracket == Kind::curly) return false;
  if (bracket == Kind::list_tail || (bracket == Kind::call && token.is('|'))) {
    refuse_inside_bracket();
  }
  reduce_down_to(highest_priority + 1);
  if (token.is('|')) {
    pending_.back().kind = pending_.back().bracket = Kind::list_tail;
  } else {
    ++pending_.back().count;
  }
  lexer_.advance();
  return true;
}

TENUA_INLINE bool Parser::read_infix() {
  const Token& token = lexer_.token();
  const bool is_punctuation = token.is(',') || token.is('|');
  const std::string_view spelling = !is_punctuation ? token.spelling
                                    : token.is(',') ? comma_spelling
                                                    : bar_spelling;
  const Operator& op = is_punctuation ? operators_of(spelling).infix : token.operators->infix;
  if (!op || (depth_ == 0 && op.priority > context_.priority)) return false;
  reduce_down_to(op.priority);
  if (priority_ > op.left) {
    throw SyntaxError(token.offset,
                      fmt::format("expected parentheses: '{}' does not associate with the "
                                  "operator before it",
                                  spelling));
  }
  push(Kind::infix, is_punctuation ? terms_->intern(spelling) : lexer_.name(), op, token.offset);
  lexer_.advance();
  return true;
}

TENUA_INLINE void Parser::read_closer() {
  const Pending bracket = pending_.back();
  const bool is_list = bracket.kind == Kind::list || bracket.kind == Kind::list_tail;
  char closer = bracket.kind == Kind::curly ? '}' : ')';
  if (is_list) closer = ']';
  if (!lexer_.token().is(closer)) refuse_inside_bracket();
  if (bracket.kind == Kind::call) add_over(bracket.start, bracket.name, bracket.count);
  if (bracket.kind == Kind::curly) add_over(bracket.start, terms_->intern(curly_spelling), 1);
  if (bracket.kind == Kind::list) add_leaf(known_name(nil_, nil_spelling));
  if (is_list) {
    const Name cons = known_name(cons_, cons_spelling);
    for (std::uint32_t element = 0; element < bracket.count; ++element) join(cons);
  }
  priority_ = 0;
  pending_.pop_back();
  --depth_;
  advance_after_operand();
}

void Parser::refuse_inside_bracket() const {
  const Pending& bracket = *std::find_if(pending_.rbegin(), pending_.rend(),
                                         [](const Pending& one) { return one.kind > Kind::infix; });
  std::string_view wanted = "',' or ')'";
  if (bracket.kind == Kind::group) wanted = "')'";
  if (bracket.kind == Kind::list) wanted = "',', '|' or ']'";
  if (bracket.kind == Kind::list_tail) wanted = "']'";
  if (bracket.kind == Kind::curly) wanted = "'}'";
  const Token& token = lexer_.token();
  const std::string_view text = lexer_.text();
  const bool is_one_line = text.find('\n') == std::string_view::npos;
  std::string advice;
  if (token.kind == TokenKind::end || token.kind == TokenKind::stop || token.follows_tab()) {
    advice = fmt::format("the '{}' at '{}' is still open", text[bracket.offset],
                         excerpt(text.substr(bracket.offset), 12));
    if (token.kind == TokenKind::end && is_one_line) {
      advice += " (--multiline lets a problem go on in the next line)";
    }
  } else if (token.kind == TokenKind::sign && token.spelling.size() > 1) {
    advice = "that is no standard operator, and two signs need a space between them";
  }
  lexer_.expected(wanted, advice);
}

// Each lone _ gets a name of its own that nobody can type, until all names are known.
std::vector<Name> Parser::tell_anonymous_apart() {
  std::vector<Name> stand_ins;
  if ((evidence_.looks(false).leaves & Looks::bit(Look::underscore)) == 0) return stand_ins;
  for (Item& item : items_) {
    if (item.look != Look::underscore || terms_->spelling(item.name) != "_") continue;
    item.name = stand_ins.emplace_back(terms_->intern(fmt::format(" {}", stand_ins.size())));
  }
  return stand_ins;
}

void Parser::name_anonymous(const std::vector<Name>& stand_ins) {
  std::uint64_t serial = 0;
  for (const Name stand_in : stand_ins) {
    std::string name;
    do {
      name = fmt::format("_{}", ++serial);
    } while (terms_->has_variable(name));
    terms_->rename(terms_->variable_named(stand_in), terms_->intern(name));
  }
}

// Prefix order has the terms by their first leaf, and of those with the same one the largest first.
// So a counting sort gives each its place. Leaves keep their order, which numbers the variables.
// Whether an item is a variable cannot be foreseen, so nothing here branches on that.
void Parser::build(Syntax convention) {
  using detail::Storage;
  evidence_.refuse_variable_functors(convention, *terms_);
  const std::vector<Name> stand_ins = tell_anonymous_apart();
  const unsigned variable_looks = Looks::variables(convention);
  const auto count = static_cast<std::uint32_t>(items_.size());
  detail::Cell* const cells = Storage::spare_cells(*terms_, count);
  Name* const variable_names = Storage::spare_variables(*terms_, count + 1);
  std::uint32_t* const serials = Storage::serials(*terms_);
  const std::uint32_t first_serial = Storage::first_serial(*terms_);
  std::uint32_t variables = terms_->variable_count();
  std::uint32_t started = 0;
  Item* const items = items_.data();
  for (std::uint32_t index = 0; index < count; ++index) {
    Item& item = items[index];
    const Name name = item.name;
    const std::uint32_t is_variable = variable_looks >> static_cast<unsigned>(item.look) & 1U;
    std::uint32_t number = std::min(serials[name] - first_serial, variables);
    variable_names[variables] = name;
    number = variable_names[number] == name ? number : variables;
    serials[name] = first_serial + number;
    variables += is_variable & static_cast<std::uint32_t>(number == variables);
    const Label symbol = terms_->symbol(name & (is_variable - 1), item.arity);
    started += item.starting;
    item.starting = started;  // from here on, the place behind the next term that starts here
    cells[--items[item.start].starting] = {
        symbol | ((detail::variable_bit + number) & (0 - is_variable)), index + 1 - item.start};
  }
  terms_->truncate(terms_->cell_count() + count, variables);
  name_anonymous(stand_ins);
}

}  // namespace tenua

#undef TENUA_INLINE
