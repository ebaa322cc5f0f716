// Undoes the quotes that a spreadsheet puts around a column when it saves tab-separated text.
#pragma once

#include <string_view>

#include "syntax/buffer.hpp"

namespace tenua {

// If the column is wholly in double quotes, with any inside it doubled, appends what it says to
// `out`. No problem, answer or list of tags looks like that, so nothing else is mistaken for it.
bool unquote_column(std::string_view column, Text& out);

// If the line's first column is quoted, makes `out` the line with every quoted column unquoted.
bool unquote_columns(std::string_view line, Text& out);

}  // namespace tenua
