// The symbols that types are made of. ML and Haskell share them, so that `'a list * int` and
// `([a], int)` are the same term.
#pragma once

#include <string>
#include <string_view>

namespace tenua::types {

inline constexpr std::string_view arrow_spelling = "->";
inline constexpr std::string_view product_spelling = "*";  // one symbol for each length
inline constexpr std::string_view list_spelling = "list";
inline constexpr std::string_view unit_spelling = "unit";
// In a line that applies a variable, every application is this symbol with two arguments. In any
// other line, `Either a b` is Either(a, b), which has the same unifiers and is plainer.
inline constexpr std::string_view apply_spelling = "'@'";

// The constructor (,), (,,) and so on.
inline std::string tuple_spelling(std::size_t length) {
  return "'(" + std::string(length - 1, ',') + ")'";
}
// The length of that constructor's tuples, or 0 if it is none.
inline std::size_t tuple_length(std::string_view spelling) {
  const bool is_one = spelling.size() > 4 && spelling.starts_with("'(") &&
                      spelling.ends_with(")'") &&
                      spelling.find_first_not_of(',', 2) == spelling.size() - 2;
  return is_one ? spelling.size() - 3 : 0;
}

}  // namespace tenua::types
