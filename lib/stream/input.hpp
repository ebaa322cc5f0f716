// Reads one file in blocks of whole lines.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>

#include "stream/decoder.hpp"
#include "syntax/buffer.hpp"

namespace tenua {

// A file, standard input (the path "-"), or text from the command line.
struct Source {
  std::string path;
  std::optional<std::string> text{};

  // As it is shown in messages.
  [[nodiscard]] std::string name() const;
};

class Input {
 public:
  enum class Got : std::uint8_t { lines, overlong_line, end };

  // Everything here throws IoError.
  Input(const Source& source, std::size_t max_line);
  ~Input();
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  // Fills the block with the lines that have arrived, at least one, each ending in a line feed.
  // A line that outgrows `max_line` is reported at once, and dropped as it comes in. (One that
  // arrives whole within a block is not noticed.) Waiting ends, with Got::end, when `stop` is set.
  Got next(Text& block, const std::atomic<bool>& stop);
  // Whether the block is a tool's record that lacked its line feed. People leave it out too, but
  // they write no tags.
  [[nodiscard]] bool is_cut_off() const { return is_cut_off_; }

 private:
  void read_more(Text& block, const std::atomic<bool>& stop);

  std::string name_;
  std::optional<std::string> literal_;
  std::size_t max_line_;
  int descriptor_ = 0;
  Decoder decoder_;
  std::string unfinished_;  // the start of the next line
  bool is_dropping_ = false;
  bool follows_tags_ = false;
  bool is_cut_off_ = false;
  bool is_at_end_ = false;
};

}  // namespace tenua
