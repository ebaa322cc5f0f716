// Writes the pairs of rnd2.
//
// Random shapes defeat branch prediction, so the loops here treat all nodes alike. Every symbol and
// variable is a span of one pool of text. The forest is written into that pool first, which makes
// each of its terms a span too, and then each place of the scheme is a span, some closing
// parentheses and perhaps a comma.
#pragma once

#include <span>
#include <string>

#include "generate/rnd2/forest.hpp"
#include "syntax/text.hpp"

namespace tenua::rnd2 {

class PairWriter {
 public:
  explicit PairWriter(const std::vector<std::string>& variables);

  // Returns false, having written only a part, if the text would outgrow that size.
  bool write(const Forest& forest, std::span<const Place> scheme, std::size_t most_size, Text& out);

 private:
  // Holds nothing between calls, so a copy may start empty.
  struct Scratch : Text {
    Scratch() = default;
    Scratch(const Scratch& /*other*/) : Text() {}
  };

  void add_word(std::string_view word);
  void add_symbols_up_to(std::uint32_t arity);
  [[nodiscard]] std::uint32_t symbol(std::uint32_t arity, bool is_clash_symbol) const {
    return variables_ + 2 * arity + static_cast<std::uint32_t>(is_clash_symbol);
  }
  void write_forest(const Forest& forest);

  std::uint32_t variables_;
  std::uint32_t arities_ = 0;  // those below this have their symbols
  std::size_t longest_word_ = 0;
  std::vector<char> pool_;
  Scratch right_;
  // Where each piece of the pool starts, and where the last ends. First come the words (variables,
  // then both symbols of each arity), and then the forest's nodes. Every word and term ends in a
  // comma.
  std::vector<std::size_t> starts_{0};
};

}  // namespace tenua::rnd2
