// The value of --vars.
#include <fmt/format.h>

#include <set>
#include <stdexcept>

#include "generate/options.hpp"
#include "generate/words.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"

namespace tenua {

std::vector<std::string> parse_variables(std::string_view text) {
  constexpr std::uint64_t most = 1'000'000;
  std::vector<std::string> names;
  if (const auto count = whole_number(text)) {
    if (*count == 0 || *count > most) {
      throw std::invalid_argument(
          fmt::format("expected 1 to {} variables, found {}", most, *count));
    }
    for (std::uint64_t index = 1; index <= *count; ++index) {
      names.push_back(fmt::format("x{}", index));
    }
    return names;
  }
  std::set<Look> looks;
  std::set<std::string> seen;
  for (const std::string_view name : comma_separated(text)) {
    if (!is_word(name) || name == "_" || look_of(name) == Look::symbol) {
      throw std::invalid_argument(fmt::format(
          "expected a number, or variables such as x,y,z1 or X,Tail; found '{}'", excerpt(name)));
    }
    if (!seen.insert(normalized(name)).second) {
      throw std::invalid_argument(fmt::format("{} is listed twice", excerpt(name)));
    }
    looks.insert(look_of(name));
    names.push_back(normalized(name));
  }
  if (looks.contains(Look::small_uz) &&
      (looks.contains(Look::capital) || looks.contains(Look::capital_uz))) {
    throw std::invalid_argument(
        "expected small or capitalised variables, not both: such lines are ambiguous");
  }
  return names;
}

}  // namespace tenua
