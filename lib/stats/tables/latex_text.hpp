// Any text as LaTeX that needs no package and no particular engine.
#pragma once

#include <string>
#include <string_view>

namespace tenua::stats {

// A character that LaTeX's standard fonts lack becomes \tenuachar{0416}, which shows its code.
std::string latex_text(std::string_view text);

// What has to stand before a document's part that was made of such texts. It is often nothing.
std::string latex_definitions(std::string_view latex);

}  // namespace tenua::stats
