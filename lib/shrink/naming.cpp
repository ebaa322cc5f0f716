#include "shrink/naming.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <unordered_map>
#include <unordered_set>

namespace tenua::shrink {
namespace {

constexpr std::string_view variable_letters = "xyzuvw";
constexpr std::string_view constant_letters = "abcde";
constexpr std::string_view function_letters = "fghk";

std::string nth_name(std::string_view letters, std::size_t index, bool uses_letters) {
  if (uses_letters && index < letters.size()) return {letters[index]};
  return fmt::format("{}{}", letters[0], index + 1);
}

// Numbers the variables, and apart from them the symbols, in the order of first occurrence.
struct Numbering {
  std::vector<std::uint32_t> numbers;  // for each node
  std::uint32_t variables = 0;
  std::uint32_t symbols = 0;

  Numbering(const Draft& draft, bool separates_arities) {
    std::unordered_map<std::uint64_t, std::uint32_t> known;
    numbers.reserve(draft.size());
    for (const Node& node : draft) {
      const std::uint32_t kind = node.is_variable ? no_term : separates_arities ? node.arity : 0;
      std::uint32_t& count = node.is_variable ? variables : symbols;
      const auto [entry, is_new] = known.try_emplace(std::uint64_t{kind} << 32U | node.name, count);
      if (is_new) ++count;
      numbers.push_back(entry->second);
    }
  }
};

// For each symbol's number, the least and the greatest arity that it has.
std::vector<std::pair<std::uint32_t, std::uint32_t>> arities(const Draft& draft,
                                                             const Numbering& numbering) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ranges(numbering.symbols, {no_term, 0});
  for (std::size_t place = 0; place < draft.size(); ++place) {
    if (draft[place].is_variable) continue;
    auto& [least, most] = ranges[numbering.numbers[place]];
    least = std::min(least, draft[place].arity);
    most = std::max(most, draft[place].arity);
  }
  return ranges;
}

// The next name that no declaration has taken.
Name next_free_name(std::string_view letters, std::size_t& index, Problem& names) {
  for (;;) {
    const Name name = names.intern(nth_name(letters, index++, true));
    if (role_of({name}, names) == 0) return name;
  }
}

}  // namespace

void rename(Draft& draft, Naming naming, Problem& names) {
  if (naming == Naming::own_names) return;
  const Numbering numbering(draft, naming == Naming::plain);
  std::vector<Name> variables(numbering.variables, no_term);
  std::vector<Name> symbols(numbering.symbols, no_term);
  const auto ranges = arities(draft, numbering);
  std::size_t constants = 0;
  std::size_t functions = 0;
  for (std::size_t place = 0; place < draft.size(); ++place) {
    Node& node = draft[place];
    if (node.is_tuple() || (!node.is_variable && naming == Naming::own_symbols)) continue;
    if (role_of(node, names) != 0) continue;
    const std::uint32_t number = numbering.numbers[place];
    Name& name = (node.is_variable ? variables : symbols)[number];
    if (name == no_term && node.is_variable) {
      const bool are_few = variables.size() <= variable_letters.size();
      name = names.intern(nth_name(variable_letters, number, are_few));
    } else if (name == no_term) {
      name = ranges[number].second == 0 ? next_free_name(constant_letters, constants, names)
                                        : next_free_name(function_letters, functions, names);
    }
    node.name = name;
  }
}

Node unused_leaf(const Draft& draft, bool is_variable, Problem& names) {
  std::unordered_set<Name> used;
  for (const Node& node : draft) used.insert(node.name);
  for (std::size_t index = 0;; ++index) {
    const Name name =
        names.intern(nth_name(is_variable ? variable_letters : constant_letters, index, true));
    if (!used.contains(name) && role_of({name, is_variable}, names) == 0)
      return {name, is_variable};
  }
}

Rank rank_of(const Draft& draft) {
  const Numbering numbering(draft, false);
  const auto ranges = arities(draft, numbering);
  std::uint32_t occurrences = 0;
  std::uint32_t overloaded = 0;  // uses of names that have several arities
  for (std::size_t place = 0; place < draft.size(); ++place) {
    const std::uint32_t number = numbering.numbers[place];
    if (draft[place].is_variable) {
      ++occurrences;
    } else if (ranges[number].first != ranges[number].second) {
      ++overloaded;
    }
  }
  Rank rank{static_cast<std::uint32_t>(draft.size()),
            draft[0].is_tuple() ? 1U : 0U,
            numbering.variables,
            occurrences,
            overloaded,
            numbering.symbols};
  rank.reserve(rank.size() + 2 * draft.size());
  for (std::size_t place = 0; place < draft.size(); ++place) {
    rank.push_back(draft[place].is_variable ? 0 : draft[place].arity + 1);
    rank.push_back(numbering.numbers[place]);
  }
  return rank;
}

}  // namespace tenua::shrink
