// The error that every reader throws.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace tenua {

class SyntaxError : public std::runtime_error {
 public:
  SyntaxError(std::size_t offset, const std::string& message)
      : std::runtime_error(message), offset_(offset) {}
  // In bytes from the start of the text that was being read.
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  std::size_t offset_;
};

}  // namespace tenua
