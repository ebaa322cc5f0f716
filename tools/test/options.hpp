// The command line of tenua-test.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "diagnose/options.hpp"

namespace tenua::tools {

enum class TestFormat : std::uint8_t { text, json, junit, tap };

struct TestCommand {
  diagnose::TestOptions test;
  TestFormat format = TestFormat::text;
  std::string output;
  std::string regressions;
  std::string template_language;  // --init; nothing is tested then
};

// None after --help or --version. Throws UsageError.
std::optional<TestCommand> parse_test_command(int argc, char** argv);

}  // namespace tenua::tools
