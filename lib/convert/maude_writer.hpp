// Writes problems as input for Maude: on each line a module with the problem's symbols, and a
// `unify` or `match` command.
//
// A name becomes one token that is no syntax of Maude's, and different names stay different. Each
// awkward byte is written as $ and two hexadecimal digits.
#pragma once

#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "convert/item.hpp"

namespace tenua::convert {

// Comes once, before the lines. Each of them replaces the module, which is worth no advice, and
// may have a `true` of its own.
inline constexpr std::string_view maude_preamble =
    "set show advisories off .\nset include BOOL off .\n";

class MaudeWriter {
 public:
  // Appends a line. Variables may lose their marks. Throws SyntaxError for a lone term or answer.
  void write(const Item& item, Text& out);

 private:
  void write_module(const Problem& problem, Text& out);
  void write_term(const Problem& problem, Term term, Text& out);

  std::set<std::pair<Name, std::uint32_t>> declared_;  // with their arities
  std::vector<Term> ends_;
};

}  // namespace tenua::convert
