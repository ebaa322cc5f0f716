#include "syntax/text/reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::size_t npos = std::string_view::npos;

// Longest first, where one starts another.
constexpr auto arrows = std::to_array<std::string_view>({"<--", "<-", "←", ":=", "=", "->", "↦"});

constexpr std::string_view title_advice = "if this line is a title, start it with #";

bool has_equation_sign(std::string_view line) {
  return line.find('=') != npos || line.find("≟") != npos || line.find("≐") != npos;
}

}  // namespace

Reading TextReader::begin(std::string_view line, Terms& terms) {
  terms.clear();
  parser_.start(terms);
  lexer_.start(line);
  Reading reading;
  reading.end = line.size();
  reading.is_blank = lexer_.token().kind == TokenKind::end;
  if (lexer_.token().is_sign("?-")) lexer_.advance();
  return reading;
}

void TextReader::read_side(Parser::Context context, Reading& reading) {
  parser_.parse(context);
  if (lexer_.token().is(')') && reading.warnings.empty()) {
    reading.warnings.emplace_back(lexer_.token().offset, "ignored a surplus ')'");
  }
  while (lexer_.token().is(')')) lexer_.advance(context.may_end_column);
}

void TextReader::finish(Terms& terms, Reading& reading) {
  const Token& token = lexer_.token();
  const bool has_stop = token.kind == TokenKind::stop;
  if (has_stop) lexer_.advance(true);
  if (token.kind != TokenKind::end) {
    if (has_stop) lexer_.expected("nothing after the full stop", "write one problem a line");
    if (token.is_sign("=") || token.is_sign("<=?"))
      lexer_.expected("',' between equations", "write a = b, b = c");
    if (token.is_sign(";")) {
      lexer_.expected("',' between equations or a tab between columns",
                      "if this is a table, save it with tabs");
    }
    lexer_.expected("',', an operator or the end of the column", "a tab separates columns");
  }
  if (token.follows_tab()) reading.end = token.tab;
  const Looks looks = parser_.evidence().looks(has_stop);
  const std::optional<Syntax> convention =
      syntax_ == Syntax::automatic ? looks.automatic() : syntax_;
  if (!convention) parser_.evidence().refuse_ambiguity(terms);
  convention_ = *convention;
  parser_.build(convention_);
  if (lexer_.is_copyable() && reading.warnings.empty()) {
    reading.copyable_as = looks.automatic_if_same_as(convention_);
  }
}

void TextReader::refuse_missing_sign() const {
  const Token& token = lexer_.token();
  const std::string_view line = lexer_.text();
  if (token.kind == TokenKind::sign && token.spelling.starts_with("<=")) {
    lexer_.expected("'=' or '<=?'", "matching is written pattern <=? subject, with spaces");
  }
  if (token.kind == TokenKind::sign && token.spelling.starts_with('=')) {
    lexer_.expected("'='", "leave a space between '=' and a sign that starts a term");
  }
  if (has_equation_sign(line)) {
    const bool may_be_csv = line.starts_with('"');
    lexer_.expected("'='", may_be_csv ? "if this is a CSV table, save it with tabs" : "");
  }
  std::string advice = "a problem is two terms with = between them, as in f(x) = f(a)";
  if (line.find('(') == npos) advice += fmt::format("; {}", title_advice);
  if (line.starts_with("((")) advice += "; the report's Lisp pairs need --syntax sexp";
  if (line.starts_with("[[") || line.starts_with("{\"")) advice += "; JSON needs --syntax json";
  lexer_.expected("'='", advice);
}

// Returns whether it is the sign of matching.
bool TextReader::read_sign(std::optional<bool> was_matching) {
  const bool is_matching = lexer_.token().is_sign("<=?");
  if (!is_matching && !lexer_.token().is_sign("=")) refuse_missing_sign();
  if (was_matching && *was_matching != is_matching) {
    lexer_.expected(is_matching ? "'='" : "'<=?'", "a problem does not mix the two signs");
  }
  lexer_.advance();
  return is_matching;
}

Reading TextReader::read_problem(std::string_view line, Problem& problem) {
  Reading reading = begin(line, problem);
  if (reading.is_blank) return reading;
  const bool is_declared = has_declarations(line);
  if (is_declared) declarations_.read_to_turnstile(lexer_);
  const std::size_t start = lexer_.token().offset;
  std::optional<bool> is_matching;
  std::uint32_t equations = 0;
  for (;;) {
    read_side({side_priority, false}, reading);
    is_matching = read_sign(is_matching);
    read_side({side_priority, true}, reading);
    ++equations;
    if (!lexer_.token().is(',')) break;
    lexer_.advance();
  }
  finish(problem, reading);
  problem.finish(equations);
  problem.set_matching(*is_matching);
  if (is_declared) {
    declarations_.refuse_variables(convention_);
    declare(problem, declarations_.theory(), line, start);
  }
  return reading;
}

Reading TextReader::read_term(std::string_view line, Terms& terms) {
  Reading reading = begin(line, terms);
  if (reading.is_blank) return reading;
  read_side({side_priority, true}, reading);
  finish(terms, reading);
  return reading;
}

// An arrow is no token: in `x<-(a)` it runs into what follows. So the variable is parsed from the
// text before the arrow, and its term from the text after it.
void TextReader::read_binding() {
  const std::string_view text = lexer_.text();
  const std::size_t start = lexer_.token().offset;
  if (lexer_.token().kind != TokenKind::word) lexer_.expected("a variable");
  binding_offsets_.push_back(start);
  const std::size_t arrow_start = lexer_.skip_layout();
  const auto* arrow = std::find_if(arrows.begin(), arrows.end(), [&](std::string_view one) {
    return text.substr(arrow_start).starts_with(one);
  });
  if (arrow == arrows.end()) throw SyntaxError(arrow_start, "expected '<-' after a variable");
  lexer_.start(text.substr(0, arrow_start), start);
  parser_.parse({0, false});
  lexer_.start(text, arrow_start + arrow->size());
  parser_.parse({argument_priority, false});
}

// Leaves the lexer on the token after the word or the closing bracket.
void TextReader::parse_answer(Terms& terms, Answer& answer) {
  parser_.start(terms);
  const Token& token = lexer_.token();
  const std::optional<Outcome> outcome =
      token.kind == TokenKind::quoted ? std::nullopt : outcome_of_word(token.spelling);
  if (!outcome && !token.is('{') && !token.is('[')) {
    lexer_.expected("an answer: {...}, [...], CLASH, CYCLE or FAIL");
  }
  answer.reset(outcome.value_or(Outcome::unified), token.is('['));
  binding_offsets_.clear();
  lexer_.advance();
  if (!outcome) {
    const char closer = answer.triangular ? ']' : '}';
    while (!token.is(closer)) {
      if (!binding_offsets_.empty()) {
        if (!token.is(',') && !(answer.triangular && token.is_sign(";"))) {
          lexer_.expected(answer.triangular ? "';' or ']'" : "',' or '}'");
        }
        lexer_.advance();
      }
      read_binding();
    }
    lexer_.advance();
  }
}

void TextReader::end_answer() {
  if (lexer_.token().kind == TokenKind::stop) lexer_.advance();
  if (lexer_.token().kind != TokenKind::end) lexer_.expected("the end of the answer");
}

void TextReader::build_answer(Terms& terms, Answer& answer) {
  Term left = terms.cell_count();
  parser_.build(convention_);
  for (const std::size_t offset : binding_offsets_) {
    if (!terms.is_variable(left)) {
      throw SyntaxError(offset, fmt::format("expected a variable on the left of a binding, found "
                                            "the symbol {}",
                                            excerpt(terms.spelling(terms.name(left)))));
    }
    answer.bindings.push_back({terms.variable(left), left + 1});
    left = terms.next(left + 1);
  }
}

void TextReader::read_answer(std::string_view text, Terms& terms, Answer& answer) {
  if (const std::optional<Outcome> outcome = outcome_of_word(text)) return answer.reset(*outcome);
  lexer_.start(text);
  parse_answer(terms, answer);
  end_answer();
  build_answer(terms, answer);
}

void TextReader::read_set(std::string_view text, Problem& problem, AnswerSet& set) {
  lexer_.start(text);
  const Token& token = lexer_.token();
  if (!token.is('{') && !token.is('[')) return Reader::read_set(text, problem, set);
  set.reset(Outcome::unified);
  for (;;) {
    const std::size_t start = token.offset;
    Answer& member = set.members.emplace_back();
    parse_answer(problem, member);
    build_answer(problem, member);
    try {
      nest_sums(problem, member);
    } catch (const SyntaxError& error) {
      throw SyntaxError(start, error.what());
    }
    if (!token.is('|')) break;
    lexer_.advance();
    if (token.is_sign("...")) {
      set.is_complete = false;
      lexer_.advance();
      break;
    }
    if (!token.is('{') && !token.is('[')) lexer_.expected("another member, or '...'");
  }
  end_answer();
}

}  // namespace tenua
