// An adapter to copy. Put your own unifier in place of the one here, and run:
//
//   c++ -std=c++17 -O2 -o unifier unifier.cpp
//   tenua-gen suite | tenua-unify --exec ./unifier | tenua-check -q
//
// It needs nothing of TENUA's. To link with the library instead, see tenua(3).
#include <iostream>
#include <map>
#include <string>
#include <vector>

// NOLINTBEGIN(misc-no-recursion): short rather than fit for every depth
struct Term {
  std::string name;
  std::vector<Term> arguments;

  [[nodiscard]] bool is_variable() const {
    return name[0] >= 'u' && name.find_first_not_of("0123456789", 1) == std::string::npos;
  }
};
using Bindings = std::map<std::string, const Term*>;

const Term& resolve(const Term& term, const Bindings& bindings) {
  const auto binding = bindings.find(term.name);
  return binding == bindings.end() ? term : resolve(*binding->second, bindings);
}

bool occurs(const std::string& variable, const Term& start, const Bindings& bindings) {
  const Term& term = resolve(start, bindings);
  for (const Term& argument : term.arguments) {
    if (occurs(variable, argument, bindings)) return true;
  }
  return term.name == variable;
}

bool unify(const Term& first, const Term& second, Bindings& bindings) {
  const Term& left = resolve(first, bindings);
  const Term& right = resolve(second, bindings);
  if (left.is_variable()) {
    if (left.name == right.name) return true;
    if (occurs(left.name, right, bindings)) return false;
    bindings[left.name] = &right;
    return true;
  }
  if (right.is_variable()) return unify(right, left, bindings);
  if (left.name != right.name || left.arguments.size() != right.arguments.size()) return false;
  for (std::size_t i = 0; i < left.arguments.size(); ++i) {
    if (!unify(left.arguments[i], right.arguments[i], bindings)) return false;
  }
  return true;
}

// The adapter.

Term read_term(const std::string& line, std::size_t& at) {
  const std::size_t start = line.find_first_not_of("(, =", at);
  at = line.find_first_of("(), ", start);
  Term term{line.substr(start, at - start), {}};
  if (at == std::string::npos || line[at] != '(') return term;
  while (line[at] != ')') term.arguments.push_back(read_term(line, at));
  ++at;
  return term;
}

void write_term(const Term& term) {
  std::cout << term.name;
  for (const Term& argument : term.arguments) {
    std::cout << (&argument == term.arguments.data() ? "(" : ", ");
    write_term(argument);
  }
  if (!term.arguments.empty()) std::cout << ')';
}
// NOLINTEND(misc-no-recursion)

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::size_t at = 0;
    const Term left = read_term(line, at);
    const Term right = read_term(line, at);
    Bindings bindings;
    if (unify(left, right, bindings)) {
      // Write {x <- a, y <- b} instead if your right sides hold no bound variables.
      const char* separator = "";
      std::cout << '[';
      for (const auto& [variable, term] : bindings) {
        std::cout << separator << variable << " <- ";
        write_term(*term);
        separator = "; ";
      }
      std::cout << "]\n" << std::flush;
    } else {
      std::cout << "FAIL\n" << std::flush;
    }
  }
}
