// Everything that a tool says on standard error. Control characters never get through raw, and
// colour appears only on a terminal, unless NO_COLOR is set.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "stream/reporter.hpp"

namespace spdlog {
class logger;
}

namespace tenua::tools {

class Console final : public Reporter {
 public:
  explicit Console(std::string tool);
  ~Console() override;
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;

  // "TOOL: message". The message may have several lines.
  void say(std::string_view message) override;
  void warn(std::string_view message) override;
  void error(std::string_view message);
  // "FILE:LINE: headline", then the details as they are.
  void explain(const Place& place, std::string_view headline, std::string_view details) override;

  // "FILE:LINE:COLUMN: message", and on a terminal the line with a caret. Past the limit, bad
  // lines and warnings are only counted.
  void bad_line(const Place& place, std::string_view message) override;
  void warning(const Place& place, std::string_view message) override;
  void bad_file(std::string_view message) override;
  void note(const Place& place, std::string_view message) override;
  // 0 is no limit.
  std::uint64_t& message_limit() { return message_limit_; }
  // Says how many messages were left out, if any were.
  void summarise();

  [[nodiscard]] bool has_bad_input() const { return bad_lines_ > 0 || has_bad_file_; }
  [[nodiscard]] bool has_bad_file() const { return has_bad_file_; }
  [[nodiscard]] const std::string& tool() const { return tool_; }

 private:
  void print(std::string_view origin, std::string_view colour, std::string_view message);
  void print(const Place& place, std::string_view colour, std::string_view message);

  std::string tool_;
  std::unique_ptr<spdlog::logger> logger_;
  bool is_terminal_;
  bool has_colour_;
  std::uint64_t message_limit_ = 20;
  std::uint64_t bad_lines_ = 0;
  std::uint64_t warnings_ = 0;
  bool has_bad_file_ = false;
};

}  // namespace tenua::tools
