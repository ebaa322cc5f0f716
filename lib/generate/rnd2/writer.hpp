// Writes the pairs of rnd2.
//
// Random shapes defeat branch prediction, so the loops here treat all nodes alike. Every symbol and
// variable is a piece of one pool of text. The forest is written into that pool first, which makes
// each of its terms a piece too, and then each place of the scheme is a piece, some closing
// parentheses and perhaps a comma.
#pragma once

#include <span>
#include <string>

#include "generate/rnd2/forest.hpp"
#include "syntax/buffer.hpp"

namespace tenua::rnd2 {

class PairWriter {
 public:
  explicit PairWriter(const std::vector<std::string>& variables);

  // Returns false, and writes nothing, if the pair has more bytes than that.
  bool write(const Forest& forest, std::span<const Place> scheme, std::size_t most_bytes,
             Text& out);

 private:
  struct Piece {
    std::size_t start = 0;
    std::size_t size = 0;
  };

  Piece add_word(std::string_view word);
  void add_symbols_up_to(std::size_t arity);
  void write_forest(const Forest& forest);

  std::size_t variables_;
  std::size_t arities_ = 0;  // those below this have their symbols
  std::size_t word_bytes_ = 0;
  std::size_t longest_word_ = 0;
  std::vector<char> pool_;  // the words, and behind them the forest's terms
  // ..., g1, f1, b, a, and then one for each node of the forest. So what a side has at a place,
  // less twice the arity, is the distance of its piece from that of node 0.
  std::vector<Piece> pieces_;
};

}  // namespace tenua::rnd2
