#include "syntax/text/parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"
#include "term/storage.hpp"

namespace tenua {
namespace {

bool is_unquoted_name(const Token& token) {
  return token.kind == TokenKind::word || token.kind == TokenKind::sign;
}

}  // namespace

void Parser::start(Terms& terms) {
  terms_ = &terms;
  items_.clear();
  evidence_ = {};
}

void Parser::add(Name name, std::uint32_t arity, Look look) {
  items_.push_back({name, arity, look});
  priority_ = 0;
}

void Parser::open(Kind kind, Name name) {
  const auto offset = static_cast<std::uint32_t>(lexer_.token().offset);
  pending_.push_back({kind, kind, 0, highest_priority, name, 1, offset});
  ++depth_;
  lexer_.advance();
}

void Parser::push(Kind kind, Name name, Operator op, std::size_t offset) {
  pending_.push_back({kind, depth_ == 0 ? Kind::group : pending_.back().bracket,
                      static_cast<std::int16_t>(op.priority), static_cast<std::int16_t>(op.right),
                      name, 0, static_cast<std::uint32_t>(offset)});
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

// Returns false after an opening bracket or a prefix operator: the operand is still to come.
bool Parser::read_operand() {
  const Token& token = lexer_.token();
  if (context_.may_end_column && token.follows_tab() && token.kind != TokenKind::quoted &&
      outcome_of_word(token.spelling)) {
    throw SyntaxError(token.tab, "expected a term, found a tab and then an answer");
  }
  if (token.kind == TokenKind::punctuation) return read_bracket();
  if (token.kind == TokenKind::end || token.kind == TokenKind::stop) lexer_.expected("a term");
  if (token.is_sign("-") && is_digit(lexer_.following())) {
    advance_after_operand();
    add(terms_->intern(token.spelling == "0" ? "0" : "-" + std::string(token.spelling)), 0);
  } else if (token.kind == TokenKind::literal) {
    add(terms_->intern(token.spelling), 0);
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
  if (is_unquoted_name(token) && infix_operator(token.spelling)) {
    return prefix_operator(token.spelling) || lexer_.following() == '(';
  }
  return token.kind != TokenKind::end && token.kind != TokenKind::stop;
}

bool Parser::read_name() {
  const Token& token = lexer_.token();
  const std::size_t offset = token.offset;
  const Look look = token.kind == TokenKind::word ? token.look : Look::symbol;
  const Operator prefix = is_unquoted_name(token) ? prefix_operator(token.spelling) : Operator{};
  const bool is_bare_sign = token.kind == TokenKind::sign && !prefix;
  const Name name = token.kind == TokenKind::sign ? terms_->intern(atom_spelling(token.spelling))
                                                  : terms_->intern(token.spelling);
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
  add(name, 0, look);
  return true;
}

bool Parser::read_bracket() {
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
  const Name name = terms_->intern(is_list ? nil_spelling : curly_spelling);
  if (lexer_.following() == '(') {
    lexer_.advance();
    open(Kind::call, name);
    return false;
  }
  add(name, 0);
  advance_after_operand();
  return true;
}

// Applies the waiting operators whose last operand cannot be a term of that priority.
void Parser::reduce_down_to(int priority) {
  while (!pending_.empty() && pending_.back().kind <= Kind::infix &&
         pending_.back().operand_priority < priority) {
    const Pending op = pending_.back();
    pending_.pop_back();
    add(op.name, op.kind == Kind::infix ? 2 : 1);
    priority_ = op.priority;
  }
}

// A comma between arguments or elements, or the bar before a list's tail.
bool Parser::read_separator() {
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

bool Parser::read_infix() {
  const Token& token = lexer_.token();
  std::string_view spelling = is_unquoted_name(token) ? token.spelling : std::string_view();
  if (token.is(',')) spelling = comma_spelling;
  if (token.is('|')) spelling = bar_spelling;
  const Operator op = infix_operator(spelling);
  if (!op || (depth_ == 0 && op.priority > context_.priority)) return false;
  reduce_down_to(op.priority);
  if (priority_ > op.left) {
    throw SyntaxError(token.offset,
                      fmt::format("expected parentheses: '{}' does not associate with the "
                                  "operator before it",
                                  spelling));
  }
  push(Kind::infix, terms_->intern(spelling), op, token.offset);
  lexer_.advance();
  return true;
}

void Parser::read_closer() {
  const Pending bracket = pending_.back();
  const bool is_list = bracket.kind == Kind::list || bracket.kind == Kind::list_tail;
  char closer = bracket.kind == Kind::curly ? '}' : ')';
  if (is_list) closer = ']';
  if (!lexer_.token().is(closer)) refuse_inside_bracket();
  if (bracket.kind == Kind::call) add(bracket.name, bracket.count);
  if (bracket.kind == Kind::curly) add(terms_->intern(curly_spelling), 1);
  if (bracket.kind == Kind::list) add(terms_->intern(nil_spelling), 0);
  if (is_list) {
    const Name cons = terms_->intern(cons_spelling);
    for (std::uint32_t element = 0; element < bracket.count; ++element) add(cons, 2);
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

void Parser::build(Syntax convention) {
  evidence_.refuse_variable_functors(convention, *terms_);
  const auto is_variable = [&](const Item& item) {
    return convention == Syntax::prolog ? is_prolog_variable(item.look)
                                        : is_tenua_variable(item.look);
  };
  // Leaves come in the same order in postfix as in the text, so this numbers the variables. An
  // anonymous one holds its number under a name that nobody can type, until all names are known.
  const Name anonymous = terms_->intern("_");
  std::vector<Variable> unnamed;
  for (Item& item : items_) {
    if (!is_variable(item)) continue;
    const bool is_anonymous = item.name == anonymous;
    if (is_anonymous) item.name = terms_->intern(fmt::format(" {}", terms_->variable_count()));
    item.name = terms_->variable_named(item.name);
    if (is_anonymous) unnamed.push_back(item.name);
  }
  std::uint64_t serial = 0;
  for (const Variable variable : unnamed) {
    std::string name;
    do {
      name = fmt::format("_{}", ++serial);
    } while (terms_->has_variable(name));
    terms_->rename(variable, terms_->intern(name));
  }

  // Read backwards, postfix order gives a symbol and then its arguments from last to first. So
  // the cells fill up from the back, and a symbol's cell is due when its last argument is done.
  struct Open {
    Label label;
    std::uint32_t end;
    std::uint32_t missing;
  };
  std::vector<Open> open;
  detail::Cell* cells = detail::Storage::spare_cells(*terms_, items_.size());
  auto place = static_cast<std::uint32_t>(items_.size());
  for (std::size_t index = items_.size(); index-- > 0;) {
    const Item& item = items_[index];
    const Label label = is_variable(item) ? detail::variable_bit + item.name
                                          : terms_->symbol(item.name, item.arity);
    open.push_back({label, place, item.arity});
    while (!open.empty() && open.back().missing == 0) {
      --place;
      cells[place] = {open.back().label, open.back().end - place};
      open.pop_back();
      if (!open.empty()) --open.back().missing;
    }
  }
  detail::Storage::commit(*terms_, items_.size());
}

}  // namespace tenua
