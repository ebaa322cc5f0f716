// Brute force: all substitutions by small ground terms. It shares nothing with the checker. A term
// is known by a 64-bit hash that is computed so that the laws, and nothing else, leave it the same.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "term/theory.hpp"

namespace tenua::testing {

class GroundModel {
 public:
  using Tuple = std::vector<std::uint64_t>;  // a term for each of the problem's variables

  // The small terms are the constants, f(a), and p and m over a and b. With a term they
  // have all its parts, so a member's small instances need only small values for its variables.
  explicit GroundModel(Problem& problem) : problem_(problem) {
    std::vector<Value> constants;
    for (const char* name : {"a", "b", "e", "i"})
      constants.push_back(constant(problem.intern(name)));
    for (const Value& one : constants) add_small(one);
    add_small(apply(problem.intern("f"), constants[0], constants[0]));
    for (const char* name : {"p", "m"}) {
      for (const std::size_t one : {0, 1}) {
        for (const std::size_t other : {0, 1}) {
          add_small(apply(problem.intern(name), constants[one], constants[other]));
        }
      }
    }
  }

  std::set<Tuple> solutions() {
    std::vector<Variable> variables(problem_.own_variables());
    for (Variable variable = 0; variable < variables.size(); ++variable)
      variables[variable] = variable;
    std::set<Tuple> found;
    for_each_assignment(variables, [&] {
      if (value_of(problem_.left()).hash != value_of(problem_.right()).hash) return;
      Tuple tuple;
      for (const Variable variable : variables) tuple.push_back(values_[variable].hash);
      found.insert(tuple);
    });
    return found;
  }

  // Of explicit members. Nothing if one has too many variables to try.
  std::optional<std::set<Tuple>> instances(const AnswerSet& set) {
    std::set<Tuple> found;
    for (const Answer& member : set.members) {
      const std::vector<Term> terms = terms_of(member);
      std::set<Variable> inside;
      for (const Term term : terms) {
        for (Term cell = term; cell < problem_.next(term); ++cell) {
          if (problem_.is_variable(cell)) inside.insert(problem_.variable(cell));
        }
      }
      if (inside.size() > 3) return std::nullopt;
      for_each_assignment({inside.begin(), inside.end()}, [&] {
        Tuple tuple;
        for (const Term term : terms) {
          tuple.push_back(value_of(term).hash);
          if (!small_hashes_.contains(tuple.back())) return;
        }
        found.insert(tuple);
      });
    }
    return found;
  }

 private:
  struct Value {
    std::uint64_t hash = 0;
    Name head = 0;
    // Of a sum: its summands' hashes added up, or without commutativity as a polynomial.
    std::uint64_t inner = 0;
    std::uint64_t power = 0;
  };

  static std::uint64_t mix(std::uint64_t one, std::uint64_t other) {
    for (int round = 0; round < 2; ++round) {
      one = (one + other + 1) * 0xd6e8feb86659fd93ULL;
      one ^= one >> 32U;
      other = 0;
    }
    return one;
  }
  static Value constant(Name name) { return {mix(name, 0), name}; }

  [[nodiscard]] Value apply(Name name, Value left, Value right) const {
    const Declaration* declared = find_declaration(problem_, name);
    if (declared == nullptr) return {mix(mix(mix(name, 1), left.hash), right.hash), name};
    if (declared->laws == Laws::acu && left.head == declared->unit) return right;
    if (declared->laws == Laws::acu && right.head == declared->unit) return left;
    for (Value* side : {&left, &right}) {
      if (side->head == name && is_associative(declared->laws)) continue;
      side->inner = mix(side->hash, name);
      side->power = is_commutative(declared->laws) ? 1 : 0x9e3779b97f4a7c15ULL;
    }
    const std::uint64_t inner = left.inner * right.power + right.inner;
    return {mix(inner, name), name, inner, left.power * right.power};
  }

  void add_small(const Value& value) {
    if (small_hashes_.insert(value.hash).second) small_.push_back(value);
  }

  Value value_of(Term term) {
    stack_.resize(problem_.size(term));
    Value* top = stack_.data();
    for (Term cell = problem_.next(term); cell-- > term;) {
      const std::uint32_t arity = problem_.arity(cell);
      if (arity == 0) {
        *top++ = problem_.is_variable(cell) ? values_[problem_.variable(cell)]
                                            : constant(problem_.name(cell));
        continue;
      }
      top -= arity;
      *top = apply(problem_.name(cell), top[arity - 1], top[0]);
      ++top;
    }
    return stack_[0];
  }

  std::vector<Term> terms_of(const Answer& member) {
    std::vector<Term> terms(problem_.own_variables());
    for (Variable variable = 0; variable < terms.size(); ++variable) {
      terms[variable] = problem_.add_variable(variable);
    }
    for (const auto& [variable, term] : member.bindings) terms.at(variable) = term;
    return terms;
  }

  void for_each_assignment(const std::vector<Variable>& variables,
                           const std::function<void()>& visit) {
    values_.resize(problem_.variable_count());
    std::size_t count = 1;
    for (std::size_t index = 0; index < variables.size(); ++index) count *= small_.size();
    for (std::size_t number = 0; number < count; ++number) {
      std::size_t digits = number;
      for (const Variable variable : variables) {
        values_[variable] = small_[digits % small_.size()];
        digits /= small_.size();
      }
      visit();
    }
  }

  Problem& problem_;
  std::vector<Value> small_;
  std::set<std::uint64_t> small_hashes_;
  std::vector<Value> values_;
  std::vector<Value> stack_;
};

}  // namespace tenua::testing
