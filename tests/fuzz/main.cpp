// libFuzzer's entry. One program holds all targets, and TENUA_FUZZ_TARGET names the one to run.
#include <cstdint>
#include <cstdlib>

#include "targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const char* name = std::getenv("TENUA_FUZZ_TARGET");  // NOLINT(concurrency-mt-unsafe)
  for (const tenua::fuzz::Target& target : tenua::fuzz::targets()) {
    if (name == nullptr || target.name != name) continue;
    target.run({reinterpret_cast<const char*>(data), size});
    return 0;
  }
  throw std::invalid_argument("TENUA_FUZZ_TARGET must name a file in tests/fuzz/seeds");
}
