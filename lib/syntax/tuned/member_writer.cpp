#include "syntax/tuned/member_writer.hpp"

#include <algorithm>

#include "syntax/spelling.hpp"
#include "term/storage.hpp"
#include "term/theory.hpp"

namespace tenua {
namespace {

constexpr std::size_t piece_bytes = 16;

template <class Piece>
char* put_piece(const Piece& piece, char* out) {
  static_assert(sizeof(Piece) == piece_bytes);
  const std::size_t length = piece.length;
  std::memcpy(out, &piece, piece_bytes);
  return out + length;
}

bool is_bare_word(std::string_view spelling) {
  const auto is_digit = [](char byte) { return byte >= '0' && byte <= '9'; };
  if (spelling.empty() || is_operator(spelling)) return false;
  return std::ranges::all_of(spelling, is_digit) ||
         (is_word(spelling) && look_of(spelling) == Look::symbol);
}

}  // namespace

void MemberWriter::start(const Problem& problem, TextWriter& general) {
  problem_ = &problem;
  general_ = &general;
  ++serial_;
  variables_.clear();
}

const MemberWriter::Style& MemberWriter::learn(Name name) {
  if (name >= styles_.size()) styles_.resize(name + 1);
  const std::string_view spelling = problem_->spelling(name);
  Style& style = styles_[name];
  const Declaration* declaration = find_declaration(*problem_, name);
  const bool is_known =
      spelling == std::string_view(style.spelling.bytes.data(), style.spelling.length);
  if (!is_known) style = {};
  style.serial = serial_;
  style.is_sum = declaration != nullptr && is_associative(declaration->laws);
  if (is_known || spelling.size() > style.word.bytes.size()) return style;
  std::ranges::copy(spelling, style.spelling.bytes.begin());
  style.spelling.length = static_cast<std::uint8_t>(spelling.size());
  if (is_bare_word(spelling)) {
    style.word = style.spelling;
  } else if (!spelling.starts_with('\'') && (style.op = infix_operator(spelling))) {
    style.infix.bytes.fill(' ');
    std::ranges::copy(spelling, style.infix.bytes.begin() + 1);
    style.infix.length = static_cast<std::uint8_t>(spelling.size() + 2);
  }
  return style;
}

void MemberWriter::learn_variables() {
  while (variables_.size() < problem_->variable_count()) {
    const auto variable = static_cast<Variable>(variables_.size());
    const std::string_view name = problem_->spelling(problem_->variable_name(variable));
    Piece& piece = variables_.emplace_back();
    std::memcpy(piece.bytes.data(), name.data(), piece.bytes.size());
    piece.length = name.size() <= piece.bytes.size() ? static_cast<std::uint8_t>(name.size()) : 0;
  }
}

// Writes a compound term up to its first argument. Null if it cannot.
inline char* MemberWriter::open(Term term, bool is_first, const Frame& outer, Frame& frame,
                                char* out) {
  const Problem& problem = *problem_;
  const Style& style = style_of(problem.name(term));
  const Label flat = style.is_sum ? problem.label(term) : 0;
  const Term end = problem.next(term);
  if (style.word.length > 0) {
    frame = {end, flat, {{',', ' '}, 2}, argument_priority, argument_priority, true};
    out = put_piece(style.word, out);
    *out = '(';
    return out + 1;
  }
  if (style.infix.length == 0 || problem.arity(term) != 2) return nullptr;
  const int allowed = is_first           ? outer.first_priority
                      : end == outer.end ? outer.last_priority
                                         : std::min(outer.first_priority, outer.last_priority);
  const auto [priority, left, right] = style.op;
  frame = {end, left != right ? flat : 0, style.infix, left, right, priority > allowed};
  *out = '(';
  return out + (priority > allowed ? 1 : 0);
}

// The innermost frame is kept apart, since a write through `out` might change anything in memory.
inline char* MemberWriter::write_term(Term term, char* out) {
  const detail::Cell* const cells = detail::Storage::cells(*problem_);
  const Piece* const variables = variables_.data();
  frames_.clear();
  Frame now{no_term, 0, {}, side_priority, side_priority, false};
  bool is_first = true;  // among its arguments
  for (Term cell = term;; ++cell) {
    const auto [label, size] = cells[cell];
    if (label == now.flat) continue;
    if (size > 1) {
      // Only a copy's address is taken, so that `now` can stay in registers.
      // NOLINTNEXTLINE(*-use-emplace)
      if (cell != term) frames_.push_back(Frame(now));
      out = open(cell, std::exchange(is_first, true), Frame(now), now, out);
      if (out == nullptr) return out;
      continue;
    }
    const Piece& leaf = label >= detail::variable_bit ? variables[label - detail::variable_bit]
                                                      : style_of(problem_->name(cell)).word;
    if (leaf.length == 0) return nullptr;
    out = put_piece(leaf, out);
    if (cell == term) return out;
    for (; now.end == cell + 1; frames_.pop_back()) {
      *out = ')';
      out += now.needs_closer ? 1 : 0;
      if (frames_.empty()) return out;
      now = frames_.back();
    }
    out = put_piece(now.separator, out);
    is_first = false;
  }
}

bool MemberWriter::try_to_write(const Answer& member, Text& out) {
  // A cell takes its name, two brackets and one separator at most.
  constexpr std::size_t cell_bytes = 2 * piece_bytes;
  constexpr std::uint32_t most_cells = 1U << 16U;
  const Syntax convention = general_->convention();
  if (member.triangular || (convention != Syntax::tenua && convention != Syntax::prolog))
    return false;
  learn_variables();
  out << '{';
  for (const Binding& binding : member.bindings) {
    const std::uint32_t size = problem_->size(binding.term);
    const Piece& name = variables_[binding.variable];
    if (size > most_cells || name.length == 0) return false;
    char* end = out.spare(cell_bytes * (size + 1));
    if (&binding != member.bindings.data()) end = put_piece(Piece{{',', ' '}, 2}, end);
    end = write_term(binding.term, put_piece(Piece{{' ', '<', '-', ' '}, 4}, put_piece(name, end)));
    if (end == nullptr) return false;
    out.end_at(end);
  }
  out << '}';
  return true;
}

void MemberWriter::write(const Answer& member, bool is_first, Text& out) {
  const std::size_t start = out.size();
  if (try_to_write(member, is_first ? out : out << " | ")) return;
  out.resize(start);
  general_->write_member(*problem_, member, is_first, out);
}

}  // namespace tenua
