// What the tests of the generators share.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "check/closure.hpp"
#include "generate/generator.hpp"
#include "unit/support.hpp"

namespace tenua::testing {

inline std::string class_name(bool has_cycle, bool has_direct_clash, bool has_indirect_clash) {
  std::string name;
  if (has_cycle) name += "-cyc";
  if (has_direct_clash) name += "-dcl";
  if (has_indirect_clash) name += "-icl";
  return name.empty() ? "uni" : name.substr(1);
}

// The class of a pair, as the checker sees it.
inline std::string class_of(const Problem& problem) {
  Closure closure;
  closure.solve(problem);
  return class_name(closure.find_cycle() != no_term, closure.has_direct_clash(),
                    closure.has_indirect_clash());
}

inline std::string tag_of(const std::string& record, const std::string& key) {
  const std::size_t start = record.rfind(key + "=") + key.size() + 1;
  return record.substr(start, record.find(' ', start) - start);
}

inline std::vector<std::string> problems_of(Generator& generator) {
  std::vector<std::string> problems;
  while (problems.size() < generator.count())
    problems.push_back(generator.problem(problems.size()));
  return problems;
}

// Of the deeper side. A leaf has depth 1.
inline std::size_t depth_of(const Problem& problem) {
  std::vector<std::size_t> depths(problem.own_cells(), 1);
  for (Term term = problem.own_cells(); term-- > 0;) {
    for (const Term argument : problem.arguments(term)) {
      depths[term] = std::max(depths[term], depths[argument] + 1);
    }
  }
  return std::max(depths[problem.left()], depths[problem.right()]);
}

}  // namespace tenua::testing
