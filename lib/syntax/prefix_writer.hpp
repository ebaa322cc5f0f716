// Writes small terms in any notation that puts each symbol before its arguments, from pieces of
// text that it keeps for each name.
#pragma once

#include <array>
#include <bit>
#include <cstring>

#include "syntax/buffer.hpp"
#include "syntax/memo.hpp"
#include "syntax/prefix_builder.hpp"

namespace tenua {

// The punctuation that the symbols so far still owe, as a stack of bits: a 1 for each separator and
// a 0 for each closing bracket. After a leaf come as many brackets as there are zeros on top, and
// then one separator. That needs neither a loop nor a branch.
class Owed {
 public:
  static constexpr std::uint32_t most_closers = 32;

  [[nodiscard]] bool has_room_for(std::uint32_t arity) const {
    return arity < most_closers && bits_ >> most_closers == 0;
  }
  // Returns the number of brackets that close behind the symbol.
  std::size_t add(std::uint32_t arity) {
    const std::uint64_t is_leaf = arity == 0 ? ~std::uint64_t{0} : 0;
    const std::uint64_t closers = static_cast<std::uint64_t>(std::countr_zero(bits_)) & is_leaf;
    bits_ = (bits_ << arity | ((std::uint64_t{1} << arity) - 1) >> 1U) >> (closers + (1 & is_leaf));
    return closers;
  }
  // The term is whole, and has been given one separator too many.
  [[nodiscard]] bool is_done() const { return bits_ == 0; }

 private:
  std::uint64_t bits_ = 1;
};

class PrefixWriter {
 public:
  // The separator has one or two bytes.
  PrefixWriter(char closer, std::string_view separator)
      : closer_(closer),
        separator_{separator.front(), separator.back()},
        separator_size_(separator.size()) {}

  // write_piece(cell, text) gives a leaf's whole text, or a symbol's up to its first argument, or
  // nothing to decline. That may depend only on the name, and on whether the cell is a variable,
  // a constant or neither. Writes nothing, and returns false, if a piece is declined or long, or
  // the term is large, deep or wide.
  template <class WritePiece>
  bool write(const Terms& terms, Term term, Text& out, WritePiece&& write_piece) {
    constexpr std::size_t most_cells = 1024;
    if (terms.size(term) > most_cells) return false;
    pieces_.follow(terms);
    char* end = out.spare(terms.size(term) * (sizeof(Piece) + 3));
    // For a symbol, the first variable's name is looked at, and ignored.
    const Name none = 0;
    const Name* const names =
        terms.variable_count() > 0 ? detail::Storage::variable_names(terms) : &none;
    Owed owed;
    for (const detail::Cell* cell = detail::Storage::cells(terms) + term; !owed.is_done();
         ++cell, ++term) {
      const std::uint32_t is_variable = 0 - (cell->label >> 31U);
      const Label symbol = cell->label & ~is_variable;
      const std::uint32_t arity = symbol % detail::narrow_arities;
      if (symbol >= detail::wide_bit || !owed.has_room_for(arity)) return false;
      const Name name = symbol >> detail::arity_bits |
                        (names[(cell->label - detail::variable_bit) & is_variable] & is_variable);
      const std::uint32_t is_leaf = arity == 0 ? 1 : 0;
      const Piece& piece = pieces_.of(3 * name + is_leaf + (is_variable & 1U), [&] {
        Text text;
        write_piece(term, text);
        return Piece(text.view());
      });
      if (piece.size == 0) return false;
      std::memcpy(end, &piece, sizeof piece);
      end += piece.size;
      std::memset(end, closer_, Owed::most_closers);
      end += owed.add(arity);
      std::memcpy(end, separator_.data(), separator_.size());
      end += separator_size_ * is_leaf;
    }
    out.end_at(end - separator_size_);
    return true;
  }

  // The same for any term, where no piece is declined.
  template <class WritePiece>
  void write_any(const Terms& terms, Term term, Text& out, WritePiece&& write_piece) {
    if (write(terms, term, out, write_piece)) return;
    const auto enter = [&](Term cell) {
      if (cell != term && terms.size(cell - 1) == 1)
        out << std::string_view(separator_.data(), separator_size_);
      write_piece(cell, out);
    };
    walk_prefix(terms, term, ends_, enter, [&] { out << closer_; });
  }

 private:
  struct Piece {
    Piece() = default;
    explicit Piece(std::string_view text) {
      if (text.size() <= bytes.size())
        size = static_cast<std::uint8_t>(text.copy(bytes.data(), text.size()));
    }
    std::array<char, 31> bytes{};
    std::uint8_t size = 0;
  };

  char closer_;
  std::array<char, 2> separator_;
  std::size_t separator_size_;
  NameMemo<Piece> pieces_;
  std::vector<Term> ends_;
};

}  // namespace tenua
