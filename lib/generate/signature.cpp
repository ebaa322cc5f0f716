#include "generate/signature.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <stdexcept>

#include "generate/words.hpp"
#include "syntax/operators.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::string_view group = "m/2:20,e/0:10,i/1:20";
constexpr std::string_view field = "m/2:20,p/2:20,e1/0:10,e2/0:10,i1/1:20,i2/1:20";
constexpr std::array<std::pair<std::string_view, std::string_view>, 7> named{{
    {"default", "a/0:90,f/1:20,g/2:40,h/3:20,i/4:5,r/5:3,p/6:2,s/10:1"},
    {"monoid", "m/2:20,e/0:10"},
    {"group", group},
    {"ring", "m/2:20,p/2:20,e1/0:10,e2/0:10,i/1:20"},
    {"field", field},
    {"gruppe", group},
    {"koerper", field},
}};

SignatureSymbol parse_symbol(std::string_view text) {
  constexpr std::uint64_t most = 1'000'000;
  const std::size_t slash = text.rfind('/');
  const std::string_view name = text.substr(0, slash);
  const std::string_view rest = text.substr(std::min(name.size() + 1, text.size()));
  const std::size_t colon = rest.find(':');
  const auto arity = whole_number(rest.substr(0, colon));
  const auto weight = colon == std::string_view::npos ? 1 : whole_number(rest.substr(colon + 1));
  if (name.empty() || !is_printable(name) || !arity || !weight ||
      std::max(*arity, *weight) > most) {
    throw std::invalid_argument(
        fmt::format("expected NAME/ARITY or NAME/ARITY:WEIGHT, with numbers up to {}, found '{}'",
                    most, excerpt(text)));
  }
  const auto number = whole_number(name);
  const bool is_quoted = name.size() > 2 && name.front() == '\'' && name.back() == '\'';
  const std::string_view characters = is_quoted ? name.substr(1, name.size() - 2) : name;
  const bool is_numeral = number && *arity == 0;
  return {is_numeral ? std::to_string(*number) : symbol_token(characters),
          static_cast<std::uint32_t>(*arity), static_cast<std::uint32_t>(*weight),
          is_numeral ? std::to_string(*number) : atom_spelling(characters)};
}

}  // namespace

std::vector<std::string> signature_names() {
  std::vector<std::string> names;
  names.reserve(named.size());
  for (const auto& [name, list] : named) names.emplace_back(name);
  return names;
}

Signature parse_signature(std::string_view text) {
  for (const auto& [name, list] : named) {
    if (text == name) text = list;
  }
  Signature signature;
  std::set<std::pair<std::string, std::uint32_t>> seen;
  for (const std::string_view part : comma_separated(text)) {
    SignatureSymbol symbol = parse_symbol(part);
    if (!seen.emplace(symbol.token, symbol.arity).second) {
      throw std::invalid_argument(
          fmt::format("{}/{} is listed twice", excerpt(symbol.token), symbol.arity));
    }
    if (symbol.weight > 0) signature.push_back(std::move(symbol));
  }
  if (signature.empty()) throw std::invalid_argument("expected a symbol with a weight above 0");
  return signature;
}

std::string symbol_token(std::string_view characters) {
  std::string spelling = atom_spelling(characters);
  const bool is_plain =
      is_word(spelling) && look_of(spelling) == Look::symbol && !is_operator(spelling);
  if (is_plain || spelling.starts_with('\'')) return spelling;
  std::string token = "'";
  for (const char byte : spelling) token.append(byte == '\\' ? 2 : 1, byte);
  return token + "'";
}

std::string token_of_spelling(std::string_view spelling) {
  const bool is_token = is_number(spelling) || spelling.find_first_of("'\"[{") == 0;
  return is_token ? std::string(spelling) : symbol_token(spelling);
}

}  // namespace tenua
