// How TPTP's names, numbers and distinct objects are written in a record.
#pragma once

#include <string>

#include "generate/tptp/lexer.hpp"

namespace tenua::tptp {

// Numbers of one kind get the same token if they have the same value, and never otherwise. Records
// have no rationals, and no reals beyond a double: those become quoted names.
std::string record_token(const Token& symbol);

}  // namespace tenua::tptp
