#include "syntax/informal/outline.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/unicode.hpp"

namespace tenua::informal {

std::string_view Outline::operator[](std::uint32_t piece) const {
  if (piece >= pieces.size()) return {};
  return std::string_view(text).substr(pieces[piece].start,
                                       pieces[piece].end - pieces[piece].start);
}

std::size_t Outline::source_of(std::size_t offset) const {
  const auto next = std::ranges::upper_bound(pieces, offset, {}, &Piece::start);
  if (next == pieces.begin()) return source(0);
  const Piece& piece = *std::prev(next);
  const std::size_t limit = next == pieces.end() ? end : next->source;
  return offset >= piece.end ? limit : std::min(piece.source + (offset - piece.start), limit);
}

bool Outline::is_group(Span span, std::string_view openers) const {
  if (span.empty() || kind(span.first) != Kind::open || after(span.first) != span.end) return false;
  constexpr std::string_view pairs = "()[]{}";
  const std::string_view opener = (*this)[span.first];
  return openers.find(opener[0]) != std::string_view::npos &&
         (*this)[span.end - 1] == pairs.substr(pairs.find(opener[0]) + 1, 1);
}

std::vector<Span> Outline::items(Span span, std::size_t most) const {
  std::vector<Span> found;
  for (std::uint32_t at = span.first; at < span.end && found.size() <= most; at = after(at)) {
    found.push_back({at, std::min(after(at), span.end)});
  }
  return found;
}

std::vector<Span> Outline::split(Span span, std::string_view separators) const {
  std::vector<Span> parts = {span};
  for (std::uint32_t at = span.first; at < span.end; at = after(at)) {
    const std::string_view piece = (*this)[at];
    if (piece.size() != 1 || separators.find(piece[0]) == std::string_view::npos) continue;
    parts.back().end = at;
    parts.push_back({at + 1, span.end});
  }
  return parts;
}

void Outline::expected(std::uint32_t piece, std::string_view what, std::string_view advice) const {
  const std::string found = piece < pieces.size() ? fmt::format("'{}'", excerpt((*this)[piece]))
                                                  : "the end of the column";
  throw SyntaxError(source(piece), fmt::format("expected {}, found {}{}{}", what, found,
                                               advice.empty() ? "" : "; ", advice));
}

void Outline::refuse(std::uint32_t piece, std::string_view what, std::string_view advice) const {
  throw Refusal(source(piece),
                fmt::format("expected {}, found '{}'; {}", what, excerpt((*this)[piece]), advice));
}

}  // namespace tenua::informal
