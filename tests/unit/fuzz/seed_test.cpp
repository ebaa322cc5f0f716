// The fuzzer's seeds, which include all that it has ever found.
#include <gtest/gtest.h>

#include <fstream>

#include "targets.hpp"

namespace tenua::fuzz {
namespace {

// A seed is one line, with the escapes of printf's %b: \\, \t, \n, \r and \xHH.
std::string unescaped(std::string_view line) {
  std::string bytes;
  for (std::size_t offset = 0; offset < line.size(); ++offset) {
    if (line[offset] != '\\') {
      bytes += line[offset];
    } else if (line.at(++offset) != 'x') {
      bytes += std::string_view("\\\t\n\r").at(std::string_view("\\tnr").find(line[offset]));
    } else {
      bytes += static_cast<char>(std::stoi(std::string(line.substr(offset + 1, 2)), nullptr, 16));
      offset += 2;
    }
  }
  return bytes;
}

TEST(FuzzSeeds, HaveTheirTargetsProperties) {
  for (const Target& target : targets()) {
    std::ifstream file(TENUA_TEST_DATA "/../fuzz/seeds/" + std::string(target.name) + ".txt");
    int seeds = 0;
    for (std::string line; std::getline(file, line); ++seeds) {
      EXPECT_NO_THROW(target.run(unescaped(line))) << target.name << ": " << line;
    }
    EXPECT_GT(seeds, 0) << target.name;
  }
}

}  // namespace
}  // namespace tenua::fuzz
