// Reads clauses in the TPTP language (cnf, and tcf without its types). Of any other formula it
// only finds the end.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "generate/tptp/lexer.hpp"
#include "tenua/error.hpp"

namespace tenua::tptp {

// Terms are runs of nodes in prefix order.
struct Node {
  std::uint32_t name;  // a place in ClauseSet::tokens, or a variable's number in its clause
  std::uint32_t arity = 0;
  std::uint32_t size = 1;
  bool is_variable = false;
};

struct Literal {
  std::uint32_t atom;
  std::uint32_t clause;
  bool is_positive;
};

struct ClauseSet {
  static constexpr std::uint32_t equality = 0;

  std::vector<std::string> tokens{"equal"};  // each symbol as it is written in a record
  std::map<std::string, std::uint32_t, std::less<>> token_places;  // but for equality
  std::vector<Node> nodes;
  std::vector<Literal> literals;
  std::vector<std::string> clause_names;
};

struct Statement {
  enum class Is : std::uint8_t { clause, type, formula, include } is = Is::clause;
  std::string name;  // for an include: the file
  std::optional<std::set<std::string>> selection;
  std::string_view text;
  std::size_t offset = 0;
};

// Everything here throws SyntaxError, and nothing recurses.
class Reader {
 public:
  Reader(std::string_view text, ClauseSet& clauses)
      : text_(text), lexer_(text), clauses_(clauses) {}

  // Nothing at the end of the text. A clause is added to the set.
  std::optional<Statement> next();
  // Takes the last statement's clause, if it had one, out of the set again.
  void forget();

 private:
  void read_include(Statement& statement);
  void read_annotated(std::string_view language, Statement& statement);
  std::string read_name();
  std::size_t read_quantifiers();
  void read_clause(std::size_t depth);
  void read_literal(bool is_positive);
  void read_term();
  Node read_head();
  void skip_to(char closer);

  std::string_view text_;
  Lexer lexer_;
  ClauseSet& clauses_;
  std::size_t nodes_before_ = 0;
  std::size_t literals_before_ = 0;
  std::size_t clauses_before_ = 0;
  std::map<std::string_view, std::uint32_t> variables_;
  std::vector<std::uint32_t> open_terms_;
};

// Adds the text's own clauses, and passes over includes and other formulas. It opens no file.
void read_text(std::string_view text, ClauseSet& clauses);

}  // namespace tenua::tptp
