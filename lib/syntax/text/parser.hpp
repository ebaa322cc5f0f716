// Parses terms with Prolog's operators, lists and braces, by the shunting-yard method, so the
// depth of a term costs no machine stack.
//
// Which words are variables may depend on the whole line, and an operator comes after its first
// operand. So terms are gathered in postfix order, and turned into cells by build().
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/convention.hpp"
#include "syntax/operators.hpp"
#include "syntax/text/lexer.hpp"
#include "tenua/term.hpp"

namespace tenua {

class Parser {
 public:
  // Where a term stands, outside all brackets.
  struct Context {
    int priority;         // the term ends before any operator above this, and before a comma
    bool may_end_column;  // a tab after the term ends it
  };

  explicit Parser(Lexer& lexer) : lexer_(lexer) {}

  void start(Terms& terms);
  // Reads one term, and leaves the lexer on the token after it.
  void parse(Context context);
  // Makes the last two terms the arguments of that symbol.
  void join(Name name);
  // Adds all the terms that were parsed since start(), in order.
  void build(Syntax convention);

  [[nodiscard]] const Evidence& evidence() const { return evidence_; }

 private:
  struct Item {
    Name name;
    std::uint32_t arity;
    std::uint32_t start;     // the first item of its term
    std::uint32_t starting;  // how many terms start with this item
    Look look;
  };
  enum class Kind : std::uint8_t { prefix, infix, call, group, list, list_tail, curly };
  // An operator that waits for its last operand, or a bracket that waits for its partner.
  struct Pending {
    Kind kind;
    Kind bracket;  // the innermost bracket around an operator
    std::int16_t priority;
    std::int16_t operand_priority;
    Name name;
    std::uint32_t count;
    std::uint32_t offset;
    std::uint32_t start;  // the first item inside a bracket
  };

  bool read_operand();
  bool read_name();
  void read_signed_number();
  bool read_bracket();
  bool starts_operand() const;
  bool read_infix();
  bool read_separator();
  void read_closer();
  void reduce_down_to(int priority);
  [[noreturn]] void refuse_inside_bracket() const;

  [[gnu::always_inline]] void advance_after_operand() {
    lexer_.advance(context_.may_end_column && depth_ == 0);
  }
  void add_leaf(Name name, Look look = Look::symbol);
  void add_over(std::uint32_t start, Name name, std::uint32_t arity);
  Name known_name(Name& name, std::string_view spelling);
  std::vector<Name> tell_anonymous_apart();
  void name_anonymous(const std::vector<Name>& stand_ins);
  void open(Kind kind, Name name = 0);
  void push(Kind kind, Name name, Operator op, std::size_t offset);
  [[nodiscard]] int room() const;

  Lexer& lexer_;
  Terms* terms_ = nullptr;
  Context context_{};
  std::vector<Item> items_;
  std::vector<Pending> pending_;
  std::size_t depth_ = 0;  // of brackets
  int priority_ = 0;       // of the operand just read
  Evidence evidence_;
  Name cons_ = 0;  // these two are 0 until they are needed
  Name nil_ = 0;
};

}  // namespace tenua
