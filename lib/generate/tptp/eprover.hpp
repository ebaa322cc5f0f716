// Has the E prover turn formulas into clauses.
#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace tenua::tptp {

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

// The rest of the file. Throws LoadError, also with errno's reason for a file that is null.
std::string read_all(const File& file, std::string_view name);

struct EproverRun {
  bool has_succeeded;
  std::string output;
  std::string complaint;  // one line
};

// Nothing if there is no eprover on PATH. Throws LoadError.
std::optional<EproverRun> run_eprover(std::string_view statements);

}  // namespace tenua::tptp
