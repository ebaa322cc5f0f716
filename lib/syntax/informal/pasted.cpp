#include "syntax/informal/pasted.hpp"

#include <re2/re2.h>

#include <array>

#include "syntax/unicode.hpp"

namespace tenua::informal {
namespace {

struct StandIn {
  std::u32string_view codes;
  std::string_view plain;
};

constexpr auto plain_characters = std::to_array<StandIn>({
    {U"‘’‚‛′´", "'"},
    {U"“”„‟", "\""},
    {U"‐‑‒–−", "-"},
    {U"×∗", "*"},
    {U"∕⁄", "/"},
    {U"〔⟨〈〈", "("},
    {U"〕⟩〉〉", ")"},
    {U"【", "["},
    {U"】", "]"},
    {U"、", ","},
    {U"。", "."},
});

constexpr auto plain_signs = std::to_array<StandIn>({
    {U"→⟶➔➝", "->"},
    {U"←⟵↤", "<-"},
    {U"↦⟼", "|->"},
    {U"⇒⟹", "=>"},
    {U"≔", ":="},
    {U"≟≐", "="},
    {U"∼≈≃≅≡", "~"},
    {U"∧⋀∪", "&"},
    {U"⊢", "|-"},
    {U"…", "..."},
});

template <std::size_t size>
std::string_view find_stand_in(const std::array<StandIn, size>& table, char32_t code) {
  for (const StandIn& row : table) {
    if (row.codes.find(code) != std::u32string_view::npos) return row.plain;
  }
  return {};
}

// The offset behind what the pattern matches at `start`, or `start`.
std::size_t behind(const re2::RE2& pattern, std::string_view line, std::size_t start) {
  re2::StringPiece rest(line.data() + start, line.size() - start);
  return re2::RE2::Consume(&rest, pattern) ? line.size() - rest.size() : start;
}

}  // namespace

char32_t plain_character(char32_t code) {
  if (code < 0x80) return code;
  if (code >= U'！' && code <= U'～') return code - U'！' + U'!';
  const std::string_view plain = find_stand_in(plain_characters, code);
  return plain.empty() ? code : static_cast<char32_t>(plain[0]);
}

std::string_view plain_sign(char32_t code) {
  return code < 0x80 ? std::string_view() : find_stand_in(plain_signs, code);
}

bool is_fence(std::string_view line) {
  static const re2::RE2 fence(R"(\s*(?:```+|~~~+)\s*[\w+.{}-]*\s*)");
  return re2::RE2::FullMatch({line.data(), line.size()}, fence);
}

Starts find_starts(std::string_view line) {
  static const re2::RE2 bullet(R"([\s\pZ]*(?:[•◦▪‣·][\s\pZ]*|(?:\*|>+)[\s\pZ]+)?)");
  static const re2::RE2 number(
      R"((?:(?:(?i:exercise|example|problem|question|ex\.?|q) ?)?\d+(?:\.\d+)*[a-z]?(?:[.)．）、]|: ))"
      R"(|(?:[a-zA-Z]|[ivx]+)(?:[)）]|\.[\s\pZ]))[\s\pZ]*)");
  static const re2::RE2 label(R"([(（](?:\d+[a-z]?|[a-z]|[ivx]+)[)）][\s\pZ]*|- +)");
  static const re2::RE2 prompt(
      R"((?:(?:\[\w+\] *)*(?:\| +|\d+ *)?\?[-−–]|[A-Z][A-Z-]*(?: \d+ )?> )[\s\pZ]*)");
  std::size_t start = behind(bullet, line, 0);
  // 1.5 is no item.
  const std::size_t numbered = behind(number, line, start);
  if (numbered > start && numbered < line.size() &&
      !(line[numbered - 1] == '.' && is_digit(line[numbered]))) {
    start = numbered;
  }
  const std::size_t labelled = behind(label, line, start);
  return {behind(prompt, line, start), labelled > start ? behind(prompt, line, labelled) : 0};
}

}  // namespace tenua::informal
