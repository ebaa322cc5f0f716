// Where the library's messages go, since it prints nothing itself. The tools show them on standard
// error.
#pragma once

#include <string_view>

#include "stream/lines.hpp"

namespace tenua {

// Unlike the Listener's, these may be called from several threads at once. A message may have
// several lines.
class Reporter : public Listener {
 public:
  virtual void say(std::string_view message) = 0;
  virtual void warn(std::string_view message) = 0;
  // Of one record. The details are indented lines.
  virtual void explain(const Place& place, std::string_view headline, std::string_view details) = 0;
};

}  // namespace tenua
