#include "syntax/text/declarations.hpp"

#include <fmt/format.h>

#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::string_view turnstile = "⊢";
constexpr std::string_view declaration_forms = "a declaration: c(f), ac(f), acu(f, e) or a(f)";

// The length of the turnstile that follows the lexer's token, or 0.
std::size_t turnstile_ahead(Lexer& lexer) {
  const std::string_view rest = lexer.text().substr(lexer.skip_layout());
  if (rest.starts_with(turnstile)) return turnstile.size();
  return rest.starts_with("|-") && !rest.starts_with("|->") ? 2 : 0;
}

std::string quoted_if_doubtful(const std::string& spelling) {
  return look_of(spelling) == Look::symbol ? spelling : "'" + spelling + "'";
}

}  // namespace

Theory read_theory(std::string_view text) {
  Lexer lexer;
  lexer.start(text);
  DeclarationReader reader;
  reader.read_to_end(lexer);
  reader.refuse_variables(Syntax::tenua);
  return reader.theory();
}

std::string theory_text(const Theory& theory) {
  std::string text;
  for (const SpeltDeclaration& one : theory) {
    if (!text.empty()) text += ", ";
    text.append(laws_name(one.laws)).append("(").append(quoted_if_doubtful(one.symbol));
    if (one.laws == Laws::acu) text.append(", ").append(quoted_if_doubtful(one.unit));
    text += ')';
  }
  return text;
}

bool has_declarations(std::string_view line) {
  constexpr std::size_t npos = std::string_view::npos;
  if (line.find("|-") == npos && line.find(turnstile) == npos) return false;
  Lexer lexer;
  const Token& token = lexer.token();
  try {
    lexer.start(line);
    for (int depth = 0; token.kind != TokenKind::end; lexer.advance()) {
      if (token.is('(') || token.is('[') || token.is('{')) ++depth;
      if (token.is(')') || token.is(']') || token.is('}')) --depth;
      if (depth > 0) continue;
      if (token.follows_tab() || token.is_sign("=") || token.is_sign("<=?")) return false;
      if (turnstile_ahead(lexer) > 0) return true;
    }
  } catch (const SyntaxError&) {
    return false;  // the problem's reader will meet it again
  }
  return false;
}

std::string DeclarationReader::read_name(Lexer& lexer, bool is_unit) {
  const Token& token = lexer.token();
  std::string spelling(token.spelling);
  if (is_unit && token.is_sign("-") && is_digit(lexer.following())) {
    lexer.advance();
    spelling = token.spelling == "0" ? "0" : "-" + std::string(token.spelling);
  } else if (token.is('[') || token.is('{')) {
    const char closer = token.is('[') ? ']' : '}';
    lexer.advance();
    if (!token.is(closer)) lexer.expected(fmt::format("'{}'", closer));
    spelling += closer;
  } else if (token.kind == TokenKind::sign) {
    spelling = atom_spelling(spelling);
  } else if (token.kind == TokenKind::word) {
    if (look_of(spelling) != Look::symbol) {
      doubtful_.push_back({spelling, token.offset});
      lexer.forbid_copying();
    }
  } else if (token.kind != TokenKind::quoted && !(is_unit && token.kind == TokenKind::literal)) {
    lexer.expected(is_unit ? "a constant as the unit" : "a function symbol or an operator");
  }
  lexer.advance();
  return spelling;
}

// Leaves the lexer on the closing parenthesis.
void DeclarationReader::read_declaration(Lexer& lexer) {
  const Token& token = lexer.token();
  const std::size_t offset = token.offset;
  const std::optional<Laws> laws =
      token.kind == TokenKind::word ? laws_of_name(token.spelling) : std::nullopt;
  if (!laws) lexer.expected(declaration_forms);
  lexer.advance();
  if (!token.is('(')) lexer.expected("'('", fmt::format("write {}", declaration_forms));
  lexer.advance();
  SpeltDeclaration declaration{*laws, read_name(lexer, false)};
  if (*laws == Laws::acu) {
    if (!token.is(',')) lexer.expected("',' and the unit", "write acu(+, 0)");
    lexer.advance();
    declaration.unit = read_name(lexer, true);
  }
  if (!token.is(')')) {
    lexer.expected("')'", token.is(',') ? "a declaration has one symbol, and only acu a unit" : "");
  }
  add_declaration(theory_, declaration, offset);
}

void DeclarationReader::read_list(Lexer& lexer) {
  theory_.clear();
  doubtful_.clear();
  read_declaration(lexer);
  while (lexer.text().substr(lexer.skip_layout()).starts_with(',')) {
    lexer.advance();
    lexer.advance();
    read_declaration(lexer);
  }
}

void DeclarationReader::read_to_turnstile(Lexer& lexer) {
  read_list(lexer);
  const std::size_t length = turnstile_ahead(lexer);
  if (length == 0) {
    lexer.advance();
    lexer.expected("',' or '|-' after a declaration");
  }
  const std::size_t end = lexer.skip_layout();
  if (lexer.text().substr(0, end).find('\t') != std::string_view::npos) lexer.forbid_copying();
  lexer.jump(end + length);
}

void DeclarationReader::read_to_end(Lexer& lexer) {
  read_list(lexer);
  lexer.advance();
  if (lexer.token().kind != TokenKind::end) lexer.expected("',' between declarations");
}

void DeclarationReader::refuse_variables(Syntax convention) const {
  for (const auto& [spelling, offset] : doubtful_) {
    const Look look = look_of(spelling);
    if (convention == Syntax::prolog ? is_prolog_variable(look) : is_tenua_variable(look)) {
      throw SyntaxError(offset, fmt::format("expected a symbol in a declaration, found the "
                                            "variable {0}; write '{0}' to make it a symbol",
                                            excerpt(spelling)));
    }
  }
}

}  // namespace tenua
