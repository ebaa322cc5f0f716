#include "run/lookahead.hpp"

namespace tenua {

std::optional<Lookahead::Line> Lookahead::after(Line line) {
  constexpr std::size_t longest = std::size_t{16} << 10U;
  for (;;) {
    const std::size_t end = line.rest.substr(0, longest).find('\n');
    if (end == std::string_view::npos) return std::nullopt;
    line = {line.rest.substr(0, end), line.rest.substr(end + 1)};
    const std::size_t start = line.text.find_first_not_of(' ');
    if (start == std::string_view::npos || line.text[start] == '#' || line.text[start] == '%')
      continue;
    // A spreadsheet's quotes and a byte order mark are taken off on the way.
    if (line.text[start] == '"' || line.text[start] == '\xef') return std::nullopt;
    return line;
  }
}

Record* Lookahead::read(Line line) {
  if (!record_) record_.emplace(options_);
  try {
    if (!record_->read(line.text)) return nullptr;
  } catch (const SyntaxError&) {
    return nullptr;
  }
  record_->problem_text();  // settles the variables' names
  return &*record_;
}

}  // namespace tenua
