#include "stats/tables/latex_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "stats/tables/table.hpp"
#include "syntax/unicode.hpp"

namespace tenua::stats {
namespace {

constexpr auto latex_commands = std::to_array<std::pair<char32_t, std::string_view>>({
    {'\\', "\\textbackslash{}"},
    {'~', "\\textasciitilde{}"},
    {'^', "\\textasciicircum{}"},
    {'<', "\\textless{}"},
    {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"},
    {'"', "\\texttt{\"}"},
    {'`', "\\`{}"},
    {U'µ', "$\\mu$"},
});

// From alpha on. The omicron is a Latin letter in TeX.
constexpr std::array greek_letters{"\\alpha",   "\\beta",   "\\gamma",    "\\delta", "\\varepsilon",
                                   "\\zeta",    "\\eta",    "\\theta",    "\\iota",  "\\kappa",
                                   "\\lambda",  "\\mu",     "\\nu",       "\\xi",    "o",
                                   "\\pi",      "\\rho",    "\\varsigma", "\\sigma", "\\tau",
                                   "\\upsilon", "\\varphi", "\\chi",      "\\psi",   "\\omega"};

// LaTeX reads UTF-8, and its default encoding has the Latin letters up to Extended-A but for these.
bool is_in_standard_fonts(char32_t code) {
  constexpr std::u32string_view lacking = U"«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
  return code <= U'ſ' && lacking.find(code) == std::u32string_view::npos;
}

std::string latex_character(char32_t code, std::string_view bytes) {
  for (const auto& [special, command] : latex_commands) {
    if (code == special) return std::string(command);
  }
  if (code >= U'α' && code <= U'ω') return fmt::format("${}$", greek_letters[code - U'α']);
  if (!is_in_standard_fonts(code)) {
    return fmt::format("\\tenuachar{{{:04X}}}", static_cast<unsigned>(code));
  }
  return (bytes.find_first_of("#$%&_{}") == 0 ? "\\" : "") + std::string(bytes);
}

}  // namespace

std::string latex_text(std::string_view text) {
  const std::string line = one_line(text);
  std::string escaped;
  for (std::string_view rest = line; !rest.empty();) {
    const auto [code, length] = decode(rest, 0);
    const std::string_view bytes = rest.substr(0, std::max<std::size_t>(length, 1));
    // At the start of a row, [ and * would belong to the \\ before it. Two hyphens make a dash.
    const bool is_braced = code == '[' || code == '*' || rest.starts_with("--");
    escaped += is_braced ? fmt::format("{{{}}}", bytes) : latex_character(code, bytes);
    rest.remove_prefix(bytes.size());
  }
  return escaped;
}

std::string latex_definitions(std::string_view latex) {
  if (latex.find("\\tenuachar{") == std::string_view::npos) return {};
  return "\\providecommand{\\tenuachar}[1]{{\\scriptsize[U+#1]}}\n";
}

}  // namespace tenua::stats
