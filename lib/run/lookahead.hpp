// The lines that have arrived behind the one that is being answered, for a solver that gains from
// taking several at once. Each of them still comes to it in its turn.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "stream/record.hpp"

namespace tenua {

class Lookahead {
 public:
  struct Line {
    std::string_view text;
    std::string_view rest;  // of its block
  };
  // Later lines have greater ones.
  using Position = std::pair<std::uint64_t, std::int64_t>;

  explicit Lookahead(RecordOptions options) : options_(std::move(options)) {}

  void move_to(Line line) { current_ = line; }
  void end_block() { ++block_; }

  [[nodiscard]] Line current() const { return current_; }
  [[nodiscard]] Position position(Line line) const {
    return {block_, -static_cast<std::int64_t>(line.rest.size())};
  }
  // The next line with a problem, unless it is long or may not reach the worker as it stands.
  static std::optional<Line> after(Line line);
  // Null unless the line is a problem. The record is valid until the next call.
  Record* read(Line line);

 private:
  RecordOptions options_;
  std::optional<Record> record_;
  Line current_;
  std::uint64_t block_ = 0;
};

}  // namespace tenua
