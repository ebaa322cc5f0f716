// Writes prefix terms symbol by symbol, and puts in the commas. It holds no term, so a pair of any
// size costs only its text. Without a Text it merely measures.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>

#include "syntax/buffer.hpp"

namespace tenua {

// A leaf such as x12. The index `bare` gives the letter alone.
struct Indexed {
  static constexpr std::uint64_t bare = ~std::uint64_t{0};
  char letter;
  std::uint64_t index = bare;
};

// x, y, z, u, v, w, x7, x8, ..., counted from 0.
inline Indexed nth_variable(std::uint64_t number) {
  constexpr std::string_view letters = "xyzuvw";
  return number < letters.size() ? Indexed{letters[number]} : Indexed{'x', number + 1};
}

class TermPrinter {
 public:
  TermPrinter() = default;
  explicit TermPrinter(Text& out) : out_(&out) {}

  TermPrinter& open(std::string_view functor) {
    leaf(functor);
    put("(");
    is_first_ = true;
    return *this;
  }
  TermPrinter& close(std::uint64_t levels = 1) {
    for (; levels > 0; --levels) put(")");
    return *this;
  }
  TermPrinter& leaf(std::string_view name) {
    if (!std::exchange(is_first_, false)) put(", ");
    put(name);
    return *this;
  }
  TermPrinter& leaf(Indexed name) {
    leaf({&name.letter, 1});
    if (name.index == Indexed::bare) return *this;
    if (out_ != nullptr) {
      *out_ << name.index;
    } else {
      for (++measured_; name.index >= 10; name.index /= 10) ++measured_;
    }
    return *this;
  }
  TermPrinter& leaf(char letter, std::uint64_t index) { return leaf(Indexed{letter, index}); }
  // The leaves with the indexes from first to last; none if last is the smaller.
  TermPrinter& leaves(char letter, std::uint64_t first, std::uint64_t last) {
    for (; first <= last; ++first) leaf(letter, first);
    return *this;
  }
  // Ends the left side of an equation.
  TermPrinter& equals() {
    put(" = ");
    is_first_ = true;
    return *this;
  }

  // How many bytes a printer without a Text would have written.
  [[nodiscard]] std::uint64_t measured() const { return measured_; }

 private:
  void put(std::string_view bytes) {
    if (out_ != nullptr) {
      *out_ << bytes;
    } else {
      measured_ += bytes.size();
    }
  }

  Text* out_ = nullptr;
  std::uint64_t measured_ = 0;
  bool is_first_ = true;
};

}  // namespace tenua
