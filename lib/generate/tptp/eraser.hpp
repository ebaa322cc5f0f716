// Rewrites statements into the part of TPTP that E reads and leaves unchanged.
//
// E refuses polymorphism and most arithmetic, rounds reals, and takes 'a' and a for two names.
// Pairs need no typing, so every type but $o becomes $i, and a polymorphic symbol's type arguments
// become ordinary ones. Each symbol that is no plain word goes through E under a stand-in's name.
#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "generate/tptp/lexer.hpp"

namespace tenua::tptp {

class Eraser {
 public:
  // Takes a statement that Reader has accepted, and no include. It keeps its number of lines.
  void add(std::string_view statement);
  // One line of declarations, and then each statement from a new line on.
  [[nodiscard]] std::string text() const { return declarations_ + '\n' + statements_; }
  // Gives the symbols their own names again: in a token of E's clauses, or in its message.
  [[nodiscard]] std::string restored(std::string_view text) const;

 private:
  using Tokens = std::span<const Token>;

  void write_typing(Tokens tokens);
  void write_formula(Tokens tokens);
  // The tokens are a name, a colon and a type, and whatever follows. Returns how many it used.
  std::size_t write_typed_name(Tokens tokens);
  // Keeps the token's line, and its distance from the last one: <=> is three tokens.
  void write(const Token& token, std::string_view replacement);
  std::string name_for(const Token& symbol, std::size_t arity);

  std::string declarations_;
  std::string statements_;
  std::string_view statement_;
  std::size_t written_to_ = 0;
  std::map<std::size_t, std::string> spelt_out_;  // see conditionals.hpp
  // By token and whether it is a name, and then by arity: E allows a name only one.
  std::map<std::pair<std::string, bool>, std::map<std::size_t, std::string>> names_;
  std::vector<std::string> hidden_;  // the token of each stand-in
};

}  // namespace tenua::tptp
