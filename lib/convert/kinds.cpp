#include "convert/kinds.hpp"

#include <algorithm>
#include <array>

#include "syntax/informal/words.hpp"
#include "syntax/json/scanner.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/sexp/scanner.hpp"
#include "syntax/sexp/sexp.hpp"
#include "syntax/spelling.hpp"

namespace tenua::convert {
namespace {

bool is_at_variable(const sexp::Scanner& scanner) {
  return scanner.at(sexp::Kind::name) && sexp::names_variable(scanner.token().text);
}

bool is_constant_of_report(std::string_view name) {
  return name.find_first_of("ABCDE") == 0 &&
         name.find_first_not_of("0123456789", 1) == std::string_view::npos;
}

// Moves past the rest of a list, and counts its elements.
std::size_t skip_elements(sexp::Scanner& scanner) {
  std::size_t elements = 0;
  for (std::size_t depth = 1; depth > 0 && !scanner.at(sexp::Kind::end); scanner.advance()) {
    if (scanner.at(sexp::Kind::close)) {
      --depth;
      continue;
    }
    if (depth == 1) ++elements;
    if (scanner.at(sexp::Kind::open)) ++depth;
  }
  return elements;
}

bool has_another_column(std::string_view rest) {
  return rest.starts_with('\t') && rest.find_first_not_of(" \t") != std::string_view::npos;
}

}  // namespace

Kind kind_of_sexp(std::string_view line) {
  sexp::Scanner scanner;
  scanner.start(line);
  if (is_at_problem_keyword(scanner)) return Kind::problem;
  if (!scanner.at(sexp::Kind::open)) {
    const bool is_answer = scanner.at_name("NIL") || outcome_of_word(scanner.token().text);
    return is_answer ? Kind::answer : Kind::term;
  }
  scanner.advance();
  sexp::Scanner ahead = scanner;
  if (ahead.at_name("TRIANGULAR")) ahead.advance();
  if (ahead.at(sexp::Kind::close)) return Kind::answer;
  if (ahead.at(sexp::Kind::open)) {
    ahead.advance();
    if (is_at_variable(ahead)) return Kind::answer;
  }
  if (!scanner.at(sexp::Kind::name) || is_at_variable(scanner)) return Kind::problem;
  const bool is_constant = is_constant_of_report(scanner.token().text);
  const bool is_pair =
      skip_elements(scanner) == 2 && (is_constant || scanner.at(sexp::Kind::open) ||
                                      has_another_column(line.substr(scanner.token().offset)));
  return is_pair ? Kind::problem : Kind::term;
}

Kind kind_of_json(std::string_view line) {
  json::Scanner scanner;
  scanner.start(line);
  if (scanner.take("{")) {
    constexpr auto keys =
        std::to_array<std::string_view>({"equations", "theory", "unify", "match", "matches"});
    return scanner.peek() == '"' && std::ranges::count(keys, scanner.string()) != 0 ? Kind::problem
                                                                                    : Kind::answer;
  }
  if (scanner.take("null") || outcome_of_word(line)) return Kind::answer;
  if (!scanner.take("[")) return Kind::term;
  if (scanner.peek() != '"') return Kind::problem;
  const std::string& name = scanner.string();
  const bool is_variable = is_word(name) && is_tenua_variable(look_of(name));
  if (!scanner.take(",")) return Kind::term;
  scanner.skip_value();
  const bool is_pair = scanner.take("]") &&
                       (is_variable || has_another_column(line.substr(scanner.end_of_column())));
  return is_pair ? Kind::problem : Kind::term;
}

bool is_like_answer(std::string_view line, Syntax syntax) {
  if (outcome_of_word(line) || (syntax == Syntax::lisp && line == "nil")) return true;
  if (line.starts_with("((")) return syntax != Syntax::ml && syntax != Syntax::haskell;
  // Haskell's [a -> b] is a type.
  if (line.starts_with('[') && (syntax == Syntax::ml || syntax == Syntax::haskell)) {
    return line.find("<-") != std::string_view::npos || line.find('/') != std::string_view::npos;
  }
  if (line.starts_with('[')) return true;
  const bool is_phrase = line.find(' ') != std::string_view::npos && !has_own_terms(syntax);
  if ((is_phrase || line == "⊥" || line == "#f") && informal::failure_of_text(line)) return true;
  return line.starts_with('{') || line == "∅";
}

bool is_like_set(std::string_view line, Syntax syntax) {
  if (syntax == Syntax::sexp) return true;
  if (syntax != Syntax::json) return line.find('|') != std::string_view::npos;
  bool has_members = false;
  try {
    json::Scanner scanner;
    scanner.start(line);
    if (line.find(R"("unifiers")") == std::string_view::npos) return false;
    scanner.object([&](std::string_view key, std::size_t /*offset*/) {
      has_members = has_members || key == "unifiers";
      scanner.skip_value();
    });
  } catch (const SyntaxError&) {
    return has_members;
  }
  return has_members;
}

bool is_one_group(std::string_view line, Syntax syntax) {
  if (!line.starts_with('(')) return false;
  informal::Outline outline;
  try {
    informal::make_outline(line, 0, syntax == Syntax::automatic ? Syntax::lisp : syntax,
                           informal::Column::problem, outline);
  } catch (const SyntaxError&) {
    return false;
  }
  return outline.is_group(outline.all(), "(") && !informal::is_call_word(outline[1]);
}

}  // namespace tenua::convert
