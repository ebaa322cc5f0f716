// The command line of tenua-gen.
#pragma once

#include <optional>
#include <string>

#include "common/console.hpp"
#include "generate/generator.hpp"
#include "generate/write_records.hpp"

namespace tenua::tools {

struct GenOptions {
  const GeneratorEntry* entry = nullptr;
  GeneratorOptions generator;
  Selection selection;
  std::string output;
  std::uint64_t jobs = 1;
};

// Returns false if it has answered --help, --version or --list. Throws UsageError.
bool parse_gen_options(int argc, char** argv, Console& console, GenOptions& options);

}  // namespace tenua::tools
