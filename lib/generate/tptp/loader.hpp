// From a TPTP problem's file to its clauses.
#pragma once

#include <stdexcept>
#include <string>

#include "generate/tptp/reader.hpp"

namespace tenua::tptp {

// The message is complete, and names the file and, if there is one, the place.
class LoadError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The path "-" is standard input. Included files are looked for beside the file that names them,
// beside the problem, and then under `library`. If there are formulas that are not clauses, all
// statements go through eprover. Throws LoadError.
ClauseSet load_problem(const std::string& path, const std::string& library);

}  // namespace tenua::tptp
