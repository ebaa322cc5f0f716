// How the names of terms and the atoms of Lisp stand for each other.
//
// A Lisp program will read our atoms and print them again, dropping bars that it does not need. So
// the meaning of an atom depends only on the name that Lisp gives it, never on how it was typed:
// `a`, `A` and `|A|` are all the constant a. To leave room for the constant 'A', a name whose
// letters are all of one case, and that needs bars for no other reason, swaps its case: `|a|`.
#pragma once

#include <string>
#include <string_view>

#include "syntax/buffer.hpp"

namespace tenua::sexp {

// Whether Lisp takes the character as part of an atom without bars.
bool is_constituent(char32_t code);
// The capital of a letter that has two cases; any other character itself.
char32_t capital_of(char32_t code);
std::string lower_case(std::string_view text);

// Whether Lisp's name, as for `X1`, `_REST` or `?LIST`, is that of a variable.
bool names_variable(std::string_view lisp_name);
// Our name for Lisp's, and Lisp's for ours.
std::string swap_case(std::string_view name);
// The spelling of the number that the token, in capitals, is to Lisp. Empty if it is none. Throws
// SyntaxError, at `offset`, if it is too large.
std::string number_spelling(std::string_view token, std::size_t offset);

void write_variable(std::string_view name, Text& out);
void write_symbol(std::string_view spelling, Text& out);

}  // namespace tenua::sexp
