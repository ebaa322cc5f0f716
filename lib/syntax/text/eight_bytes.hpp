// Gives eight bytes of a text as one word, the first lowest. Line feeds lie beyond its end.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace tenua {

class EightBytes {
 public:
  static constexpr std::size_t width = 8;

  void start(std::string_view text) {
    text_ = text;
    tail_.fill('\n');
    if (text.size() >= width) {
      std::memcpy(tail_.data(), text.data() + text.size() - width, width);
    } else {
      std::copy(text.begin(), text.end(), tail_.data() + width - text.size());
    }
  }
  // The offset may be the text's size.
  [[nodiscard]] std::uint64_t at(std::size_t offset) const {
    const std::size_t left = text_.size() - offset;
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, left >= width ? text_.data() + offset : tail_.data() + width - left, width);
    return std::endian::native == std::endian::little ? bytes : __builtin_bswap64(bytes);
  }

  // How many ASCII letters, digits and underscores come first.
  static std::size_t word_length(std::uint64_t bytes) {
    using Bytes [[gnu::vector_size(16)]] = std::uint8_t;
    using Words [[gnu::vector_size(16)]] = std::uint64_t;
    const auto each = std::bit_cast<Bytes>(Words{bytes, 0});
    const auto is_word = ((each | 0x20) - 'a' < 26) | (each - '0' < 10) | (each == '_');
    return static_cast<std::size_t>(std::countr_one(std::bit_cast<Words>(is_word)[0])) / 8;
  }
  // The count must be below eight.
  static std::uint64_t first(std::size_t count, std::uint64_t bytes) {
    return bytes & ((std::uint64_t{1} << 8 * count) - 1);
  }

 private:
  std::string_view text_;
  std::array<char, 2 * width> tail_{};
};

}  // namespace tenua
