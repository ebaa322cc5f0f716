// Prolog's standard operators: those of ISO 13211-1, and the infix ones that SWI-Prolog adds.
// Its prefix words (`dynamic`, `table`) are left out, since they make good constants.
#pragma once

#include <string_view>

namespace tenua {

struct Operator {
  int priority = 0;  // 0: not an operator
  int left = 0;      // the highest priority that each operand may have without parentheses
  int right = 0;

  explicit operator bool() const { return priority != 0; }
};

inline constexpr int side_priority = 699;  // below `=`
inline constexpr int argument_priority = 999;
inline constexpr int highest_priority = 1200;

// What one spelling is, in each place.
struct Operators {
  Operator infix{};
  Operator prefix{};
};
inline constexpr Operators no_operators;

const Operators& operators_of(std::string_view spelling);
inline Operator infix_operator(std::string_view spelling) { return operators_of(spelling).infix; }
inline Operator prefix_operator(std::string_view spelling) { return operators_of(spelling).prefix; }
inline bool is_operator(std::string_view spelling) {
  return &operators_of(spelling) != &no_operators;
}

}  // namespace tenua
