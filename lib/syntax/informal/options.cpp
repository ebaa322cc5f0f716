#include "syntax/informal/options.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <stdexcept>

#include "syntax/unicode.hpp"

namespace tenua {
namespace {

// A comma inside brackets, as in t{1,2}, belongs to its item.
std::size_t item_length(std::string_view items) {
  int depth = 0;
  for (std::size_t at = 0; at < items.size(); ++at) {
    const char byte = items[at];
    if (byte == '\\') ++at;
    if (byte == '(' || byte == '[' || byte == '{') ++depth;
    if (byte == ')' || byte == ']' || byte == '}') --depth;
    if (depth <= 0 && (byte == ',' || byte == ' ')) return at;
  }
  return items.size();
}

std::shared_ptr<const re2::RE2> compiled(const std::string& pattern, std::string_view typed) {
  auto automaton = std::make_shared<const re2::RE2>(pattern, re2::RE2::Quiet);
  if (!automaton->ok()) {
    throw std::invalid_argument(
        fmt::format("expected a name or a regular expression, found '{}' ({})", excerpt(typed),
                    excerpt(automaton->error(), 80)));
  }
  return automaton;
}

}  // namespace

void VariableList::add(std::string_view items) {
  std::string pattern = pattern_;
  for (std::string_view rest = items; !rest.empty();) {
    const std::string_view typed = rest.substr(0, item_length(rest));
    rest.remove_prefix(std::min(typed.size() + 1, rest.size()));
    if (typed.empty()) continue;
    const std::string item = (typed[0] == '?' ? "\\" : "") + word_spelling(typed);
    compiled(item, typed);
    pattern += fmt::format("{}(?:{})", pattern.empty() ? "" : "|", item);
  }
  automaton_ = compiled(pattern, items);
  pattern_ = pattern;
}

bool VariableList::has(std::string_view name) const {
  return automaton_ != nullptr && re2::RE2::FullMatch({name.data(), name.size()}, *automaton_);
}

}  // namespace tenua
