// What a problem asks of a unifier. A slip can show only on a problem that reaches it, so traits
// say which failures a cause can account for, and which pairs are alike.
#pragma once

#include <cstdint>
#include <string_view>

namespace tenua::diagnose {

namespace trait {
// Of the problem as it is written.
inline constexpr std::uint32_t overloaded = 1U << 0U;  // a name has two arities
inline constexpr std::uint32_t long_paths = 1U << 1U;  // it is deep, or has many variables
inline constexpr std::uint32_t wide = 1U << 2U;
inline constexpr std::uint32_t long_names = 1U << 3U;  // of more than a letter
inline constexpr std::uint32_t right_variable = 1U << 4U;
inline constexpr std::uint32_t commutative = 1U << 5U;  // such a symbol occurs
inline constexpr std::uint32_t associative = 1U << 6U;
inline constexpr std::uint32_t unit = 1U << 7U;
// Of what some usual order of solving meets, if it carries on past clashes.
inline constexpr std::uint32_t cycle = 1U << 8U;
inline constexpr std::uint32_t binds_left = 1U << 9U;  // a variable on that side gets a term
inline constexpr std::uint32_t binds_right = 1U << 10U;
inline constexpr std::uint32_t link = 1U << 11U;          // two variables meet
inline constexpr std::uint32_t self_meeting = 1U << 12U;  // a variable meets itself
inline constexpr std::uint32_t reuse = 1U << 13U;         // a bound variable is met again
inline constexpr std::uint32_t names_differ = 1U << 14U;
inline constexpr std::uint32_t constants_differ = 1U << 15U;
inline constexpr std::uint32_t names_start_alike = 1U << 16U;  // and differ
}  // namespace trait

struct Traits {
  std::uint32_t bits = 0;
  std::uint32_t depth = 0;
  std::uint32_t arity = 0;
  std::uint32_t variables = 0;

  [[nodiscard]] bool has(std::uint32_t all) const { return (bits & all) == all; }
};

// `problem` is column 1.
Traits traits_of(std::string_view problem);

}  // namespace tenua::diagnose
