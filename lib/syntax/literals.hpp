// Numbers and quoted text, as Prolog writes them. Both readers move `offset` past what they read,
// and throw SyntaxError.
#pragma once

#include <string>
#include <string_view>

namespace tenua {

// The spelling of the unsigned number that starts at the offset.
std::string read_number(std::string_view text, std::size_t& offset);

// The spelling of a finite floating-point number: the shortest that reads back, with a point.
std::string float_spelling(double value);

// The characters between the quote at the offset and its partner, with escapes resolved.
std::string read_quoted(std::string_view text, std::size_t& offset);

// Throws the error for a character that can be no part of a term, or for bytes that are not UTF-8.
[[noreturn]] void refuse_character(std::string_view text, std::size_t offset);

}  // namespace tenua
