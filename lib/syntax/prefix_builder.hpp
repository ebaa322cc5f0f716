// What the sexp and json notations share. Both put a symbol before its arguments, so cells can be
// added as they are read, and both have just one kind of name for atoms, numbers and strings.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/buffer.hpp"
#include "syntax/memo.hpp"
#include "tenua/term.hpp"

namespace tenua {

// The spelling of the symbol that a bare name stands for. A name that starts with a quote is a
// token as Prolog writes it, `[]` is the empty list, and any other is the atom of those characters.
// Throws SyntaxError, at `offset`.
std::string spelling_of_name(std::string_view name, std::size_t offset);
// The plainest name for which spelling_of_name() gives that spelling, which must not be a number.
// It has no control characters.
std::string name_of_spelling(std::string_view spelling);

// Writes the characters between two marks. A backslash protects the mark, a backslash, and a first
// character that is among `guarded`.
void write_enclosed(std::string_view characters, char mark, Text& out,
                    std::string_view guarded = {});

class PrefixBuilder {
 public:
  void start(Terms& terms);
  Name intern(std::string_view spelling) {
    const std::uint64_t key = short_key(spelling);
    const Name* known = names_.find(key);
    return known != nullptr ? *known : names_.keep(key, terms_->intern(spelling));
  }
  // Each lone `_` is a new variable.
  Variable variable(Name name);
  Variable variable(std::string_view name) { return variable(intern(name)); }
  void add_variable(Name name);
  void add_variable(std::string_view name) { add_variable(intern(name)); }
  void add_constant(Name name);
  void add_constant(std::string_view spelling) { add_constant(intern(spelling)); }
  void open(Name name, std::size_t offset);
  void open(std::string_view spelling, std::size_t offset) { open(intern(spelling), offset); }
  // Throws SyntaxError if a number or a string has got arguments.
  void close();
  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  // Names the lone underscores, now that the names in use are known.
  void finish();

 private:
  struct Open {
    Term term;
    Name name;
    std::uint32_t arity;
    std::uint32_t offset;
  };
  void count_argument();

  Terms* terms_ = nullptr;
  TokenMemo<Name> names_;
  std::vector<Open> open_;
  std::vector<Variable> unnamed_;
};

// Visits a term in prefix order: enter(subterm) for each, and leave() after the last argument of
// each that has some. `ends` is work space.
template <class Enter, class Leave>
void walk_prefix(const Terms& terms, Term term, std::vector<Term>& ends, Enter enter, Leave leave) {
  ends.clear();
  for (Term cell = term; cell != terms.next(term); ++cell) {
    enter(cell);
    if (terms.size(cell) > 1) ends.push_back(terms.next(cell));
    for (; !ends.empty() && ends.back() == cell + 1; ends.pop_back()) leave();
  }
}

}  // namespace tenua
