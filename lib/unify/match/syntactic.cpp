#include "unify/match/syntactic.hpp"

#include "unify/parts/tracer.hpp"

namespace tenua {

// A variable that is met again is compared with a part of the subject that is then skipped, so no
// cell of the subject is passed twice.
bool match_syntactically(const Problem& problem, WatchedProbe& probe, Substitution& values,
                         Answer& answer) {
  const Tracer tell(probe);
  values.reset(problem.own_variables());
  Term subject = problem.right();
  for (Term pattern = problem.left(); pattern < problem.right(); ++pattern) {
    probe.step();
    if (!problem.is_variable(pattern)) {
      if (problem.label(pattern) == problem.label(subject++)) continue;
      tell("{} <=? {} is a clash", Shown{pattern}, Shown{subject - 1});
      return false;
    }
    const Term value = values[problem.variable(pattern)];
    if (value == no_term) {
      tell("  {} <- {}", Shown{pattern}, Shown{subject});
      values.bind(problem.variable(pattern), subject);
    } else if (equal(problem, subject, value)) {
      probe.step(problem.size(subject));
    } else {
      tell("{} is {}, and cannot be {}", Shown{pattern}, Shown{value}, Shown{subject});
      return false;
    }
    subject = problem.next(subject);
  }
  answer.reset(Outcome::unified);
  for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
    const Term value = values[variable];
    if (value != no_term && problem.label(value) != detail::variable_bit + variable) {
      answer.bindings.push_back({variable, value});
    }
  }
  return true;
}

}  // namespace tenua
