// What to tell someone whose line no reader takes. Each cure is tried before it is named.
#pragma once

#include <string>
#include <string_view>

#include "syntax/notation.hpp"

namespace tenua::informal {

// The message, and then how the line could be read: with its columns in another order, or, unless
// the message has its own cure, under another --syntax.
std::string with_advice(std::string_view message, std::string_view line, Syntax syntax,
                        bool has_cure);

// Whether column 1 has a mark, a label or a character that only the lenient forms know, so that
// the strict reader's complaint is beside the point.
bool looks_pasted(std::string_view line);

}  // namespace tenua::informal
