// Runs your own C++ function as a filter with tenua-unify's options, records and timing. Link with
// tenua::filter. tenua(3) is the manual.
//
//   tenua::Outcome my_unify(tenua::Problem& problem, tenua::Substitution& unifier);
//
//   int main(int argc, char** argv) { return tenua::run_filter(argc, argv, "mine", my_unify); }
#pragma once

#include <functional>
#include <string>

#include "tenua/substitution.hpp"
#include "tenua/term.hpp"

namespace tenua {

// Unifies problem.left() with problem.right(). It gets a substitution with every variable free,
// and returns unified, clash, cycle or fail. The bindings are read as triangular, so they need not
// be applied to each other. It may add terms and variables to the problem.
using UnifyFunction = std::function<Outcome(Problem& problem, Substitution& unifier)>;

// `name` is the algo tag. Returns the exit status.
int run_filter(int argc, const char* const* argv, const std::string& name,
               const UnifyFunction& function);

}  // namespace tenua
