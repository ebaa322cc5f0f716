// What a line picks up when it is copied from a book, a slide or a terminal.
#pragma once

#include <cstddef>
#include <string_view>

namespace tenua::informal {

// The ASCII character that this one stands for, such as ' for ’ and ( for （, or else itself.
char32_t plain_character(char32_t code);
// The ASCII sign that the character stands for, such as -> for →, or nothing.
std::string_view plain_sign(char32_t code);

// Whether the line only opens or closes a block of code in Markdown.
bool is_fence(std::string_view line);

// Where a line's problem may start: behind a bullet, an item's number and a prompt.
struct Starts {
  std::size_t plain = 0;
  // Behind a label such as (a), or a dash, which could be part of a term too. 0 if there is none.
  std::size_t behind_label = 0;
};
Starts find_starts(std::string_view line);

}  // namespace tenua::informal
