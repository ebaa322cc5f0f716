#include "syntax/tuned/member_writer.hpp"

#include <algorithm>

#include "syntax/spelling.hpp"
#include "term/theory.hpp"

namespace tenua {
namespace {

constexpr std::size_t piece_bytes = 16;

template <class Piece>
char* put_piece(const Piece& piece, char* out) {
  static_assert(sizeof(Piece) == piece_bytes);
  std::memcpy(out, &piece, piece_bytes);
  return out + piece.length;
}

bool is_plain_word(std::string_view spelling) {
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
}

const MemberWriter::Style& MemberWriter::learn(Name name) {
  if (name >= styles_.size()) styles_.resize(name + 1);
  const std::string_view spelling = problem_->spelling(name);
  Style& style = styles_[name] = {serial_};
  if (spelling.size() > style.word.bytes.size()) return style;
  if (is_plain_word(spelling)) {
    std::ranges::copy(spelling, style.word.bytes.begin());
    style.word.length = static_cast<std::uint8_t>(spelling.size());
  } else if (!spelling.starts_with('\'') && (style.op = infix_operator(spelling))) {
    style.infix.bytes.fill(' ');
    std::ranges::copy(spelling, style.infix.bytes.begin() + 1);
    style.infix.length = static_cast<std::uint8_t>(spelling.size() + 2);
  }
  const Declaration* declaration = find_declaration(*problem_, name);
  style.is_sum = declaration != nullptr && is_associative(declaration->laws);
  return style;
}

// Writes a compound term up to its first argument. Null if it cannot.
char* MemberWriter::open(Term term, bool is_first, char* out) {
  const Problem& problem = *problem_;
  const Style& style = style_of(problem.name(term));
  const Label flat = style.is_sum ? problem.label(term) : 0;
  if (style.word.length > 0) {
    frames_.push_back({problem.next(term), flat, {{',', ' '}, 2}, {}, true});
    out = put_piece(style.word, out);
    *out = '(';
    return out + 1;
  }
  if (style.infix.length == 0 || problem.arity(term) != 2) return nullptr;
  int allowed = frames_.empty() ? side_priority : argument_priority;
  if (!frames_.empty() && frames_.back().op) {
    const Operator outer = frames_.back().op;
    const bool is_last = problem.next(term) == frames_.back().end;
    allowed = is_first ? outer.left : is_last ? outer.right : std::min(outer.left, outer.right);
  }
  const bool needs_parentheses = style.op.priority > allowed;
  frames_.push_back({problem.next(term), style.op.left != style.op.right ? flat : 0, style.infix,
                     style.op, needs_parentheses});
  *out = '(';
  return out + (needs_parentheses ? 1 : 0);
}

char* MemberWriter::write_term(Term term, char* out) {
  const Problem& problem = *problem_;
  frames_.clear();
  Label flat = 0;
  bool is_first = true;  // among the arguments of the innermost frame
  for (Term cell = term;; ++cell) {
    if (problem.label(cell) == flat) continue;
    if (problem.size(cell) > 1) {
      out = open(cell, std::exchange(is_first, true), out);
      if (out == nullptr) return out;
      flat = frames_.back().flat;
      continue;
    }
    if (problem.is_variable(cell)) {
      const std::string_view name = problem.spelling(problem.variable_name(problem.variable(cell)));
      if (name.size() > piece_bytes) return nullptr;
      std::memcpy(out, name.data(), detail::Names::readable_bytes);
      out += name.size();
    } else {
      const Piece& word = style_of(problem.name(cell)).word;
      if (word.length == 0) return nullptr;
      out = put_piece(word, out);
    }
    for (; !frames_.empty() && frames_.back().end == cell + 1; frames_.pop_back()) {
      *out = ')';
      out += frames_.back().needs_closer ? 1 : 0;
    }
    if (frames_.empty()) return out;
    out = put_piece(frames_.back().separator, out);
    flat = frames_.back().flat;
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
  out << '{';
  for (const Binding& binding : member.bindings) {
    if (problem_->size(binding.term) > most_cells) return false;
    const std::string_view name = problem_->spelling(problem_->variable_name(binding.variable));
    if (name.size() > piece_bytes) return false;
    char* end = out.spare(cell_bytes * (problem_->size(binding.term) + 1));
    if (&binding != member.bindings.data()) end = std::copy_n(", ", 2, end);
    std::memcpy(end, name.data(), detail::Names::readable_bytes);
    end = write_term(binding.term, std::copy_n(" <- ", 4, end + name.size()));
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
