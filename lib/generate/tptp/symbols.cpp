#include "generate/tptp/symbols.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "generate/signature.hpp"
#include "generate/words.hpp"
#include "syntax/literals.hpp"
#include "syntax/spelling.hpp"

namespace tenua::tptp {
namespace {

// These take a number without its sign.

std::string_view plain_integer(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

// In lowest terms, where both parts fit in 64 bits.
std::string plain_rational(std::string_view text) {
  const std::string_view above = plain_integer(text.substr(0, text.find('/')));
  const std::string_view below = plain_integer(text.substr(text.find('/') + 1));
  const auto numerator = whole_number(above);
  const auto denominator = whole_number(below);
  if (!numerator || !denominator || *denominator == 0) return fmt::format("{}/{}", above, below);
  const std::uint64_t factor = std::gcd(*numerator, *denominator);
  return fmt::format("{}/{}", *numerator / factor, *denominator / factor);
}

// Such as 1.25e-7, with no digit to spare.
std::string plain_real(std::string_view text) {
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  std::string digits(text.substr(0, mark));
  const std::size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  const std::size_t first = digits.find_first_not_of('0');
  if (first == std::string::npos) return "0e0";
  digits = digits.substr(first, digits.find_last_not_of('0') + 1 - first);
  if (digits.size() > 1) digits.insert(1, 1, '.');
  std::string_view power = mark < text.size() ? text.substr(mark + 1) : "0";
  if (power.starts_with('+')) power.remove_prefix(1);
  std::int32_t exponent = 0;
  if (std::from_chars(power.data(), power.data() + power.size(), exponent).ec != std::errc()) {
    return std::string(text);
  }
  return fmt::format(
      "{}e{}", digits,
      exponent + static_cast<std::int64_t>(point) - static_cast<std::int64_t>(first) - 1);
}

std::string number_token(std::string_view text) {
  const bool is_zero = text.find_first_of("123456789") >= text.find_first_of("/eE");
  const std::string sign = text.starts_with('-') && !is_zero ? "-" : "";
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  if (text.find('/') != std::string_view::npos) return symbol_token(sign + plain_rational(text));
  if (text.find_first_of(".eE") == std::string_view::npos) {
    return sign + std::string(plain_integer(text));
  }
  const std::string exact = plain_real(text);
  double value = 0;
  std::from_chars(exact.data(), exact.data() + exact.size(), value);
  const std::string nearest = float_spelling(value);
  return plain_real(nearest) == exact ? sign + nearest : symbol_token(sign + exact);
}

}  // namespace

std::string record_token(const Token& symbol) {
  if (symbol.kind == Kind::number) return number_token(symbol.text);
  if (symbol.kind == Kind::object) return string_spelling(symbol.characters());
  return symbol_token(symbol.characters());
}

}  // namespace tenua::tptp
