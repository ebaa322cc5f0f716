// What can go wrong with a whole file.
#pragma once

#include <stdexcept>
#include <string>
#include <system_error>

namespace tenua {

// The message is complete, and names the file.
class IoError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  IoError(const std::string& what, int error_number)
      : std::runtime_error(what + ": " + std::generic_category().message(error_number)) {}
};

// Whoever was reading the output has gone. It is no fault, and needs no message.
class ClosedPipe : public std::exception {};

}  // namespace tenua
