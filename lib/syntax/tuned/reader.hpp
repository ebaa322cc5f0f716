// The tuned reader, for what nearly all lines are: prefix terms of ASCII words, with at most one
// space after a comma and around a sign, or one short equation that also has lists and infix
// operators. It declines anything else, errors included, and TextReader takes over. A differential
// test holds the two to the same results.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/convention.hpp"
#include "syntax/tuned/infix_tokens.hpp"
#include "syntax/tuned/sum_reader.hpp"
#include "syntax/tuned/word_cache.hpp"

namespace tenua {

// Text::slack bytes behind each text must be readable.
class TunedReader {
 public:
  struct Column {
    std::size_t end;    // as in Reading
    Syntax convention;  // in which `auto` reads it; it is always copyable
    bool is_prefix;     // it is known to have no list or operator
  };

  // `syntax` is automatic, tenua or prolog. The reader serves this one problem.
  TunedReader(Syntax syntax, Problem& problem)
      : syntax_(syntax),
        guess_(syntax == Syntax::prolog ? syntax : Syntax::tenua),
        work_{problem} {}

  std::optional<Column> read_problem(std::string_view line);
  // For a line that read_problem() has declined: the end of column 1, which is in the tenua
  // convention.
  std::optional<std::size_t> read_sums(std::string_view line) {
    return syntax_ == Syntax::prolog ? std::nullopt : sums_.read_problem(line);
  }
  // Only an explicit answer, and only after read_problem() has succeeded.
  bool read_answer(std::string_view text, Answer& answer);
  // The convention that the answer is in.
  [[nodiscard]] Syntax answers_in() const { return answers_in_; }

  // What the vector code in scanner.cpp works on.
  struct Work {
    Problem& problem;
    WordCache words{};
    infix::Work infix{};
    std::vector<std::uint64_t> sums{};  // for each depth; all 0 between calls
    std::vector<Term> after_signs{};    // the terms that follow = or <-
    unsigned variable_looks = 0;
    std::uint32_t looks = 0;  // of all tokens, as in WordCache::Word
  };

 private:
  std::size_t scan_problem(std::string_view line);
  [[nodiscard]] bool are_pairs(Term first) const;

  Syntax syntax_;
  Syntax guess_;  // the convention that is tried first: the last line's
  Syntax answers_in_ = Syntax::tenua;
  bool is_prefix_ = true;
  Work work_;
  SumReader sums_{work_.problem, work_.words};
};

// Adds the terms at the start of the text, which commas and signs separate, to the arena. Returns
// the offset of the first byte that cannot be part of them, or 0 to decline.
std::size_t scan_equations(std::string_view text, TunedReader::Work& work);
std::size_t scan_bindings(std::string_view text, TunedReader::Work& work);
namespace infix {
// The same for one equation, into an empty arena.
std::size_t scan_equation(std::string_view text, TunedReader::Work& work);
}  // namespace infix

}  // namespace tenua
