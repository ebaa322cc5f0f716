#include "common/restriction_options.hpp"

#include <algorithm>
#include <stdexcept>

#include "common/values.hpp"

namespace tenua::tools {

void add_restriction_options(Command& command, Restrictions& restrictions) {
  command.group("What the unifier is meant for");
  command.option("--assume", "LIST",
                 "Any of no-cycles, fixed-arity, max-arity=N, max-depth=N and max-vars=N",
                 [&](const std::string& typed) {
                   parse_value([&](auto& text) { parse_assumptions(text, restrictions); }, typed);
                 });
  command.option("--signature", "SYMBOLS", "Use only these symbols, such as arrow/2,int/0,bool/0",
                 [&](const std::string& typed) {
                   const std::vector<std::string> names = signature_names();
                   if (typed.find('/') == std::string::npos &&
                       std::find(names.begin(), names.end(), typed) == names.end()) {
                     throw UsageError(unknown_name("signature", typed, names) +
                                      "; or give a list such as a/0:90,f/1:20");
                   }
                   restrictions.signature = parse_value(parse_signature, typed);
                 });
}

}  // namespace tenua::tools
