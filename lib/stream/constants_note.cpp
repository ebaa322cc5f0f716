#include "stream/constants_note.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "check/closure.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::size_t most_named = 8;

bool is_constant(const Problem& problem, Term cell) {
  return problem.size(cell) == 1 && !problem.is_variable(cell);
}

bool is_greek(char32_t code) {
  return (code >= U'Α' && code <= U'ϵ') || (code >= U'𝚨' && code <= U'𝟋');
}

bool looks_like_variable(const Problem& problem, Term cell) {
  if (!is_constant(problem, cell)) return false;
  const std::string_view name = problem.spelling(problem.name(cell));
  if (name.size() <= 1) return name == "s" || name == "t";
  const auto [code, length] = decode(name, 0);
  if (length == name.size()) return is_greek(code);
  const std::string_view index = name.substr(name[length] == '_' ? length + 1 : length);
  return is_letter(code) && !index.empty() && std::ranges::all_of(index, is_digit);
}

// Laws might get round a clash, so a problem that has some is given the benefit of the doubt.
bool clashes_on_lookalike(const Problem& problem) {
  Term cell = 0;
  while (cell < problem.own_cells() && !looks_like_variable(problem, cell)) ++cell;
  if (cell == problem.own_cells() || !problem.declarations().empty()) return false;
  Closure closure;
  closure.solve(problem);
  return closure.has_clash() && (looks_like_variable(problem, closure.clash().first) ||
                                 looks_like_variable(problem, closure.clash().second));
}

// Each once, and at most one more than a note has room for.
template <class IsWanted>
std::vector<std::string> names_of_cells(const Problem& problem, IsWanted&& is_wanted) {
  std::vector<std::string> names;
  for (Term cell = 0; cell < problem.own_cells() && names.size() <= most_named; ++cell) {
    if (!is_wanted(cell)) continue;
    std::string name = excerpt(problem.spelling(problem.name(cell)));
    if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
  }
  return names;
}

// --vars names all the variables, so those that the line has already belong in it.
std::string cure_for_constants(const Problem& problem, bool has_lookalikes, Syntax syntax) {
  if (syntax == Syntax::json) return "in json a variable is a bare string, and --vars has no say";
  const std::vector<std::string> names = names_of_cells(problem, [&](Term cell) {
    const std::string_view name = problem.spelling(problem.name(cell));
    return looks_like_variable(problem, cell) ||
           (problem.is_variable(cell) && is_word(name) && name[0] != '_');
  });
  if (!has_lookalikes || names.size() > most_named) return "--vars LIST names the variables";
  return fmt::format("if that is wrong, name the variables, as in --vars {}",
                     fmt::join(names, ","));
}

}  // namespace

std::string constants_note(const Problem& problem, Syntax syntax) {
  if (problem.own_variables() > 0 && !clashes_on_lookalike(problem)) return {};
  std::vector<std::string> names =
      names_of_cells(problem, [&](Term cell) { return looks_like_variable(problem, cell); });
  const bool has_lookalikes = !names.empty();
  if (!has_lookalikes) {
    names = names_of_cells(problem, [&](Term cell) { return is_constant(problem, cell); });
  }
  if (names.size() > most_named) names.back() = "...";
  return fmt::format("{}{} {}; {}",
                     problem.own_variables() == 0 ? "this line has no variable: " : "",
                     fmt::join(names, ", "),
                     names.size() == 1 ? "was read as a constant" : "were read as constants",
                     cure_for_constants(problem, has_lookalikes, syntax));
}

}  // namespace tenua
