#include "syntax/convention.hpp"

#include <fmt/format.h>

#include "syntax/unicode.hpp"

namespace tenua {
namespace {

// A name that reads as a variable in one of these looks, and is not the anonymous one.
bool has_look(std::string_view name, unsigned looks) {
  return is_word(name) && name != "_" && (Looks::bit(look_of(name)) & looks) != 0;
}

void rename_into(unsigned looks, Terms& terms) {
  const bool wants_capitals = (looks & Looks::small_uz) == 0;
  rename_unfit_variables(
      terms, [&](std::string_view name) { return has_look(name, looks); },
      [&](std::string_view name, std::uint64_t attempt) {
        if (attempt > 0 || !is_word(name)) return fmt::format("_{}", attempt + 1);
        std::string other_case(name);
        other_case[0] = static_cast<char>(name[0] ^ 0x20);
        const bool can_switch = is_letter(name[0]) && name[0] > 0 && has_look(other_case, looks);
        return can_switch && wants_capitals ? other_case : "_" + std::string(name);
      });
}

}  // namespace

Evidence::Word Evidence::first(const Words& words, unsigned looks) {
  Word earliest;
  for (std::size_t look = 0; look < words.size(); ++look) {
    if ((looks >> look & 1U) != 0 && words[look].offset < earliest.offset) earliest = words[look];
  }
  return earliest;
}

void Evidence::refuse_ambiguity(const Terms& terms) const {
  const Word capital = first(leaves_, Looks::capitalised);
  const Word functor = first(functors_, Looks::capitalised);
  const Word other = functor.name != 0 ? functor : first(leaves_, Looks::small_uz);
  const auto show = [&](Word word) { return excerpt(terms.spelling(word.name)); };
  throw SyntaxError(
      capital.name != 0 ? std::max(capital.offset, other.offset) : other.offset,
      fmt::format("expected one convention for variables, but this line is ambiguous: {} suggests "
                  "Prolog's, and the {} '{}' tenua's; say --syntax prolog or --syntax tenua, or "
                  "list the variables with --vars",
                  capital.name != 0 ? fmt::format("'{}'", show(capital)) : "the full stop",
                  functor.name != 0 ? "functor" : "leaf", show(other)));
}

void Evidence::refuse_variable_functors(Syntax convention, const Terms& terms) const {
  const Word word = first(functors_, Looks::variables(convention));
  if (word.name == 0) return;
  throw SyntaxError(word.offset,
                    fmt::format("expected a function symbol before '(', found the variable {0}; "
                                "write '{0}'(...) to make it a symbol",
                                excerpt(terms.spelling(word.name))));
}

void rename_unfit_variables(
    Terms& terms, const std::function<bool(std::string_view)>& is_fit,
    const std::function<std::string(std::string_view, std::uint64_t)>& candidate) {
  std::uint64_t attempt = 0;
  for (Variable variable = 0; variable < terms.variable_count(); ++variable) {
    const std::string_view name = terms.spelling(terms.variable_name(variable));
    if (is_fit(name)) continue;
    std::string new_name = candidate(name, 0);
    while (terms.has_variable(new_name)) new_name = candidate(name, ++attempt);
    terms.rename(variable, terms.intern(new_name));
  }
}

void name_variables_for(Syntax convention, Terms& terms) {
  rename_into(Looks::variables(convention), terms);
}

Syntax convention_of(const Terms& terms, std::uint32_t own_variables) {
  unsigned looks = 0;
  for (Variable variable = 0; variable < own_variables; ++variable) {
    const std::string_view name = terms.spelling(terms.variable_name(variable));
    if (is_word(name)) looks |= Looks::bit(look_of(name));
  }
  return (looks & Looks::capitalised) != 0 && (looks & Looks::small_uz) == 0 ? Syntax::prolog
                                                                             : Syntax::tenua;
}

Syntax settle_convention(Terms& terms, std::uint32_t own_variables) {
  const Syntax convention = convention_of(terms, own_variables);
  // A capital among tenua's variables would make the line ambiguous.
  rename_into(convention == Syntax::prolog ? Looks::variables(convention)
                                           : Looks::small_uz | Looks::bit(Look::underscore),
              terms);
  return convention;
}

Syntax settle_convention(Problem& problem) {
  return settle_convention(problem, problem.own_variables());
}

std::optional<Syntax> PlainVariables::settle(Problem& problem, Syntax wanted) {
  looks_.follow(problem);
  unsigned looks = 0;
  for (Variable variable = 0; variable < problem.variable_count(); ++variable) {
    const Name name = problem.variable_name(variable);
    looks |= Looks::bit(looks_.of(name, [&] { return look_of(problem.spelling(name)); }));
  }
  const Syntax found = looks == Looks::small_uz ? Syntax::tenua : Syntax::prolog;
  if (problem.own_variables() == 0 ||
      (looks != Looks::small_uz && looks != Looks::bit(Look::capital_uz)))
    return std::nullopt;
  if (wanted == found || wanted == Syntax::automatic) return found;
  other_cases_.follow(problem);
  for (Variable variable = 0; variable < problem.variable_count(); ++variable) {
    const Name name = problem.variable_name(variable);
    problem.rename(variable, other_cases_.of(name, [&] {
      std::string spelling(problem.spelling(name));
      spelling[0] = static_cast<char>(spelling[0] ^ 0x20);
      return problem.intern(spelling);
    }));
  }
  return wanted;
}

}  // namespace tenua
