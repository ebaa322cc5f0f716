#include "generate/suite/shapes.hpp"

#include <fmt/ranges.h>

#include <algorithm>

namespace tenua::suite {

Texts each(std::string_view shape, std::size_t first, std::size_t last) {
  Texts terms;
  for (std::size_t i = first; i <= last; ++i) {
    terms.push_back(fmt::format(fmt::runtime(shape), i, i + 1));
  }
  return terms;
}

std::string listed(const Texts& terms) { return fmt::format("{}", fmt::join(terms, ", ")); }

std::string grouped(Texts terms, std::ptrdiff_t most) {
  while (std::ssize(terms) > most) {
    Texts groups;
    for (auto first = terms.begin(); first != terms.end();) {
      const auto end = first + std::min(most, terms.end() - first);
      groups.push_back(fmt::format("q{}({})", end - first, fmt::join(first, end, ", ")));
      first = end;
    }
    terms = std::move(groups);
  }
  return fmt::format("q{}({})", terms.size(), listed(terms));
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (; times > 0; --times) result += text;
  return result;
}

std::string padded(std::size_t arity, std::size_t place, std::string_view inner,
                   std::string_view filler) {
  return fmt::format("r{}({}{}{})", arity, repeated(fmt::format("{}, ", filler), place), inner,
                     repeated(fmt::format(", {}", filler), arity - place - 1));
}

void Equations::add_each(std::string_view left, std::string_view right, std::size_t first,
                         std::size_t last) {
  std::ranges::move(each(left, first, last), std::back_inserter(lefts_));
  std::ranges::move(each(right, first, last), std::back_inserter(rights_));
}

void Equations::append(const Equations& more) {
  lefts_.insert(lefts_.end(), more.lefts_.begin(), more.lefts_.end());
  rights_.insert(rights_.end(), more.rights_.begin(), more.rights_.end());
}

Equations Equations::reversed() const {
  Equations result = *this;
  std::ranges::reverse(result.lefts_);
  std::ranges::reverse(result.rights_);
  return result;
}

Equations Equations::around(std::string left, std::string right) const {
  Equations result = *this;
  result.add(std::move(left), std::move(right));
  result.append(reversed());
  return result;
}

}  // namespace tenua::suite
