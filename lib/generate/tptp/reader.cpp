#include "generate/tptp/reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generate/tptp/symbols.hpp"

namespace tenua::tptp {
namespace {

std::uint32_t place_after(const auto& items) { return static_cast<std::uint32_t>(items.size()); }

}  // namespace

std::optional<Statement> Reader::next() {
  nodes_before_ = clauses_.nodes.size();
  literals_before_ = clauses_.literals.size();
  clauses_before_ = clauses_.clause_names.size();
  const Token start = lexer_.peek();
  if (start.kind == Kind::end) return std::nullopt;
  if (start.text == "thf") lexer_.refuse("a first-order formula");
  constexpr std::string_view starts[] = {"cnf", "fof", "tcf", "tff", "include"};
  if (std::ranges::find(starts, start.text) == std::end(starts)) {
    lexer_.refuse("cnf, fof, tcf, tff or include");
  }
  lexer_.take();
  lexer_.expect("(");
  Statement statement;
  if (start.text == "include") {
    read_include(statement);
  } else {
    read_annotated(start.text, statement);
  }
  lexer_.expect(")");
  statement.offset = start.offset;
  statement.text = text_.substr(start.offset, lexer_.peek().offset + 1 - start.offset);
  lexer_.expect(".");
  return statement;
}

void Reader::forget() {
  clauses_.nodes.resize(nodes_before_);
  clauses_.literals.resize(literals_before_);
  clauses_.clause_names.resize(clauses_before_);
}

void Reader::read_include(Statement& statement) {
  statement.is = Statement::Is::include;
  const Kind kind = lexer_.peek().kind;
  if (kind != Kind::quoted && kind != Kind::word) lexer_.refuse("a file name in single quotes");
  statement.name = lexer_.take().characters();
  if (kind == Kind::word && !lexer_.peek().is(",") && !lexer_.peek().is(")")) {
    lexer_.refuse("',' or ')'; a file name like this needs single quotes");
  }
  if (!lexer_.take_if(",")) return;
  if (!lexer_.take_if("*")) {
    lexer_.expect("[");
    std::set<std::string>& names = statement.selection.emplace();
    if (!lexer_.peek().is("]")) names.insert(read_name());
    while (lexer_.take_if(",")) names.insert(read_name());
    lexer_.expect("]");
  }
  if (lexer_.take_if(",")) read_name();  // a space, which has no meaning in first-order problems
}

void Reader::read_annotated(std::string_view language, Statement& statement) {
  statement.name = read_name();
  lexer_.expect(",");
  if (lexer_.peek().kind != Kind::word) lexer_.refuse("a role, such as axiom");
  const bool is_type = lexer_.take().text == "type";
  if (lexer_.peek().text.starts_with('-')) skip_to(',');  // any term may refine a role
  lexer_.expect(",");
  if (is_type || language == "fof" || language == "tff") {
    statement.is = is_type ? Statement::Is::type : Statement::Is::formula;
    return skip_to(')');
  }
  read_clause(language == "tcf" ? read_quantifiers() : 0);
  clauses_.clause_names.push_back(statement.name);
  if (lexer_.take_if(",")) skip_to(')');
  if (!lexer_.peek().is(")")) lexer_.refuse("'|' or the end of the clause");
}

std::string Reader::read_name() {
  const Kind kind = lexer_.peek().kind;
  if (kind != Kind::word && kind != Kind::quoted && kind != Kind::number) lexer_.refuse("a name");
  return lexer_.take().characters();
}

// Returns how many parentheses it has opened.
std::size_t Reader::read_quantifiers() {
  for (std::size_t depth = 0;;) {
    while (lexer_.take_if("(")) ++depth;
    if (!lexer_.take_if("!")) return depth;
    lexer_.expect("[");
    skip_to(']');
    lexer_.expect("]");
    lexer_.expect(":");
  }
}

// Parentheses may stand anywhere, as long as a negation covers one literal only.
void Reader::read_clause(std::size_t depth) {
  variables_.clear();
  do {
    bool is_positive = true;
    std::size_t negated_at = std::string_view::npos;
    while (lexer_.peek().is("(") || lexer_.peek().is("~")) {
      if (lexer_.take().is("(")) {
        ++depth;
      } else {
        is_positive = !is_positive;
        negated_at = std::min(negated_at, depth);
      }
    }
    read_literal(is_positive);
    while (depth > 0 && lexer_.take_if(")")) --depth;
    if (depth > negated_at) lexer_.refuse("')': a clause negates only single atoms");
  } while (lexer_.take_if("|"));
  if (depth > 0) lexer_.refuse("'|' or ')'");
}

// An equation's node comes before its left side, so one is set aside for every literal.
void Reader::read_literal(bool is_positive) {
  std::vector<Node>& nodes = clauses_.nodes;
  std::uint32_t atom = place_after(nodes);
  nodes.push_back({.name = ClauseSet::equality, .arity = 2});
  const Token first = lexer_.peek();
  read_term();
  if (lexer_.peek().is("=") || lexer_.peek().is("!=")) {
    if (lexer_.take().is("!=")) is_positive = !is_positive;
    read_term();
    nodes[atom].size = place_after(nodes) - atom;
  } else if (first.kind == Kind::word || first.kind == Kind::quoted) {
    ++atom;
    if (first.text == "$true" || first.text == "$false") return;
  } else {
    lexer_.refuse("'=' or '!=' after a term that is no atom");
  }
  clauses_.literals.push_back({atom, place_after(clauses_.clause_names), is_positive});
}

void Reader::read_term() {
  std::vector<Node>& nodes = clauses_.nodes;
  open_terms_.clear();
  for (;;) {
    const Kind kind = lexer_.peek().kind;
    if (!open_terms_.empty()) ++nodes[open_terms_.back()].arity;
    nodes.push_back(read_head());
    if ((kind == Kind::word || kind == Kind::quoted) && lexer_.take_if("(")) {
      open_terms_.push_back(place_after(nodes) - 1);
      continue;
    }
    for (; !open_terms_.empty() && lexer_.take_if(")"); open_terms_.pop_back()) {
      nodes[open_terms_.back()].size = place_after(nodes) - open_terms_.back();
    }
    if (open_terms_.empty()) return;
    if (!lexer_.take_if(",")) lexer_.refuse("',' or ')'");
  }
}

Node Reader::read_head() {
  constexpr std::size_t most_nodes = std::size_t{1} << 31U;
  const Kind kind = lexer_.peek().kind;
  if (kind == Kind::end || kind == Kind::sign) lexer_.refuse("a term");
  if (clauses_.nodes.size() > most_nodes) lexer_.refuse("at most 2^31 symbols in a problem");
  const Token head = lexer_.take();
  if (kind == Kind::variable) {
    const auto entry = variables_.try_emplace(head.text, place_after(variables_)).first;
    return {.name = entry->second, .is_variable = true};
  }
  const std::string token = record_token(head);
  const auto [entry, is_new] =
      clauses_.token_places.try_emplace(token, place_after(clauses_.tokens));
  if (is_new) clauses_.tokens.push_back(token);
  return {.name = entry->second};
}

// Passes over balanced brackets, and stops before the closer.
void Reader::skip_to(char closer) {
  for (std::string closers(1, closer);; lexer_.take()) {
    const Token& token = lexer_.peek();
    if (token.opens()) {
      closers += token.is("(") ? ')' : ']';
    } else if (token.is(std::string_view(&closers.back(), 1))) {
      closers.pop_back();
      if (closers.empty()) return;
    } else if (token.kind == Kind::end || token.closes() || token.is(".")) {
      lexer_.refuse(fmt::format("'{}'", closers.back()));
    }
  }
}

void read_text(std::string_view text, ClauseSet& clauses) {
  for (Reader reader(text, clauses); reader.next();) {
  }
}

}  // namespace tenua::tptp
