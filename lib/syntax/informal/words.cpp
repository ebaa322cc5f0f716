#include "syntax/informal/words.hpp"

#include <algorithm>
#include <array>

namespace tenua::informal {
namespace {

struct Phrases {
  Outcome outcome;
  std::string_view list;  // each between bars, in small letters and without spaces or hyphens
};

// A failure that goes on with other words, as in "failed: out of memory", is no answer.
constexpr auto phrases = std::to_array<Phrases>({
    {Outcome::unified, "|true|yes|ε|ϵ|∅|Ø|ø|id|identity|empty|emptysubstitution|#t|"},
    {Outcome::clash, "|clash|symbolclash|conflict|mismatch|"},
    {Outcome::cycle,
     "|cycle|occurscheck|occurcheck|occurs|occurscheckfails|occurscheckfailed|"
     "occurscheckfailure|failsoccurscheck|failstheoccurscheck|"},
    {Outcome::fail,
     "|fail|fails|failed|failure|false|no|none|nothing|null|⊥|#f|#false|impossible|notunifiable|"
     "nonunifiable|ununifiable|notunify|nounifier|nounifiers|nounifierexists|nomgu|nosolution|"
     "nomatch|nounification|doesnotunify|donotunify|cannotunify|cannotbeunified|unificationfails|"
     "unificationfailed|nomguexists|nosubstitution|notpossible|notunified|dontunify|"
     "doesntunify|cantunify|cantbeunified|theydonotunify|thereisnounifier|unificationfailure|"},
});

std::optional<Outcome> outcome_of_letters(const std::string& letters) {
  for (const Phrases& row : phrases) {
    if (row.list.find("|" + letters + "|") != std::string_view::npos) return row.outcome;
  }
  return std::nullopt;
}

}  // namespace

std::string folded(std::string_view word) {
  std::string small(word);
  for (char& byte : small) {
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte | 0x20);
  }
  return small;
}

bool is_call_word(std::string_view word) {
  constexpr auto calls =
      std::to_array<std::string_view>({"unify", "mgu", "unifier", "unify-match",
                                       "unify_with_occurs_check", "unify-with-occurs-check"});
  return word.size() <= calls.back().size() && std::ranges::count(calls, folded(word)) != 0;
}

bool is_reserved_word(std::string_view word) {
  return word == "and" || word == "AND" || word == "subsumes_term" || is_call_word(word);
}

// A failure may be followed by its reason, as in `no (occurs check)`.
std::optional<Outcome> outcome_of_phrase(const Outline& outline, Span span) {
  constexpr std::uint32_t most_pieces = 12;
  if (span.empty() || span.size() > most_pieces || outline.kind(span.first) == Kind::open)
    return {};
  if (span.size() == 1 && outcome_of_word(outline[span.first])) {
    return outcome_of_word(outline[span.first]);
  }
  std::array<std::string, 2> parts;
  std::size_t part = 0;
  for (std::uint32_t at = span.first; at < span.end; ++at) {
    const std::string_view piece = outline[at];
    if (piece == "(" || piece == ":" || piece == ",") {
      if (++part == parts.size()) return std::nullopt;
    } else if (piece != ")" && piece != "!") {
      parts[part] += folded(piece);
      std::erase_if(parts[part],
                    [](char byte) { return byte == '-' || byte == '_' || byte == '\''; });
    }
  }
  if (outline[span.first].starts_with('_') || parts[0].find('|') != std::string::npos) return {};
  const std::optional<Outcome> outcome = outcome_of_letters(parts[0]);
  if (part == 0) return outcome;
  const std::optional<Outcome> reason = outcome_of_letters(parts[1]);
  return outcome == Outcome::fail && reason && is_failure(*reason) ? reason : std::nullopt;
}

std::optional<Outcome> failure_of_text(std::string_view text) {
  constexpr std::size_t longest = 80;
  if (text.size() > longest) return std::nullopt;
  Outline outline;
  try {
    make_outline(text.substr(0, text.find_last_not_of('.') + 1), 0, Syntax::tenua, Column::answer,
                 outline);
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
  const std::optional<Outcome> outcome = outcome_of_phrase(outline, outline.all());
  return outcome && is_failure(*outcome) ? outcome : std::nullopt;
}

}  // namespace tenua::informal
