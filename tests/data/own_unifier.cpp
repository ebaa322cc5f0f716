// A user's unifier without an occurs check, which also misbehaves on the names `boom` and `wild`.
#include <stdexcept>
#include <tenua/filter.hpp>

namespace {

tenua::Outcome unify(tenua::Problem& problem, tenua::Substitution& unifier) {
  const std::string_view name = problem.spelling(problem.name(problem.right()));
  if (name == "boom") throw std::runtime_error("boom");
  std::vector<std::pair<tenua::Term, tenua::Term>> agenda{{problem.left(), problem.right()}};
  while (!agenda.empty()) {
    tenua::Term one = unifier.resolve(problem, agenda.back().first);
    tenua::Term other = unifier.resolve(problem, agenda.back().second);
    agenda.pop_back();
    if (problem.is_variable(other)) std::swap(one, other);
    if (problem.label(one) == problem.label(other)) {
      for (tenua::Term partner = other + 1; const tenua::Term argument : problem.arguments(one)) {
        agenda.emplace_back(argument, std::exchange(partner, problem.next(partner)));
      }
    } else if (problem.is_variable(one)) {
      unifier.bind(problem.variable(one), name == "wild" ? 1000 : other);
    } else {
      return tenua::Outcome::clash;
    }
  }
  return tenua::Outcome::unified;
}

}  // namespace

int main(int argc, char** argv) { return tenua::run_filter(argc, argv, "mine", unify); }
