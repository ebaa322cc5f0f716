#include "diagnose/templates.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <fstream>
#include <iterator>

#include "external/adapters.hpp"
#include "stream/io_error.hpp"

namespace tenua {
namespace {

struct Language {
  std::string_view name;
  std::array<std::string_view, 2> other_names;
  std::string_view unifier;
  std::string_view matcher{};
};

constexpr auto known_languages = std::to_array<Language>({
    {"python", {"py", "python3"}, "unifier.py", "matcher.py"},
    {"javascript", {"js", "node"}, "unifier.js"},
    {"c++", {"cpp", "cxx"}, "unifier.cpp"},
    {"java", {}, "Unifier.java"},
    {"ocaml", {"ml"}, "unifier.ml"},
    {"haskell", {"hs"}, "Unifier.hs"},
    {"rust", {"rs"}, "unifier.rs"},
    {"go", {"golang"}, "unifier.go"},
    {"scheme", {"scm", "guile"}, "unifier.scm"},
    {"prolog", {"swipl"}, "unifier.pl"},
});

const Language* find_language(std::string_view typed) {
  std::string name(typed);
  for (char& byte : name) {
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
  }
  for (const Language& language : known_languages) {
    if (name == language.name) return &language;
    if (!name.empty() && std::ranges::count(language.other_names, name) > 0) return &language;
  }
  return nullptr;
}

std::string template_text(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw IoError("cannot read the template " + path, errno);
  return {std::istreambuf_iterator<char>(file), {}};
}

// A template's first comment has its command on a line of its own, so the two cannot disagree.
std::string command_in(std::string_view text) {
  const std::size_t tool = text.find("tenua-test ");
  if (tool == std::string_view::npos) throw IoError("the template has lost its first comment");
  const std::size_t start = text.find_first_not_of("/-;% \t", text.rfind('\n', tool) + 1);
  return std::string(text.substr(start, text.find('\n', tool) - start));
}

void write_new_file(const std::string& name, std::string_view text) {
  std::FILE* file = std::fopen(name.c_str(), "wx");
  if (file == nullptr && errno == EEXIST) {
    throw IoError(name + " exists already, and is left as it is; move it, or use another folder");
  }
  if (file == nullptr) throw IoError("cannot write " + name, errno);
  const bool is_written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
  if (std::fclose(file) == 0 && is_written) return;
  const int error = errno;
  std::remove(name.c_str());
  throw IoError("cannot write " + name, error);
}

}  // namespace

std::vector<std::string> template_languages() {
  std::vector<std::string> names;
  names.reserve(known_languages.size());
  for (const Language& language : known_languages) names.emplace_back(language.name);
  return names;
}

WrittenTemplate write_template(std::string_view language, bool is_matcher,
                               std::string_view folder_from_executable) {
  const Language* found = find_language(language);
  if (found == nullptr) {
    throw std::runtime_error(fmt::format("there is no template for {}; there are some for {}",
                                         language, fmt::join(template_languages(), ", ")));
  }
  const std::string file(is_matcher ? found->matcher : found->unifier);
  if (file.empty()) {
    throw std::runtime_error(
        fmt::format("there is no template for a matcher in {}, only in python", found->name));
  }
  const std::string text = template_text(adapter_file("templates/" + file, folder_from_executable));
  WrittenTemplate written{file, command_in(text)};
  write_new_file(file, text);
  return written;
}

}  // namespace tenua
