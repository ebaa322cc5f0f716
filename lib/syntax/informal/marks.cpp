#include "syntax/informal/marks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "syntax/convention.hpp"
#include "syntax/operators.hpp"

namespace tenua {
namespace {

bool is_fresh_name(std::string_view name) {
  return name.size() > 1 && name[0] == '_' && is_word(name);
}

// An operator after a lone ? would make a term for the strict reader.
bool takes_mark(char mark, std::string_view stem) {
  if (mark == '\'' && stem.starts_with('\'')) stem.remove_prefix(1);
  stem = stem.substr(0, stem.find_last_not_of('\'') + 1);
  if (mark == '\'') return is_word(stem);
  return !stem.empty() && is_word("a" + std::string(stem)) && !is_operator(stem) &&
         (is_word(stem) || is_number(stem));
}

// Whether `auto` will know the line for ml. Two quotes could enclose a name, but only if the second
// is followed by an operator or by no word.
bool has_type_variable(const Problem& terms) {
  bool has_one = false;
  for (Variable variable = 0; variable < terms.variable_count(); ++variable) {
    const std::string_view name = terms.spelling(terms.variable_name(variable));
    if (name.starts_with('_')) continue;
    if (!name.starts_with('\'')) return false;
    const std::string_view stem = name.substr(name.starts_with("''") ? 2 : 1);
    if (!is_word(stem) || is_operator(stem)) return false;
    has_one = has_one || variable < terms.own_variables();
  }
  return has_one;
}

}  // namespace

std::string_view stem_of(std::string_view name) {
  return name.substr(name.size() > 1 && (name[0] == '?' || name[0] == '\'') ? 1 : 0);
}

void mark_variables(char mark, Terms& terms) {
  rename_unfit_variables(
      terms,
      [&](std::string_view name) {
        return is_fresh_name(name) || (name[0] == mark && takes_mark(mark, name.substr(1)));
      },
      [&](std::string_view name, std::uint64_t attempt) {
        std::string stem(stem_of(name));
        std::ranges::replace(stem, '-', '_');
        return attempt == 0 && takes_mark(mark, stem) ? mark + stem
                                                      : fmt::format("{}x{}", mark, attempt + 1);
      });
}

void remove_marks(Terms& terms) {
  for (Variable variable = 0; variable < terms.variable_count(); ++variable) {
    const std::string stem(stem_of(terms.spelling(terms.variable_name(variable))));
    if (!terms.has_variable(stem)) terms.rename(variable, terms.intern(stem));
  }
}

Syntax settled_convention(const Problem& problem) {
  if (has_type_variable(problem)) return Syntax::ml;
  for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
    if (problem.spelling(problem.variable_name(variable)).starts_with('?')) return Syntax::marked;
  }
  return convention_of(problem, problem.own_variables());
}

Syntax settle_or_mark(Problem& terms) {
  if (has_type_variable(terms)) return Syntax::ml;
  const std::uint32_t own_variables = terms.own_variables();
  const bool is_prolog = convention_of(terms, own_variables) == Syntax::prolog;
  for (Variable variable = 0; variable < own_variables; ++variable) {
    const std::string_view name = terms.spelling(terms.variable_name(variable));
    const Look look = is_word(name) ? look_of(name) : Look::symbol;
    if (look != Look::underscore &&
        (is_prolog ? !is_prolog_variable(look) : look != Look::small_uz)) {
      mark_variables('?', terms);
      return Syntax::marked;
    }
  }
  return settle_convention(terms, own_variables);
}

}  // namespace tenua
