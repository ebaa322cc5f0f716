#include "generate/tptp/eraser.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "generate/tptp/conditionals.hpp"
#include "generate/tptp/symbols.hpp"

namespace tenua::tptp {
namespace {

using Sorts = std::vector<std::string_view>;

constexpr std::string_view stand_in_stem = "tenua_symbol_";

constexpr auto roles_of_e = std::to_array<std::string_view>(
    {"hypothesis", "definition", "assumption", "lemma", "theorem", "conjecture", "question",
     "negated_conjecture", "plain", "unknown"});
constexpr auto logical_words = std::to_array<std::string_view>({"$true", "$false", "$ite", "$let"});
constexpr auto defined_predicates =
    std::to_array<std::string_view>({"$less", "$lesseq", "$greater", "$greatereq", "$is_int",
                                     "$is_rat", "$distinct", "$evaleq", "$answer"});

bool is_among(std::span<const std::string_view> words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

bool is_name(const Token& token) { return token.kind == Kind::word || token.kind == Kind::quoted; }

bool is_lower_word(std::string_view text) {
  const auto is_lower = [](char byte) { return byte >= 'a' && byte <= 'z'; };
  return !text.empty() && is_lower(text[0]) && std::ranges::all_of(text, [&](char byte) {
    return is_lower(byte) || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') ||
           byte == '_';
  });
}

// Up to the next comma or closing bracket of this level.
std::span<const Token> first_item(std::span<const Token> tokens) {
  std::size_t size = 0;
  for (std::size_t depth = 0; size < tokens.size(); ++size) {
    if (depth == 0 && (tokens[size].closes() || tokens[size].is(","))) break;
    if (tokens[size].opens()) ++depth;
    if (tokens[size].closes()) --depth;
  }
  return tokens.first(size);
}

// For each token, the number of arguments in the parentheses behind it.
std::vector<std::size_t> find_arities(std::span<const Token> tokens) {
  std::vector<std::size_t> arities(tokens.size());
  std::vector<std::pair<std::size_t, std::size_t>> open;  // a bracket, and the commas in it
  for (std::size_t place = 0; place < tokens.size(); ++place) {
    if (tokens[place].opens()) open.emplace_back(place, 0);
    if (open.empty()) continue;
    const auto [start, commas] = open.back();
    if (tokens[place].is(",")) ++open.back().second;
    if (!tokens[place].closes()) continue;
    if (start > 0 && tokens[start].is("(")) arities[start - 1] = commas + 1;
    open.pop_back();
  }
  return arities;
}

// The sorts of the arguments, and then that of the result. In !>[A: $tType]: (list(A) * A) > $o,
// they are $tType, list, A and $o.
Sorts sorts_of(std::span<const Token> type) {
  Sorts sorts;
  std::size_t depth = 0;  // within the arguments of a type constructor
  for (std::size_t place = 0; place < type.size(); ++place) {
    const Token& token = type[place];
    if (depth > 0 || (place > 0 && token.is("(") && is_name(type[place - 1]))) {
      if (token.opens()) ++depth;
      if (token.closes()) --depth;
    } else if (token.kind != Kind::sign && !(place + 1 < type.size() && type[place + 1].is(":"))) {
      sorts.push_back(token.text);
    }
  }
  return sorts;
}

std::string erased_type(Sorts sorts) {
  if (sorts.empty()) return {};
  for (std::string_view& sort : sorts) sort = sort == "$o" || sort == "$oType" ? "$o" : "$i";
  const std::string_view result = sorts.back();
  sorts.pop_back();
  if (sorts.empty()) return std::string(result);
  if (sorts.size() == 1) return fmt::format("{} > {}", sorts[0], result);
  return fmt::format("({}) > {}", fmt::join(sorts, " * "), result);
}

// E's clauses have no quantifiers, and no parentheses but those of arguments.
std::vector<Token> bare_clause(std::span<const Token> tokens) {
  std::vector<Token> kept;
  std::size_t depth = 0;
  std::size_t lists = 0;  // the depth within a quantifier's variables
  for (const Token& token : tokens) {
    if (token.is("[")) ++lists;
    const bool is_of_quantifier = lists > 0 || token.is("!") || token.is(":");
    if (token.is("]")) --lists;
    if (is_of_quantifier) continue;
    if (token.is("(") && (depth > 0 || (!kept.empty() && is_name(kept.back())))) ++depth;
    if (depth == 0 && (token.is("(") || token.is(")"))) continue;
    if (token.is(")")) --depth;
    if (token.is("~") && !kept.empty() && kept.back().is("~")) {
      kept.pop_back();
    } else {
      kept.push_back(token);
    }
  }
  return kept;
}

}  // namespace

void Eraser::add(std::string_view statement) {
  statement_ = statement;
  written_to_ = 0;
  spelt_out_.clear();
  std::vector<Token> tokens;
  for (Lexer lexer(statement); lexer.peek().kind != Kind::end;) tokens.push_back(lexer.take());
  // LANGUAGE ( NAME , ROLE , FORMULA and any annotations, which E need not see.
  const std::string_view language = tokens[0].text;
  const Tokens role = first_item(Tokens(tokens).subspan(4));
  const Tokens formula = first_item(Tokens(tokens).subspan(5 + role.size()));
  if (role[0].text == "type") {
    write_typing(formula);
  } else {
    const bool is_clause = language == "cnf" || language == "tcf";
    statements_ += fmt::format("{}(f, {}, ", is_clause ? "cnf" : language,
                               is_among(roles_of_e, role[0].text) ? role[0].text : "axiom");
    if (language == "tff") spelt_out_ = spell_out_conditionals(formula);
    write_formula(is_clause ? bare_clause(formula) : std::vector(formula.begin(), formula.end()));
    statements_ += ").";
  }
  write(tokens.back(), "\n");
}

void Eraser::write_typing(Tokens tokens) {
  while (!tokens.empty() && tokens[0].is("(")) tokens = tokens.subspan(1);
  if (tokens.size() < 2 || !tokens[1].is(":")) return;  // a subtype
  const Sorts sorts = sorts_of(first_item(tokens.subspan(2)));
  statements_ += "tff(f, type, ";
  if (!sorts.empty() && sorts.back() == "$tType") {
    // A predicate may have the type's name. The statement stays, as E numbers its clauses by it.
    statements_.append(stand_in_stem) += ": $i";
  } else {
    write_typed_name(tokens);
  }
  statements_ += ").";
}

std::size_t Eraser::write_typed_name(Tokens tokens) {
  const Tokens type = first_item(tokens.subspan(2));
  const Sorts sorts = sorts_of(type);
  write(tokens[0], name_for(tokens[0], std::max<std::size_t>(sorts.size(), 1) - 1));
  statements_.append(": ") += erased_type(sorts);
  return 2 + type.size();
}

void Eraser::write_formula(Tokens tokens) {
  const std::vector<std::size_t> arities = find_arities(tokens);
  for (std::size_t place = 0; place < tokens.size();) {
    const Tokens rest = tokens.subspan(place);
    if (rest.size() > 2 && rest[0].kind != Kind::sign && rest[1].is(":") && !rest[2].is("=")) {
      place += write_typed_name(rest);
      continue;
    }
    // Some write the quantifiers of types, !> and ?*, in formulas too.
    const bool is_of_types = rest.size() > 1 && ((rest[0].is("!") && rest[1].is(">")) ||
                                                 (rest[0].is("?") && rest[1].is("*")));
    write(rest[0], name_for(rest[0], arities[place]));
    place += is_of_types ? 2 : 1;
  }
}

void Eraser::write(const Token& token, std::string_view replacement) {
  const std::string_view gap = statement_.substr(written_to_, token.offset - written_to_);
  statements_.append(static_cast<std::size_t>(std::ranges::count(gap, '\n')), '\n');
  if (!gap.empty()) statements_ += ' ';
  statements_ += replacement;
  written_to_ = token.offset + token.text.size();
}

std::string Eraser::name_for(const Token& symbol, std::size_t arity) {
  if (const auto text = spelt_out_.find(symbol.offset); text != spelt_out_.end())
    return text->second;
  if (symbol.kind == Kind::sign || symbol.kind == Kind::variable ||
      is_among(logical_words, symbol.text)) {
    return std::string(symbol.text);
  }
  if (symbol.text == "$ite_t" || symbol.text == "$ite_f") return "$ite";
  const std::string token = record_token(symbol);
  // The number 1/3 and the name '1/3' have one token, but only a name can be an atom.
  auto& arities = names_[{token, is_name(symbol)}];
  const auto [entry, is_new] = arities.try_emplace(arity, symbol.characters());
  std::string& name = entry->second;
  const bool is_plain =
      is_name(symbol) && is_lower_word(name) && name.find(stand_in_stem) == std::string::npos;
  if (!is_new || (is_plain && arities.size() == 1)) return name;
  name = fmt::format("{}{}", stand_in_stem, hidden_.size());
  hidden_.push_back(token);
  // E knows that two distinct objects differ, as it would of two numbers.
  if (!is_name(symbol)) name = fmt::format("\"{}\"", name);
  // In a branch of $ite, it takes an undeclared symbol for a predicate.
  if (!is_name(symbol) || (symbol.text.starts_with('$') && !symbol.text.starts_with("$$"))) {
    Sorts sorts(arity + 1, "$i");
    if (is_among(defined_predicates, symbol.text)) sorts.back() = "$o";
    declarations_ += fmt::format("tff(f, type, {}: {}). ", name, erased_type(sorts));
  }
  return name;
}

std::string Eraser::restored(std::string_view text) const {
  std::string result;
  for (std::size_t start = 0; (start = text.find(stand_in_stem)) != std::string_view::npos;) {
    std::size_t number = hidden_.size();
    const char* end = std::from_chars(text.data() + start + stand_in_stem.size(),
                                      text.data() + text.size(), number)
                          .ptr;
    if (number >= hidden_.size()) break;
    const std::size_t quote = start > 0 && text[start - 1] == '"' ? 1 : 0;
    result.append(text.substr(0, start - quote)) += hidden_[number];
    text.remove_prefix(std::min(static_cast<std::size_t>(end - text.data()) + quote, text.size()));
  }
  return result.append(text);
}

}  // namespace tenua::tptp
