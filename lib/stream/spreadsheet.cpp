#include "stream/spreadsheet.hpp"

#include <algorithm>

namespace tenua {

bool unquote_column(std::string_view column, Text& out) {
  if (column.size() < 2 || column.front() != '"' || column.back() != '"') return false;
  const std::size_t size_before = out.size();
  const std::string_view inside = column.substr(1, column.size() - 2);
  for (std::size_t offset = 0; offset < inside.size(); ++offset) {
    if (inside[offset] == '"' && (++offset == inside.size() || inside[offset] != '"')) {
      out.resize(size_before);
      return false;
    }
    out << inside[offset];
  }
  return true;
}

bool unquote_columns(std::string_view line, Text& out) {
  out.clear();
  for (std::size_t start = 0; start <= line.size();) {
    const std::size_t end = std::min(line.find('\t', start), line.size());
    const std::string_view column = line.substr(start, end - start);
    // A space in place of the opening quote keeps the column numbers of messages right.
    out << (start == 0 ? ' ' : '\t');
    if (!unquote_column(column, out)) {
      if (start == 0) return false;
      out << column;
    }
    start = end + 1;
  }
  return true;
}

}  // namespace tenua
