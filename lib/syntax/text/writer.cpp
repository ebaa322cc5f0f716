#include "syntax/text/writer.hpp"

#include <algorithm>

#include "syntax/convention.hpp"
#include "syntax/informal/marks.hpp"
#include "syntax/informal/words.hpp"
#include "syntax/lisp/writer.hpp"
#include "syntax/spelling.hpp"
#include "syntax/text/declarations.hpp"
#include "syntax/types/writer.hpp"
#include "term/forms.hpp"

namespace tenua {
namespace {

// Copying a fixed number of bytes is one instruction.
void write_name(const Terms& terms, Name name, Text& out) {
  constexpr std::size_t chunk = detail::Names::readable_bytes;
  const std::string_view spelling = terms.spelling(name);
  if (spelling.size() > chunk) {
    out << spelling;
    return;
  }
  std::memcpy(out.spare(chunk), spelling.data(), chunk);
  out.resize(out.size() + spelling.size());
}

// The first bytes of the text, ending with a whole character.
std::string cut(std::string_view text, std::size_t bytes) {
  if (text.size() <= bytes) return std::string(text);
  while (bytes > 0 && (static_cast<unsigned char>(text[bytes]) & 0xC0U) == 0x80) --bytes;
  return std::string(text.substr(0, bytes)) + "...";
}

// The first summand at or after the place, which is inside the sum.
Term summand_at(const Terms& terms, Term sum, Term place) {
  while (terms.label(place) == terms.label(sum)) ++place;
  return place;
}

// Points at a problem for the length of a call.
class Declared {
 public:
  Declared(const Problem*& pointer, const Problem& problem) : pointer_(pointer) {
    pointer = problem.declarations().empty() ? nullptr : &problem;
  }
  ~Declared() { pointer_ = nullptr; }
  Declared(const Declared&) = delete;
  Declared& operator=(const Declared&) = delete;

 private:
  const Problem*& pointer_;
};

const Terms& arena_of(const Problem& problem) { return problem; }

}  // namespace

[[gnu::always_inline]] inline TextWriter::Facts TextWriter::facts(const Terms& terms, Name name) {
  return facts_.of(name, [&] {
    using Role = Facts::Role;
    const std::string_view spelling = terms.spelling(name);
    Facts found{&operators_of(spelling)};
    if (spelling == cons_spelling) found.role = Role::cons;
    if (spelling == nil_spelling) found.role = Role::nil;
    if (spelling == curly_spelling) found.role = Role::curly;
    if (spelling == comma_spelling) found.role = Role::comma;
    if (spelling == bar_spelling) found.role = Role::bar;
    found.is_plain = name != tuple_name && !is_operator(spelling) &&
                     look_of(spelling) == Look::symbol &&
                     (found.role == Role::other || found.role == Role::nil);
    return found;
  });
}

// A cyclic substitution runs out of links, which ends the writing.
inline Term TextWriter::value_of(const Terms& terms, Term term) {
  while (through_ != nullptr && terms.is_variable(term) &&
         through_->is_bound(terms.variable(term))) {
    if (links_ == 0) {
      stop_at_ = 0;
      break;
    }
    --links_;
    term = (*through_)[terms.variable(term)];
  }
  return term;
}

// Whether the term is a number, or is written with one first where it has that priority, as 1 ^ 2.
bool TextWriter::starts_with_number(const Terms& terms, Term term, int priority) {
  for (term = value_of(terms, term); terms.arity(term) == 2; term = value_of(terms, term + 1)) {
    const Operator op = facts(terms, terms.name(term)).operators->infix;
    if (!op || op.priority > priority) return false;
    priority = op.left;
  }
  return !terms.is_variable(term) && is_number(terms.spelling(terms.name(term)));
}

inline bool TextWriter::is_sum(const Terms& terms, Term term) const {
  if (declared_ == nullptr || terms.arity(term) != 2) return false;
  const Declaration* declaration = find_declaration(*declared_, terms.name(term));
  return declaration != nullptr && is_associative(declaration->laws);
}

void TextWriter::change_convention(Syntax convention) {
  convention_ = convention;
  own_terms_.reset();
  if (!has_own_terms(convention)) return;
  own_terms_ =
      convention == Syntax::lisp ? lisp::make_term_writer() : types::make_term_writer(convention);
}

void TextWriter::name_variables(Terms& terms) {
  if (own_terms_) {
    own_terms_->name_variables(terms);
  } else if (convention_ == Syntax::marked) {
    mark_variables('?', terms);
  } else {
    name_variables_for(convention_, terms);
  }
}

bool TextWriter::needs_quotes(const Terms& terms, std::string_view spelling, bool is_leaf) const {
  // At the start of a line these would be taken for a query's mark, or for the rest of a problem.
  if (spelling == "?-" || (!is_leaf && spelling.starts_with('='))) return true;
  if (convention_ == Syntax::marked) {
    return is_word(spelling) &&
           (terms.has_variable(spelling) || (!in_answer_ && informal::is_reserved_word(spelling)));
  }
  const Look look = look_of(spelling);
  if (convention_ == Syntax::prolog ? is_prolog_variable(look) : is_tenua_variable(look))
    return true;
  if (is_leaf && look == Look::capital) return convention_ != Syntax::textbook;
  // A line without variables is read as tenua's, in which x is a variable and x(a) an error.
  return look == Look::small_uz && !in_answer_;
}

void TextWriter::write_symbol(const Terms& terms, std::string_view spelling, bool is_leaf,
                              Text& out) const {
  const bool is_quoted = needs_quotes(terms, spelling, is_leaf);
  if (is_quoted) out << '\'';
  out << spelling;
  if (is_quoted) out << '\'';
}

[[gnu::always_inline]] inline TextWriter::Slot TextWriter::begin_operator(const Terms& terms,
                                                                          Slot slot, Operator op,
                                                                          Text& out) {
  const bool needs_parentheses = op.priority > slot.priority;
  const char closer = needs_parentheses ? ')' : '\0';
  if (needs_parentheses) out << '(';
  const Term first = slot.term + 1;
  if (terms.arity(slot.term) == 2) {
    // An operator that groups to neither side keeps its parentheses.
    const bool is_flat = op.left != op.right && is_sum(terms, slot.term);
    const Term operand = is_flat ? summand_at(terms, slot.term, first) : first;
    frames_.push_back({Frame::Kind::infix, closer, slot.term, operand, is_flat});
    return {operand, op.left};
  }
  frames_.push_back({Frame::Kind::closer, closer, slot.term, first});
  out << terms.spelling(terms.name(slot.term));
  // Only a name may touch the operator. A digit, sign or parenthesis would change its meaning.
  const std::string_view operand = terms.spelling(terms.name(value_of(terms, first)));
  if (!is_word(operand) || is_operator(operand)) out << ' ';
  return {first, op.right};
}

// Writes a term up to its first argument, and returns that argument, or no_term for a leaf.
[[gnu::always_inline]] inline TextWriter::Slot TextWriter::begin(const Terms& terms, Slot slot,
                                                                 Text& out) {
  const Term term = slot.term = value_of(terms, slot.term);
  const Name name = terms.name(term);
  if (terms.is_variable(term)) {
    write_name(terms, name, out);
    return {no_term, 0};
  }
  const std::uint32_t arity = terms.arity(term);
  const Facts symbol = facts(terms, name);
  if (symbol.is_plain && declared_ == nullptr && convention_ != Syntax::marked) {
    write_name(terms, name, out);
    if (arity == 0) return {no_term, 0};
    out << '(';
    frames_.push_back({Frame::Kind::arguments, ')', term, term + 1});
    return {term + 1, argument_priority};
  }
  const std::string_view spelling = terms.spelling(name);
  if (arity == 0) {
    const bool is_argument = !frames_.empty() && frames_.back().kind != Frame::Kind::infix &&
                             frames_.back().kind != Frame::Kind::closer;
    const bool needs_parentheses = !is_argument && is_operator(spelling);
    if (needs_parentheses) out << '(';
    write_symbol(terms, spelling, true, out);
    if (needs_parentheses) out << ')';
    return {no_term, 0};
  }
  if (arity == 2 && symbol.role == Facts::Role::cons) {
    out << '[';
    frames_.push_back({Frame::Kind::list, ']', term, term + 1});
    return {term + 1, argument_priority};
  }
  if (arity == 1 && symbol.role == Facts::Role::curly) {
    out << '{';
    frames_.push_back({Frame::Kind::closer, '}', term, term + 1});
    return {term + 1, highest_priority};
  }
  const Operator op = arity == 2 ? symbol.operators->infix : symbol.operators->prefix;
  // `- 1` is a compound to some Prologs and a number to others; -(1) is a compound to all.
  const bool is_signed_number =
      arity == 1 && op && starts_with_number(terms, term + 1, spelling == "-" ? op.right : 0);
  if (op && arity <= 2 && !is_signed_number) return begin_operator(terms, slot, op, out);
  const bool is_tuple = terms.name(term) == tuple_name;
  write_symbol(terms, spelling, false, out);
  out << (is_tuple ? '<' : '(');
  const bool is_flat = is_sum(terms, term);
  const Term first = is_flat ? summand_at(terms, term, term + 1) : term + 1;
  frames_.push_back({Frame::Kind::arguments, is_tuple ? '>' : ')', term, first, is_flat});
  return {first, argument_priority};
}

// Writes what follows the innermost frame's argument. Returns its next one, or else no_term.
[[gnu::always_inline]] inline TextWriter::Slot TextWriter::resume(const Terms& terms, Text& out) {
  Frame& frame = frames_.back();
  Term next = terms.next(frame.argument);
  if (frame.is_sum && next != terms.next(frame.term)) next = summand_at(terms, frame.term, next);
  frame.argument = next;
  if (frame.kind == Frame::Kind::arguments && next != terms.next(frame.term)) {
    out << ", ";
    return {next, argument_priority};
  }
  if (frame.kind == Frame::Kind::infix) {
    const Facts symbol = facts(terms, terms.name(frame.term));
    if (symbol.role == Facts::Role::comma) {
      out << ',';
    } else if (symbol.role == Facts::Role::bar) {
      out << " |";
    } else {
      write_name(terms, terms.name(frame.term), out << ' ');
    }
    out << ' ';
    const Operator op = symbol.operators->infix;
    if (terms.next(next) != terms.next(frame.term)) return {next, std::min(op.left, op.right)};
    frame.kind = Frame::Kind::closer;
    return {next, op.right};
  }
  if (frame.kind == Frame::Kind::list) {
    next = value_of(terms, next);
    const Facts::Role role =
        terms.is_variable(next) ? Facts::Role::other : facts(terms, terms.name(next)).role;
    if (role == Facts::Role::cons && terms.arity(next) == 2) {
      out << ", ";
      return {frame.argument = next + 1, argument_priority};
    }
    if (role != Facts::Role::nil || terms.arity(next) != 0) {
      out << '|';
      frame.kind = Frame::Kind::closer;
      return {next, argument_priority};
    }
  }
  if (frame.closer != '\0') out << frame.closer;
  frames_.pop_back();
  return {no_term, 0};
}

void TextWriter::write_own_terms(const Terms& terms, Term term, Text& out) {
  if (terms.name(term) != tuple_name) return own_terms_->write(terms, term, stop_at_, out);
  for (const Term side : terms.arguments(term)) {
    own_terms_->write(terms, side, stop_at_, out << (side == term + 1 ? "<" : ", "));
  }
  out << '>';
}

void TextWriter::write(const Terms& terms, Slot slot, Text& out) {
  if (own_terms_) return write_own_terms(terms, slot.term, out);
  facts_.follow(terms);
  const auto write_piece = [&](Term cell, Text& piece) {
    if (!terms.is_variable(cell) && !facts(terms, terms.name(cell)).is_plain) return;
    piece << terms.spelling(terms.name(cell)) << (terms.size(cell) > 1 ? "(" : "");
  };
  if (through_ == nullptr && declared_ == nullptr && convention_ != Syntax::marked &&
      stop_at_ == std::string::npos && plain_.write(terms, slot.term, out, write_piece)) {
    return;
  }
  frames_.clear();
  while (out.size() <= stop_at_ && (slot.term != no_term || !frames_.empty())) {
    slot = slot.term != no_term ? begin(terms, slot, out) : resume(terms, out);
  }
}

void TextWriter::write_term(const Terms& terms, Term term, Text& out) {
  in_answer_ = false;
  write(terms, {term, side_priority}, out);
}

void TextWriter::write_problem(const Problem& problem, Text& out) {
  if (!problem.declarations().empty()) out << theory_text(theory_of(problem)) << " |- ";
  std::string_view separator;
  for (const auto& [left, right] : problem.equations()) {
    write_term(problem, left, out << separator);
    write_term(problem, right, out << (problem.is_matching() ? " <=? " : " = "));
    separator = ", ";
  }
}

void TextWriter::write_answer(const Terms& terms, const Answer& answer, Text& out) {
  if (answer.outcome != Outcome::unified) {
    out << outcome_word(answer.outcome);
    return;
  }
  in_answer_ = true;
  out << (answer.triangular ? '[' : '{');
  std::string_view separator;
  for (const auto& [variable, term] : answer.bindings) {
    if (out.size() > stop_at_) return;
    out.may_drain();
    out << separator << terms.spelling(terms.variable_name(variable)) << " <- ";
    write(terms, {term, side_priority}, out);
    separator = answer.triangular ? "; " : ", ";
  }
  out << (answer.triangular ? ']' : '}');
}

bool TextWriter::write_small_explicit(const Problem& problem, const Substitution& unifier,
                                      std::uint64_t max_bytes, Text& out) {
  if (own_terms_) return false;
  // A symbol takes a byte at least. Former counts more for it: nine, for a list's cell.
  const std::uint64_t most_bytes = std::min(always_explicit_symbols, max_bytes / 9);
  const std::size_t start = out.size();
  in_answer_ = true;
  const auto reset = [](TextWriter* writer) {
    writer->through_ = nullptr;
    writer->stop_at_ = std::string::npos;
  };
  const std::unique_ptr<TextWriter, decltype(reset)> at_any_exit(this);
  through_ = &unifier;
  links_ = always_explicit_symbols;
  stop_at_ = start + most_bytes;
  out << '{';
  for (Variable variable = 0; variable < problem.own_variables() && out.size() <= stop_at_;
       ++variable) {
    if (!unifier.is_bound(variable)) continue;
    if (out.size() > start + 1) out << ", ";
    write_name(problem, problem.variable_name(variable), out);
    write(problem, {unifier[variable], side_priority}, out << " <- ");
  }
  out << '}';
  const bool is_small = out.size() <= stop_at_;
  if (!is_small) out.resize(start);
  return is_small;
}

std::string TextWriter::show(const Terms& terms, Term term, std::size_t most_bytes) {
  Text text;
  in_answer_ = true;
  stop_at_ = most_bytes;
  write(terms, {term, side_priority}, text);
  stop_at_ = std::string::npos;
  return cut(text.view(), most_bytes);
}

std::string TextWriter::show(const Terms& terms, const Answer& answer, std::size_t most_bytes) {
  Text text;
  stop_at_ = most_bytes;
  write_answer(terms, answer, text);
  stop_at_ = std::string::npos;
  return cut(text.view(), most_bytes);
}

void TextWriter::write_term(const Problem& problem, Term term, Text& out) {
  const Declared declared(declared_, problem);
  write_term(arena_of(problem), term, out);
}

void TextWriter::write_answer(const Problem& problem, const Answer& answer, Text& out) {
  const Declared declared(declared_, problem);
  write_answer(arena_of(problem), answer, out);
}

void TextWriter::write_member(const Problem& problem, const Answer& member, bool is_first,
                              Text& out) {
  write_answer(problem, member, is_first ? out : out << " | ");
}

std::string TextWriter::show(const Problem& problem, Term term, std::size_t most_bytes) {
  const Declared declared(declared_, problem);
  return show(arena_of(problem), term, most_bytes);
}

std::string TextWriter::show(const Problem& problem, const Answer& answer, std::size_t most_bytes) {
  const Declared declared(declared_, problem);
  return show(arena_of(problem), answer, most_bytes);
}

std::string TextWriter::show(const Problem& problem, const AnswerSet& set, std::size_t most_bytes) {
  if (set.members.empty()) return std::string(outcome_word(set.outcome));
  std::string text;
  for (const Answer& member : set.members) {
    if (text.size() > most_bytes) break;
    text.append(text.empty() ? "" : " | ").append(show(problem, member, most_bytes));
  }
  return cut(set.is_complete ? text : text + " | ...", most_bytes);
}

}  // namespace tenua
