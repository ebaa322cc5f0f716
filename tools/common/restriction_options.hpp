// The options that say what a unifier is meant for.
#pragma once

#include <stdexcept>
#include <string>

#include "common/command.hpp"
#include "generate/restrictions/restrictions.hpp"

namespace tenua::tools {

// The library's parsers know nothing of command lines.
template <class Parse>
auto parse_value(Parse parse, const std::string& typed) {
  try {
    return parse(typed);
  } catch (const std::invalid_argument& error) {
    throw UsageError(error.what());
  }
}

// --assume and --signature, under a heading of their own.
void add_restriction_options(Command& command, Restrictions& restrictions);

}  // namespace tenua::tools
