#include <algorithm>

#include "generate/suite/parts.hpp"
#include "generate/term_printer.hpp"
#include "syntax/text/reader.hpp"

namespace tenua::suite {
namespace {

void write_term(const Terms& terms, Term root, bool is_reversed, TermPrinter& printer) {
  std::vector<Term> agenda{root};  // no_term stands for a closing parenthesis
  while (!agenda.empty()) {
    const Term term = agenda.back();
    agenda.pop_back();
    if (term == no_term) {
      printer.close();
    } else if (terms.arity(term) == 0) {
      const std::string_view spelling = terms.spelling(terms.name(term));
      printer.leaf(terms.is_variable(term) ? std::string(spelling) : token_of_spelling(spelling));
    } else {
      printer.open(token_of_spelling(terms.spelling(terms.name(term))));
      agenda.push_back(no_term);
      for (const Term argument : terms.arguments(term)) agenda.push_back(argument);
      if (!is_reversed) std::reverse(agenda.end() - terms.arity(term), agenda.end());
    }
  }
}

}  // namespace

std::string turned(std::string_view text, bool is_swapped, bool is_reversed) {
  Problem problem;
  TextReader(Syntax::tenua).read_problem(text, problem);
  auto equations = problem.equations();
  if (is_reversed) std::reverse(equations.begin(), equations.end());
  Text out;
  TermPrinter printer(out);
  for (auto [left, right] : equations) {
    if (is_swapped) std::swap(left, right);
    write_term(problem, left, is_reversed, printer);
    write_term(problem, right, is_reversed, printer.equals());
  }
  return out.str();
}

void Pairs::add(std::string problem) {
  if (seen_.insert(problem).second) fresh_.push_back(std::move(problem));
}

void Pairs::add_both_sides(std::string_view problem) {
  add(std::string(problem));
  add(turned(problem, true, false));
}

void Pairs::add_every_way(std::string_view problem) {
  add_both_sides(problem);
  add_both_sides(turned(problem, false, true));
}

void Pairs::add_each(std::initializer_list<std::string_view> problems) {
  for (const std::string_view problem : problems) add_every_way(problem);
}

}  // namespace tenua::suite
