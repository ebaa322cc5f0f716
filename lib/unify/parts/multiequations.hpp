// What both algorithms of Martelli and Montanari keep of a system R = (T, U): the sets of variables
// on the left of its multiequations, and the solved part T. The right sides of U are their own.
//
// Each variable knows its set, and a union renames the members of the smaller one. So a variable is
// renamed at most log n times.
#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "tenua/substitution.hpp"
#include "unify/parts/drawing.hpp"
#include "unify/parts/tracer.hpp"

namespace tenua {

template <class Probe>
class System {
 public:
  // A multiequation goes by the number of one of its variables.
  using Multiequation = std::uint32_t;
  struct Solved {
    Multiequation left;
    Term common_part;  // no_term for an empty right side
  };

  explicit System(Probe& probe) : probe_(probe) {}

  // One multiequation for each variable, and one for the new variable x0.
  void load(Problem& problem) {
    problem_ = &problem;
    unsolved_ = problem.own_variables() + 1;
    variables_.resize(unsolved_);
    for (Variable x = 0; x < unsolved_; ++x) variables_[x] = {x, no_term, x, x, 1};
    probe_.step(unsolved_);
    solved_.clear();
    round_ = 0;
  }

  [[nodiscard]] Multiequation x0() const { return problem_->own_variables(); }
  [[nodiscard]] Multiequation of(Variable x) const { return variables_[x].multiequation; }
  [[nodiscard]] bool is_in_u(Multiequation e) const { return variables_[e].size > 0; }
  [[nodiscard]] bool u_is_empty() const { return unsolved_ == 0; }
  Vector<Solved>& t() { return solved_; }

  // For a problem with a variable as one side: that can be the first left side itself.
  void drop_x0() {
    variables_[x0()].size = 0;
    --unsolved_;
  }

  // Unites the left sides of two different multiequations, and returns the one that remains.
  Multiequation unite(Multiequation one, Multiequation other) {
    const bool keeps_one = variables_[one].size >= variables_[other].size;
    const Multiequation kept = keeps_one ? one : other;
    Entry& dropped = variables_[keeps_one ? other : one];
    for (Variable x = dropped.first; x != no_term; x = variables_[x].next) {
      variables_[x].multiequation = kept;
    }
    probe_.step(dropped.size);
    variables_[variables_[one].last].next = variables_[other].first;
    variables_[kept].first = variables_[one].first;
    variables_[kept].last = variables_[other].last;
    variables_[kept].size += dropped.size;
    dropped.size = 0;
    --unsolved_;
    return kept;
  }

  // Transfers S = C from U to the end of T.
  void transfer(Multiequation e, Term common_part) {
    probe_.step();
    solved_.push_back({e, common_part});
    variables_[e].size = 0;
    --unsolved_;
  }

  // T is a unifier in triangular form. Of variables with no term, the last to occur stays free.
  void extract(Substitution& unifier) {
    for (auto [e, value] : solved_) {
      if (e == x0()) continue;
      const Variable first = variables_[e].first;
      Variable free = no_term;
      if (value == no_term) {
        free = first;
        for (Variable x = first; x != no_term; x = variables_[x].next) free = std::max(free, x);
        if (variables_[first].next != no_term) value = problem_->add_variable(free);
      }
      for (Variable x = first; x != no_term; x = variables_[x].next) {
        probe_.step();
        if (x != free) unifier.bind(x, value);
      }
    }
  }

  void draw(std::vector<Pointer>& pointers) {
    Substitution solution(problem_->own_variables());
    extract(solution);
    draw_variables(*problem_, "T", pointers, [&](Variable x) { return solution[x]; });
  }

  // The trace.

  [[nodiscard]] std::string left_side(Multiequation e) const {
    if (e == x0()) {
      std::string name = "x0";
      while (problem_->has_variable(name)) name += '\'';
      return "{" + name + "}";
    }
    Listing listing;
    Variable x = variables_[e].first;
    while (x != no_term && listing.add(tell_.show_variable(*problem_, x))) x = variables_[x].next;
    return listing.as_set();
  }

  // Tells the next of U0 and T0, U1 and T1, and so on. `describe` writes a multiequation of U.
  template <class Describe>
  void tell(Describe&& describe) {
    if (!probe_.tracing()) return;
    std::string margin = fmt::format("U{}:", round_);
    const auto row = [&](const std::string& text) {
      tell_("{} {}", margin, text);
      margin.assign(margin.size(), ' ');
      probe_.poll();
    };
    if (u_is_empty()) row("∅");
    if (is_in_u(x0())) row(describe(x0()));
    for (Multiequation e = 0; e < x0() && probe_.tracing(); ++e) {
      if (is_in_u(e)) row(describe(e));
    }
    margin = fmt::format("T{}:", round_++);
    if (solved_.empty()) row("∅");
    for (const auto& [e, common_part] : solved_) {
      if (!probe_.tracing()) break;
      row(left_side(e) + " = " + (common_part == no_term ? "∅" : tell_.show(common_part)));
    }
  }

 private:
  struct Entry {
    Multiequation multiequation;
    Variable next;  // in the same set
    // The set of the multiequation with this number. Its size is 0 once that has left U.
    Variable first;
    Variable last;
    std::uint32_t size;
  };

  Probe& probe_;
  Tracer<Probe> tell_{probe_};
  Problem* problem_ = nullptr;
  Vector<Entry> variables_{probe_.memory()};
  Vector<Solved> solved_{probe_.memory()};
  std::uint32_t unsolved_ = 0;
  std::uint32_t round_ = 0;
};

}  // namespace tenua
