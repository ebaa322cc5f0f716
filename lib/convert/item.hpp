// What one line holds, whatever its notation.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "syntax/notation.hpp"

namespace tenua::convert {

enum class Kind : std::uint8_t { automatic, term, problem, answer, comment };

// It points into its reader's work space and into the line.
struct Item {
  Kind kind = Kind::term;
  // A lone term is term 0. A lone answer comes after the stand-in problem `a = a`, and all its
  // variables count as the problem's own, so whatever works on records works on it.
  Problem* terms = nullptr;
  // The answer is in `set` if the problem is not syntactic. A lone set's stand-in is `a <=? a`.
  Answer answer;
  AnswerSet set;
  bool has_answer = false;                   // a lone answer, or a problem with a second column
  std::optional<Syntax> lenient_convention;  // as in Record
  std::size_t answer_offset = 0;
  std::string_view tags;  // as in column 3
  std::string_view comment;

  [[nodiscard]] bool has_set() const { return !terms->is_syntactic(); }
};

}  // namespace tenua::convert
