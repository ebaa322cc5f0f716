#include "syntax/informal/reader.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <exception>
#include <utility>

#include "syntax/informal/pasted.hpp"
#include "syntax/lisp/reader.hpp"
#include "syntax/text/declarations.hpp"
#include "syntax/types/reader.hpp"
#include "syntax/unicode.hpp"
#include "term/storage.hpp"

namespace tenua::informal {
namespace {

// What the characters of column 1 suggest, before it is read.
struct Hints {
  std::size_t type_variables = 0;  // such as 'a, with no quote at its end
  bool has_spaced_type_variable = false;
  bool has_mark = false;  // as in ?x
  bool starts_with_list = false;
  bool has_equals = false;
};

Hints hints_of(std::string_view column) {
  std::u32string codes = U" ";
  for (std::size_t at = 0; at < column.size() && column[at] != '\t';) {
    const auto [code, length] = decode(column, at);
    codes += plain_character(code);
    at += std::max<std::size_t>(length, 1);
  }
  codes += U"\n";
  Hints hints;
  hints.starts_with_list = codes[codes.find_first_not_of(U" '")] == '(';
  for (std::size_t at = 1; at + 1 < codes.size(); ++at) {
    hints.has_equals = hints.has_equals || codes[at] == '=';
    if (is_name_character(codes[at - 1]) || !is_name_character(codes[at + 1])) continue;
    hints.has_mark = hints.has_mark || codes[at] == '?';
    if (codes[at] != '\'' || is_digit(codes[at + 1])) continue;
    std::size_t end = at + 1;
    while (is_name_character(codes[end])) ++end;
    hints.type_variables += codes[end] != '\'' ? 1 : 0;
    hints.has_spaced_type_variable = hints.has_spaced_type_variable || codes[end] == ' ';
  }
  return hints;
}

// The arena has each side once. The middle of a chain is needed twice.
void repeat_shared_sides(const Equations& equations, Problem& problem) {
  std::vector<Term> sides = {0};
  while (sides.size() < equations.sides.size()) sides.push_back(problem.next(sides.back()));
  const Term first = problem.cell_count();
  for (const std::uint32_t left : equations.lefts) {
    problem.add_copy(sides[left]);
    problem.add_copy(sides[left + 1]);
  }
  const std::uint32_t count = problem.cell_count() - first;
  problem.truncate(0, problem.variable_count());
  detail::Cell* cells = detail::Storage::spare_cells(problem, count);
  std::copy(cells + first, cells + first + count, cells);
  detail::Storage::commit(problem, count);
}

}  // namespace

InformalReader::InformalReader(Syntax syntax, VariableList variables)
    : syntax_(syntax),
      variables_(std::move(variables)),
      convention_(syntax == Syntax::automatic ? Syntax::tenua : syntax) {
  if (variables_.is_given() && !has_own_terms(syntax)) convention_ = Syntax::marked;
}

TermReader& InformalReader::reader_for(Syntax convention) {
  const std::size_t index = convention == Syntax::lisp ? 2 : std::size_t{has_own_terms(convention)};
  constexpr std::array makers = {make_text_terms, types::make_term_reader, lisp::make_term_reader};
  if (!readers_[index]) readers_[index] = makers[index](variables_);
  return *readers_[index];
}

void InformalReader::set_convention(Syntax convention) {
  convention_ = convention;
  reader_for(convention).forget_problem();
}

bool InformalReader::ends_in_sign() const {
  const std::uint32_t last = outline_.all().end - 1;
  return outline_.is_text() && outline_.kind(last) == Kind::sign && !has_stop_ &&
         outline_[last] != "?" && outline_[last] != ";" && outline_[last] != "!";
}

// The strict reader takes a tab before an operator for a space. What it could not read that way
// must not pass for a shorter problem.
void InformalReader::refuse_continued_column(std::string_view line) const {
  const std::size_t next = line.find_first_not_of(" \t", outline_.end);
  if (next == std::string_view::npos || !outline_.is_text()) return;
  const bool is_minus = line[next] == '-' && next + 1 < line.size() && line[next + 1] != '\t';
  if (ends_in_sign() || is_minus ||
      std::string_view(",.=+*/^:<>\\").find(line[next]) != std::string_view::npos) {
    throw SyntaxError(outline_.end,
                      "expected the rest of the problem, found a tab; use spaces inside a column, "
                      "and parentheses around a sign that ends it");
  }
}

void InformalReader::read_equations(std::string_view line, Span span, TermReader& reader,
                                    Problem& problem) {
  std::uint32_t turnstile = span.first;
  while (turnstile < span.end && outline_[turnstile] != "|-") turnstile = outline_.after(turnstile);
  DeclarationReader declarations;
  if (turnstile < span.end) {
    Lexer lexer;
    lexer.start(line.substr(0, outline_.source(turnstile)), outline_.source(span.first));
    declarations.read_to_end(lexer);
    span.first = turnstile + 1;
  }
  if (span.empty()) outline_.expected(span.first, "a term");
  find_equations(outline_, span, equations_);
  for (const Span side : equations_.sides) reader.read(side);
  if (equations_.lefts.empty()) {
    outline_.expected(equations_.sides[0].end, "'='",
                      "a problem is two terms with = between them, as in f(x) = f(a)");
  }
  convention_ = reader.finish(has_stop_);
  if (equations_.sides.size() != 2 * equations_.lefts.size()) {
    repeat_shared_sides(equations_, problem);
  }
  problem.finish(static_cast<std::uint32_t>(equations_.lefts.size()));
  problem.set_matching(equations_.is_matching);
  if (declarations.theory().empty()) return;
  if (convention_ != Syntax::marked && outline_.is_text())
    declarations.refuse_variables(convention_);
  declare(problem, declarations.theory(), line, outline_.source(span.first));
}

Reading InformalReader::read_in(Syntax syntax, std::string_view line, std::size_t start,
                                Terms& terms, Problem* problem) {
  terms.clear();
  make_outline(line, start, syntax, Column::problem, outline_);
  Reading reading{outline_.end, {}, false, outline_.warnings};
  Span span = outline_.all();
  if (span.empty()) {
    reading.is_blank = outline_.end == line.size() && outline_.warnings.empty() &&
                       line.find_first_not_of(" \t") >= start;
    if (!reading.is_blank) outline_.expected(0, "a term");
    return reading;
  }
  has_stop_ = drop_stop(outline_, span);
  refuse_continued_column(line);
  if (outline_.is_text() && (outline_.has_marks || variables_.is_given())) syntax = Syntax::marked;
  TermReader& reader = reader_for(syntax);
  reader.forget_problem();
  reader.start(terms, outline_, syntax);
  if (problem != nullptr) {
    read_equations(line, span, reader, *problem);
  } else {
    reader.read(span);
    convention_ = reader.finish(has_stop_);
  }
  // Names between bars may differ in case alone, which an answer beside them would not show.
  const bool has_bars = syntax == Syntax::lisp && outline_.text.find('|') != std::string::npos;
  // The writers of tenua and prolog know no x'.
  const bool needs_marks = outline_.has_primes && syntax != Syntax::marked;
  if (outline_.is_copyable && !has_bars && !needs_marks && !ends_in_sign())
    reading.copyable_as = convention_;
  return reading;
}

// A line is ml or lisp only if it has no other reading. And a line of those that has gone through
// a tool may have come out with marks.
Reading InformalReader::read_from(std::string_view line, std::size_t start, Terms& terms,
                                  Problem* problem) {
  std::exception_ptr first_error;
  std::size_t first_offset = 0;
  // Prolog's parentheses would be needless there.
  static const re2::RE2 lone_variable(R"(^\(\?[\pL\w-]+\))");
  const bool is_list =
      syntax_ == Syntax::automatic &&
      re2::RE2::PartialMatch({line.data() + start, line.size() - start}, lone_variable);
  try {
    return read_in(is_list ? Syntax::lisp : syntax_, line, start, terms, problem);
  } catch (const Refusal&) {
    throw;
  } catch (const SyntaxError& error) {
    first_error = std::current_exception();
    first_offset = error.offset();
  }
  const Hints hints = hints_of(line.substr(start));
  const bool is_lisp =
      hints.has_mark && (hints.starts_with_list || (hints.has_equals && hints.type_variables == 0));
  std::optional<Syntax> other;
  if (syntax_ == Syntax::automatic && hints.type_variables > 0) other = Syntax::ml;
  if (syntax_ == Syntax::automatic && is_lisp) other = Syntax::lisp;
  if (has_own_terms(syntax_) && hints.has_mark) other = Syntax::marked;
  try {
    if (other) return read_in(*other, line, start, terms, problem);
  } catch (const SyntaxError& error) {
    const bool is_meant =
        other == Syntax::ml
            ? hints.type_variables > 1 || hints.has_spaced_type_variable
            : other == Syntax::lisp && hints.starts_with_list && error.offset() > first_offset;
    if (is_meant) throw Refusal(error.offset(), error.what());
  }
  std::rethrow_exception(first_error);
}

Reading InformalReader::read_line(std::string_view line, Terms& terms, Problem* problem) {
  if (is_fence(line)) return {line.size(), {}, true, {}};
  const Starts starts = find_starts(line);
  if (starts.behind_label == 0) return read_from(line, starts.plain, terms, problem);
  const bool is_dash = line[starts.plain] == '-';
  std::optional<SyntaxError> labelled_error;
  try {
    read_from(line, starts.behind_label, terms, problem);
  } catch (const SyntaxError& error) {
    labelled_error = error;
  }
  try {
    Reading reading = read_from(line, starts.plain, terms, problem);
    // In `(a) -1 = x` the label would leave a sign at the start, which no item does.
    if (labelled_error || line[starts.behind_label] == '-' || line[starts.behind_label] == '+') {
      return reading;
    }
    if (is_dash && convention_ == Syntax::marked) return reading;  // as the tools write - ?x
  } catch (const SyntaxError& error) {
    if (labelled_error && labelled_error->offset() < error.offset()) throw;
    return read_from(line, starts.behind_label, terms, problem);
  }
  if (is_dash) {
    throw Refusal(starts.plain,
                  "expected one reading, but '-' could be a bullet or a minus sign; "
                  "leave out the bullet, or the space after the sign");
  }
  throw Refusal(
      starts.plain,
      fmt::format("expected one reading, but '{}' could be an item's label or part of "
                  "the first term; leave out the label, or its parentheses",
                  excerpt(line.substr(starts.plain, starts.behind_label - starts.plain))));
}

Reading InformalReader::read_problem(std::string_view line, Problem& problem) {
  return read_line(line, problem, &problem);
}

Reading InformalReader::read_term(std::string_view line, Terms& terms) {
  return read_line(line, terms, nullptr);
}

// Each binding is two terms in the arena, from `first` on.
void InformalReader::collect_members(const Terms& terms, Term first, AnswerSet& set) const {
  using Form = Bindings::Member::Form;
  for (const Bindings::Member& member : bindings_.members) {
    Answer& answer = set.members.emplace_back();
    answer.reset(Outcome::unified, member.form == Form::triangular);
    for (const auto& pair : member.pairs) {
      if (!terms.is_variable(first)) {
        throw Refusal(outline_.source(pair.first.first),
                      fmt::format("expected a variable to bind, found the symbol {}",
                                  excerpt(terms.spelling(terms.name(first)))));
      }
      answer.bindings.push_back({terms.variable(first), first + 1});
      first = terms.next(first + 1);
    }
    if (member.form == Form::as_needed) answer.triangular = uses_bound_variable(terms, answer);
  }
}

void InformalReader::read_members(std::string_view text, Terms& terms, SlashOrder order,
                                  AnswerSet& set) {
  bindings_.has_slashes = false;
  make_outline(text, 0, convention_, Column::answer, outline_);
  if (outline_.end != text.size()) throw SyntaxError(outline_.end, "expected no tab in an answer");
  find_bindings(outline_, terms, order, bindings_);
  set.reset(bindings_.outcome);
  set.is_complete = bindings_.is_complete;
  const Term first = terms.cell_count();
  const std::uint32_t variables = terms.variable_count();
  try {
    TermReader& reader = reader_for(convention_);
    reader.start(terms, outline_, convention_);
    for (const Bindings::Member& member : bindings_.members) {
      for (const auto& [variable, term] : member.pairs) {
        reader.read(variable);
        reader.read(term);
      }
    }
    reader.finish(false);
    collect_members(terms, first, set);
  } catch (const SyntaxError&) {
    terms.truncate(first, variables);
    throw;
  }
}

void InformalReader::read_answer(std::string_view text, Terms& terms, Answer& answer) {
  AnswerSet set;
  read_members(text, terms, SlashOrder::unsaid, set);
  take_only_member(set, answer);
}

}  // namespace tenua::informal
