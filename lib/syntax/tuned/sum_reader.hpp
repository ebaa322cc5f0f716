// The tuned reader for lines with declarations, matching, or sums and products: plain words in the
// tenua convention, parentheses, + and *. It declines anything else, errors included, and the
// general reader takes over. A differential test holds the two to the same results.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "syntax/tuned/word_cache.hpp"
#include "term/theory.hpp"

namespace tenua {

// Text::slack bytes behind each line must be readable.
class SumReader {
 public:
  // The reader serves this one problem, and the cache must serve the same.
  SumReader(Problem& problem, WordCache& words) : problem_(problem), words_(words) {}

  // Gives the end of column 1, which can be copied as typed.
  std::optional<std::size_t> read_problem(std::string_view line);

 private:
  // What waits for operands. The operators come in the order of their strength.
  enum class Waiting : std::uint8_t { functor, parenthesis, plus, times };
  struct Open {
    Waiting waiting;
    Name name;
    std::uint32_t arity;
    std::uint32_t start;  // in postfix_
  };
  class Scan;

  bool read_declarations(std::string_view line);
  void intern_names();
  void add_cells(std::uint32_t count);

  Problem& problem_;
  WordCache& words_;
  // Successive lines mostly have the same declarations.
  std::string prefix_;
  Theory theory_;
  std::vector<Declaration> declarations_;
  bool is_declared_ = false;
  std::uint64_t generation_ = 0;  // of the names in declarations_, plus_ and times_
  Label plus_ = 0;
  Label times_ = 0;

  // Each has room for as many items as the line has bytes.
  detail::RawVector<detail::Cell> postfix_;
  detail::RawVector<Open> open_;
};

}  // namespace tenua
