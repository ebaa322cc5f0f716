// The tuned writer for the members of a set, which may be millions of terms over a few symbols. It
// looks at each symbol once, and then writes the same bytes as TextWriter. A member with a symbol
// that needs more care than a plain word or an infix operator is left to that.
#pragma once

#include <array>
#include <vector>

#include "syntax/text/writer.hpp"

namespace tenua {

class MemberWriter {
 public:
  // Both must last until the set is written.
  void start(const Problem& problem, TextWriter& general);
  void write(const Answer& member, bool is_first, Text& out);

 private:
  // Texts are copied whole, whatever their length.
  struct Piece {
    std::array<char, 15> bytes;
    std::uint8_t length;
  };
  struct Style {
    std::uint64_t serial = 0;  // of the set for which it was found
    Piece word{};              // empty if the name is no plain word
    Piece infix{};             // empty if it is no infix operator
    Operator op{};
    bool is_sum = false;
    Piece spelling{};  // shows whether the rest still holds in the next set
  };
  struct Frame {
    Term end;
    Label flat;  // the symbol whose arguments count as this term's own, or 0
    Piece separator;
    int first_priority;  // the highest that an argument may have without parentheses
    int last_priority;
    bool needs_closer;
  };

  const Style& style_of(Name name) {
    return name < styles_.size() && styles_[name].serial == serial_ ? styles_[name] : learn(name);
  }
  const Style& learn(Name name);
  bool try_to_write(const Answer& member, Text& out);
  char* write_term(Term term, char* out);
  void learn_variables();
  char* open(Term term, bool is_first, const Frame& outer, Frame& frame, char* out);

  const Problem* problem_ = nullptr;
  TextWriter* general_ = nullptr;
  std::uint64_t serial_ = 0;
  std::vector<Style> styles_;  // by name
  std::vector<Piece> variables_;
  std::vector<Frame> frames_;
};

}  // namespace tenua
