#include "convert/wrapper.hpp"

#include <algorithm>

#include "stream/joiner.hpp"
#include "syntax/unicode.hpp"

namespace tenua::convert {
namespace {

constexpr std::size_t tab_stop = 8;
constexpr std::size_t small_indent = 2;
constexpr std::size_t deepest_indent = 40;

bool is_opener(char byte) { return byte == '(' || byte == '[' || byte == '{'; }
bool is_closer(char byte) { return byte == ')' || byte == ']' || byte == '}'; }

std::size_t column_after(std::size_t column, std::string_view text) {
  const std::size_t tab = text.find('\t');
  if (tab == std::string_view::npos) return column + character_count(text);
  return ((column + character_count(text.substr(0, tab))) / tab_stop + 1) * tab_stop +
         character_count(text.substr(tab + 1));
}

bool separates(char mark, std::uint32_t depth) {
  return mark == ',' || mark == ';' || (depth == 0 && mark == '=');
}

}  // namespace

std::size_t Wrapper::token_end(std::string_view line, std::size_t offset) const {
  return offset + token_length(line.substr(offset), syntax_);
}

void Wrapper::cut(std::string_view line) {
  pieces_.assign(1, {0, 0, 0, 0, Gap::none});
  std::uint32_t depth = 0;
  const auto add = [&](std::size_t offset, Gap gap) {
    const Piece& last = pieces_.back();
    const std::size_t length = character_count(line.substr(last.offset, offset - last.offset));
    pieces_.push_back({static_cast<std::uint32_t>(offset),
                       last.column + static_cast<std::uint32_t>(length), 0, depth, gap});
  };
  for (std::size_t offset = token_end(line, 0); offset < line.size();
       offset = token_end(line, offset)) {
    const char before = line[offset - 1];
    const char next = line[offset];
    if (is_opener(before)) ++depth;
    if (is_closer(before) && depth > 0) --depth;
    const bool is_separator = separates(before == ' ' ? line[offset - 2] : before, depth);
    // Lisp's #( must not start a line, which would be a comment.
    if (before == '\t' || (syntax_ == Syntax::lisp && next == '#')) {
      add(offset, Gap::none);
    } else if (is_opener(before)) {
      add(offset, is_closer(next) ? Gap::none : Gap::after_opener);
    } else if (is_closer(next)) {
      add(offset, Gap::before_closer);
    } else if (syntax_ == Syntax::sexp) {
      if (before == ' ' && depth > 0) add(offset, Gap::after_separator);
    } else if (is_separator && before == (syntax_ == Syntax::json ? ',' : ' ')) {
      add(offset, Gap::after_separator);
    } else if (depth > 0 && (before == ' ' || before == '|')) {
      add(offset, Gap::other);
    }
  }
  depth = 0;
  add(line.size(), Gap::none);
}

// An argument ends at the next separator at its depth, or with the bracket around it.
void Wrapper::find_reaches() {
  open_arguments_.clear();
  for (std::uint32_t index = 0; index + 1 < pieces_.size(); ++index) {
    Piece& piece = pieces_[index];
    piece.reach = pieces_[index + 1].column;
    const bool ends_argument = piece.gap == Gap::after_separator ||
                               piece.gap == Gap::before_closer ||
                               (piece.gap == Gap::none && piece.depth == 0);
    if (ends_argument && !open_arguments_.empty() &&
        pieces_[open_arguments_.back()].depth == piece.depth) {
      pieces_[open_arguments_.back()].reach =
          piece.gap == Gap::before_closer ? piece.reach : piece.column;
      open_arguments_.pop_back();
    }
    if (piece.gap == Gap::after_separator) open_arguments_.push_back(index);
  }
  for (const std::uint32_t index : open_arguments_) pieces_[index].reach = pieces_.back().column;
}

// The space after a separator goes if a break follows it, so it needs no room.
bool Wrapper::wants_break(std::string_view line, std::size_t index, std::size_t column) const {
  const Piece& piece = pieces_[index];
  const auto overflows = [&](std::size_t end_column, bool ends_in_space) {
    return column + (end_column - piece.column) > width_ + (ends_in_space ? 1 : 0);
  };
  if (piece.gap == Gap::none) return false;
  if (piece.gap == Gap::after_separator && overflows(piece.reach, true)) return true;
  const bool starts_answer = piece.offset >= 2 && line[piece.offset - 2] == '\t';
  if (starts_answer && overflows(pieces_.back().column, false)) return true;
  const Piece& following = pieces_[index + 1];
  return overflows(following.column, line[following.offset - 1] == ' ');
}

void Wrapper::lay_out(std::string_view line, Text& out) {
  const std::size_t most_indent = std::clamp<std::size_t>(width_ / 2, 1, deepest_indent);
  indents_.assign(1, std::min(small_indent, most_indent));
  std::size_t column = 0;
  std::size_t broken_depth = 0;
  for (std::size_t index = 0; index + 1 < pieces_.size(); ++index) {
    const Piece& piece = pieces_[index];
    const bool wants = wants_break(line, index, column);
    const bool hangs = wants || column > most_indent;
    indents_.resize(piece.depth + 1,
                    hangs ? std::min(indents_.back() + small_indent, most_indent) : column);
    const std::size_t indent = indents_.back();
    // Behind an argument of several lines, the next one would be overlooked.
    const bool follows_broken =
        piece.gap == Gap::after_separator && piece.depth < broken_depth && indent < most_indent;
    if ((wants || follows_broken) && column > indent) {
      if (out.view().ends_with(' ')) out.resize(out.size() - 1);
      out << '\n' << std::string(indent, ' ');
      column = indent;
      broken_depth = piece.depth;
    }
    const std::string_view text =
        line.substr(piece.offset, pieces_[index + 1].offset - piece.offset);
    out << text;
    column = column_after(column, text);
  }
}

void Wrapper::wrap(std::string_view line, Text& out) {
  const std::size_t tab = std::min(line.find('\t'), line.size());
  const std::string_view columns = line.substr(0, line.find('\t', tab + 1));
  if (width_ == 0 || column_after(0, columns) <= width_) {
    out << line << '\n';
    return;
  }
  cut(columns);
  find_reaches();
  lay_out(columns, out);
  out << line.substr(columns.size()) << '\n';
}

}  // namespace tenua::convert
