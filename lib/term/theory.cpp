#include "term/theory.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "tenua/error.hpp"
#include "term/storage.hpp"

namespace tenua {
namespace {

// In the order of Laws.
constexpr auto names_of_laws = std::to_array<std::string_view>({"c", "a", "ac", "acu"});

bool is_word_byte(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_';
}

// Cells keep no offsets. But names stand in the text in the order of their cells, except for infix
// operators, where this may point at a neighbouring use of the same one.
std::size_t place_of_use(const Problem& problem, Term term, std::string_view text,
                         std::size_t start) {
  const std::string_view spelling = problem.spelling(problem.name(term));
  std::size_t earlier = 0;
  for (const auto& [left, right] : problem.equations()) {
    for (const Term side : {left, right}) {
      const bool has_term = side <= term && term < problem.next(side);
      for (Term cell = side; cell < (has_term ? term : problem.next(side)); ++cell) {
        earlier += problem.name(cell) == problem.name(term) ? 1 : 0;
      }
      if (!has_term) continue;
      for (std::size_t at = text.find(spelling, start); at != std::string_view::npos;
           at = text.find(spelling, at + 1)) {
        const std::size_t end = at + spelling.size();
        const bool is_inside_word =
            is_word_byte(spelling[0]) && ((at > 0 && is_word_byte(text[at - 1])) ||
                                          (end < text.size() && is_word_byte(text[end])));
        if (!is_inside_word && earlier-- == 0) return at;
      }
    }
  }
  return start;
}

// What is wrong with the arity of the term's symbol, or nothing.
std::string arity_fault(const Problem& problem, Term term) {
  const std::uint32_t arity = problem.arity(term);
  const Name name = problem.name(term);
  for (const Declaration& one : problem.declarations()) {
    if (one.laws == Laws::acu && one.unit == name && arity != 0) {
      return fmt::format("expected no arguments for the unit {}, found {}", problem.spelling(name),
                         arity);
    }
    if (one.symbol == name && (arity < 2 || (arity > 2 && !is_associative(one.laws)))) {
      return fmt::format("expected {0} arguments for {1}, which is declared {2}({1}), found {3}",
                         is_associative(one.laws) ? "2 or more" : "2", problem.spelling(name),
                         laws_name(one.laws), arity);
    }
  }
  return {};
}

// Whether the cells have a sum of more than two arguments. place(term) is for the error.
template <class Place>
bool has_flat_sum(const Problem& problem, Term first, Term end, Place&& place) {
  bool has_one = false;
  for (Term term = first; term < end; ++term) {
    if (problem.is_variable(term)) continue;
    const std::string fault = arity_fault(problem, term);
    if (!fault.empty()) throw SyntaxError(place(term), fault);
    has_one = has_one ||
              (problem.arity(term) > 2 && find_declaration(problem, problem.name(term)) != nullptr);
  }
  return has_one;
}

Term add_nested_copy(Problem& problem, Term source) {
  struct Open {
    Term copy;
    Term end;  // of its source
    bool is_sum;
  };
  std::vector<Open> open;
  const Term result = problem.cell_count();
  for (Term term = source; term < problem.next(source); ++term) {
    // Each argument of a sum but the last starts a sum of two.
    if (!open.empty() && open.back().is_sum && problem.next(term) != open.back().end &&
        problem.cell_count() != open.back().copy + 1) {
      open.push_back({problem.open(problem.label(open.back().copy)), open.back().end, true});
    }
    const bool is_sum =
        problem.arity(term) > 2 && find_declaration(problem, problem.name(term)) != nullptr;
    const Label label = is_sum ? problem.symbol(problem.name(term), 2) : problem.label(term);
    open.push_back({problem.open(label), problem.next(term), is_sum});
    while (!open.empty() && open.back().end == term + 1) {
      problem.close(open.back().copy);
      open.pop_back();
    }
  }
  return result;
}

void nest_own_sums(Problem& problem) {
  const std::vector<Declaration> declarations = problem.declarations();
  const bool is_matching = problem.is_matching();
  const Term first = problem.cell_count();
  for (const auto& [left, right] : problem.equations()) {
    add_nested_copy(problem, left);
    add_nested_copy(problem, right);
  }
  const std::uint32_t count = problem.cell_count() - first;
  problem.truncate(0, problem.variable_count());
  detail::Cell* cells = detail::Storage::spare_cells(problem, count);
  std::copy(cells + first, cells + first + count, cells);
  detail::Storage::commit(problem, count);
  problem.finish(problem.equation_count());
  problem.set_matching(is_matching);
  for (const Declaration& declaration : declarations) problem.declare(declaration);
}

}  // namespace

std::string_view laws_name(Laws laws) { return names_of_laws[static_cast<std::size_t>(laws)]; }

std::optional<Laws> laws_of_name(std::string_view name) {
  for (std::size_t index = 0; index < names_of_laws.size(); ++index) {
    if (std::ranges::equal(name, names_of_laws[index],
                           [](char typed, char small) { return (typed | 0x20) == small; })) {
      return static_cast<Laws>(index);
    }
  }
  return std::nullopt;
}

void add_declaration(Theory& theory, const SpeltDeclaration& declaration, std::size_t offset) {
  if (std::ranges::find(theory, declaration) != theory.end()) return;
  theory.push_back(declaration);
  for (const SpeltDeclaration& other : theory) {
    if (other.symbol == declaration.unit || other.unit == declaration.symbol) {
      throw SyntaxError(
          offset, fmt::format("expected a constant as a unit, found {}, which is declared itself",
                              other.symbol == declaration.unit ? other.symbol : other.unit));
    }
    if (other.symbol == declaration.symbol && other != declaration) {
      throw SyntaxError(offset, fmt::format("expected one declaration of {}, found a second; the "
                                            "choices are c, a, ac and acu",
                                            other.symbol));
    }
  }
}

Theory theory_of(const Problem& problem) {
  Theory theory;
  for (const Declaration& one : problem.declarations()) {
    theory.push_back({one.laws, std::string(problem.spelling(one.symbol)),
                      std::string(one.laws == Laws::acu ? problem.spelling(one.unit) : "")});
  }
  return theory;
}

const Declaration* find_declaration(const Problem& problem, Name symbol) {
  for (const Declaration& one : problem.declarations()) {
    if (one.symbol == symbol) return &one;
  }
  return nullptr;
}

void declare(Problem& problem, const Theory& theory, std::string_view text, std::size_t start) {
  for (const SpeltDeclaration& one : theory) {
    problem.declare({one.laws, problem.intern(one.symbol),
                     one.laws == Laws::acu ? problem.intern(one.unit) : 0});
  }
  const auto place = [&](Term term) { return place_of_use(problem, term, text, start); };
  if (has_flat_sum(problem, 0, problem.own_cells(), place)) nest_own_sums(problem);
}

void nest_sums(Problem& problem, Answer& answer) {
  if (problem.declarations().empty()) return;
  for (auto& [variable, term] : answer.bindings) {
    if (has_flat_sum(problem, term, problem.next(term), [](Term) { return std::size_t{0}; })) {
      term = add_nested_copy(problem, term);
    }
  }
}

}  // namespace tenua
