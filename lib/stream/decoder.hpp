// Turns the bytes of a file, as people save them, into UTF-8 with line feeds.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "syntax/buffer.hpp"

namespace tenua {

class Decoder {
 public:
  // `name` is the file's, for messages.
  explicit Decoder(std::string name) : name_(std::move(name)) {}

  // Decodes the bytes of `text` from `start` on, in place. What cannot be decided yet is held back
  // for the next call; `is_last` says that there will be none. Throws IoError, with the cure, if
  // the file is not text.
  void decode(Text& text, std::size_t start, bool is_last);

 private:
  enum class Encoding : std::uint8_t { unknown, utf8, utf16_little, utf16_big };

  void detect(bool is_last);
  void transcode(Text& text, bool is_last);
  void unify_line_ends(Text& text, std::size_t start);

  std::string name_;
  Encoding encoding_ = Encoding::unknown;
  std::string held_;
  bool after_return_ = false;
};

}  // namespace tenua
