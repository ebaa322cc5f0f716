// Builds the text of large listed problems.
#pragma once

#include <fmt/format.h>

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tenua::suite {

using Texts = std::vector<std::string>;

// The shape for each i from first to last, with i for {0} and i + 1 for {1}.
Texts each(std::string_view shape, std::size_t first, std::size_t last);
std::string listed(const Texts& terms);
// The terms under one root, in groups, so that many terms need no great arity.
std::string grouped(Texts terms, std::ptrdiff_t most = 8);
std::string repeated(std::string_view text, std::size_t times);
// A term of that arity with `inner` at that place, from 0, and `filler` at all others.
std::string padded(std::size_t arity, std::size_t place, std::string_view inner,
                   std::string_view filler = "a");

// Fills {0}, {1}, ... in each shape.
template <class... Values>
Texts filled(std::initializer_list<std::string_view> shapes, const Values&... values) {
  Texts problems;
  for (const std::string_view shape : shapes) {
    problems.push_back(fmt::format(fmt::runtime(shape), values...));
  }
  return problems;
}

// Equations that become one pair. All lie at one depth, so a unifier meets them in their order or
// in its reverse, whether it goes depth first or breadth first.
class Equations {
 public:
  Equations() = default;
  Equations(std::initializer_list<std::pair<std::string_view, std::string_view>> equations) {
    for (const auto& [left, right] : equations) add(std::string(left), std::string(right));
  }

  void add(std::string left, std::string right) {
    lefts_.push_back(std::move(left));
    rights_.push_back(std::move(right));
  }
  // The shapes are those of each().
  void add_each(std::string_view left, std::string_view right, std::size_t first, std::size_t last);
  void append(const Equations& more);
  [[nodiscard]] Equations reversed() const;
  // These, then that equation, then these backwards: from either end, it comes after all of them.
  [[nodiscard]] Equations around(std::string left, std::string right) const;
  [[nodiscard]] std::string problem(std::ptrdiff_t most_arguments = 8) const {
    return grouped(lefts_, most_arguments) + " = " + grouped(rights_, most_arguments);
  }

 private:
  Texts lefts_;
  Texts rights_;
};

}  // namespace tenua::suite
