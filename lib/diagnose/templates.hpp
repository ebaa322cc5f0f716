// The templates: small right unifiers, one a language, for a user to put their own into.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tenua {

struct WrittenTemplate {
  std::string file;
  std::string command;  // a shell line that builds it, if need be, and tests it
};

std::vector<std::string> template_languages();

// Writes a unifier's or a matcher's template into the current folder, never over a file. The
// language may also have another usual name, such as "C++" or "js". The templates are found as the
// adapters are (external/adapters.hpp). Throws std::runtime_error.
WrittenTemplate write_template(std::string_view language, bool is_matcher,
                               std::string_view folder_from_executable);

}  // namespace tenua
