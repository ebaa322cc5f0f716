// A unifier to test with TENUA. Put your own in place of the one here, and run:
//
//   c++ -std=c++17 -O2 -o unifier unifier.cpp && tenua-test ./unifier
//
// It speaks --exec-syntax tenua, as in f(x, a) = f(b, y), and needs nothing of TENUA's. To link
// with the library instead, see tenua(3). An exception is answered with CRASH. C++ cannot catch a
// stack overflow, so then the program dies, and is started again.
#include <ctime>
#include <deque>
#include <iostream>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

// ---- Your part ----

struct Term {
  std::string name;
  bool is_variable = false;
  std::vector<const Term*> arguments;
};
using Bindings = std::map<std::string, const Term*>;

const Term* resolve(const Term* term, const Bindings& bindings) {
  while (term->is_variable && bindings.count(term->name) > 0) term = bindings.at(term->name);
  return term;
}

bool occurs(const std::string& variable, const Term* start, const Bindings& bindings) {
  std::vector<const Term*> terms{start};
  while (!terms.empty()) {
    const Term* term = resolve(terms.back(), bindings);
    terms.pop_back();
    if (term->name == variable) return true;
    terms.insert(terms.end(), term->arguments.begin(), term->arguments.end());
  }
  return false;
}

// A most general unifier, if any. A value may hold variables that are bound in turn.
std::optional<Bindings> unify(const Term* first, const Term* second) {
  Bindings bindings;
  std::vector<std::pair<const Term*, const Term*>> pairs{{first, second}};
  while (!pairs.empty()) {
    const Term* left = resolve(pairs.back().first, bindings);
    const Term* right = resolve(pairs.back().second, bindings);
    pairs.pop_back();
    if (right->is_variable) std::swap(left, right);
    if (left->is_variable) {
      if (left->name == right->name) continue;
      if (occurs(left->name, right, bindings)) return std::nullopt;
      bindings[left->name] = right;
    } else if (left->name == right->name && left->arguments.size() == right->arguments.size()) {
      for (std::size_t i = 0; i < left->arguments.size(); ++i) {
        pairs.emplace_back(left->arguments[i], right->arguments[i]);
      }
    } else {
      return std::nullopt;
    }
  }
  return bindings;
}

// ---- The plumbing: a problem a line in, an answer a line out ----

// The two sides. `terms` owns them and their parts.
std::vector<const Term*> read_sides(const std::string& line, std::deque<Term>& terms) {
  if (line.find_first_of("[|<") != std::string::npos) {
    throw std::invalid_argument("this template knows no lists, laws or matching");
  }
  std::vector<Term*> open{&terms.emplace_back()};
  for (std::size_t at = 0; (at = line.find_first_not_of("(, =", at)) != std::string::npos;) {
    if (line[at] == ')' && open.size() > 1) {
      open.pop_back();
      ++at;
      continue;
    }
    const std::size_t start = std::exchange(at, line.find_first_of("(), ", at + 1));
    Term& term = terms.emplace_back();
    term.name = line.substr(start, at - start);
    term.is_variable =
        term.name[0] >= 'u' && term.name.find_first_not_of("0123456789", 1) == std::string::npos;
    open.back()->arguments.push_back(&term);
    if (at != std::string::npos && line[at] == '(') open.push_back(&term);
  }
  if (open[0]->arguments.size() != 2) throw std::invalid_argument("expected two terms");
  return open[0]->arguments;
}

void write_term(const Term* start, std::string& out) {
  out += start->name;
  std::vector<std::pair<const Term*, std::size_t>> open{{start, 0}};  // and its next argument
  while (!open.empty()) {
    auto& [term, next] = open.back();
    if (next == term->arguments.size()) {
      if (next > 0) out += ')';
      open.pop_back();
      continue;
    }
    const Term* argument = term->arguments[next];
    out += (next++ == 0 ? "(" : ", ") + argument->name;
    open.emplace_back(argument, 0);
  }
}

// Write {x <- a, y <- b} instead if your values are meant to hold no bound variables.
std::string bindings_text(const Bindings& bindings) {
  std::string out;
  for (const auto& [variable, term] : bindings) {
    out += (out.empty() ? "" : "; ") + variable + " <- ";
    write_term(term, out);
  }
  return "[" + out + "]";
}

std::string reply(const std::string& line) {
  std::deque<Term> terms;
  const std::vector<const Term*> sides = read_sides(line, terms);
  const std::clock_t start = std::clock();
  const std::optional<Bindings> bindings = unify(sides[0], sides[1]);
  const long long ns = (std::clock() - start) * (1'000'000'000LL / CLOCKS_PER_SEC);
  return (bindings ? bindings_text(*bindings) : "FAIL") + "\tns=" + std::to_string(ns);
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
