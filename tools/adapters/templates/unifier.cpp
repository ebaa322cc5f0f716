// A unifier to test with TENUA. Put your own in place of the one here, and run:
//
//   c++ -std=c++17 -O2 -o unifier unifier.cpp && tenua-test ./unifier
//
// It speaks --exec-syntax tenua, as in f(x, a) = f(b, y), and needs nothing of TENUA's. To link
// with the library instead, see tenua(3). An exception is answered with CRASH. C++ cannot catch a
// stack overflow, so then the program dies, and is started again.
#include <ctime>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

// ---- Your part ----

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

// Adds a most general unifier to the bindings. A value may hold variables that are bound in turn.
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

// ---- The plumbing: a problem a line in, an answer a line out ----

Term read_term(const std::string& line, std::size_t& at) {
  const std::size_t start = line.find_first_not_of("(, =", at);
  at = line.find_first_of("(), ", start);
  if (at == start) throw std::invalid_argument("expected a term");
  Term term{line.substr(start, at - start), {}};
  if (at == std::string::npos || line[at] != '(') return term;
  while (line.at(at) != ')') term.arguments.push_back(read_term(line, at));
  ++at;
  return term;
}

void write_term(const Term& term, std::string& out) {
  out += term.name;
  for (const Term& argument : term.arguments) {
    out += &argument == term.arguments.data() ? "(" : ", ";
    write_term(argument, out);
  }
  if (!term.arguments.empty()) out += ')';
}
// NOLINTEND(misc-no-recursion)

// Write {x <- a, y <- b} instead if your values are meant to hold no bound variables.
std::string bindings_text(const Bindings& bindings) {
  std::string out;
  for (const auto& [variable, term] : bindings) {
    out += (out.empty() ? "" : "; ") + variable + " <- ";
    write_term(*term, out);
  }
  return "[" + out + "]";
}

std::string reply(const std::string& line) {
  std::size_t at = 0;
  const Term left = read_term(line, at);
  const Term right = read_term(line, at);
  Bindings bindings;
  const std::clock_t start = std::clock();
  const bool unified = unify(left, right, bindings);
  const long long ns = (std::clock() - start) * (1'000'000'000LL / CLOCKS_PER_SEC);
  return (unified ? bindings_text(bindings) : "FAIL") + "\tns=" + std::to_string(ns);
}

int main() {
  std::ios::sync_with_stdio(false);
  std::ostream replies(std::cout.rdbuf(std::cerr.rdbuf()));  // so that you may debug with cout
  for (std::string line; std::getline(std::cin, line);) {
    std::string answer;
    try {
      answer = reply(line);
    } catch (const std::exception& error) {
      answer = std::string("CRASH ") + error.what();
    } catch (...) {
      answer = "CRASH an exception of unknown type";
    }
    replies << answer.substr(0, answer.find('\n')) << '\n' << std::flush;
  }
}
