// What a user can say about a line that does not say it itself.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace re2 {
class RE2;
}

namespace tenua {

// Which side of a slash has the variable: x/a or a/x.
enum class SlashOrder : std::uint8_t { unsaid, variable_first, term_first };

// The value of --vars: names, or regular expressions for whole names. Copies share one automaton,
// which takes linear time and may be used by several threads.
class VariableList {
 public:
  // Adds items that commas or spaces separate. Throws std::invalid_argument.
  void add(std::string_view items);
  [[nodiscard]] bool is_given() const { return automaton_ != nullptr; }
  [[nodiscard]] bool has(std::string_view name) const;

 private:
  std::string pattern_;
  std::shared_ptr<const re2::RE2> automaton_;
};

}  // namespace tenua
