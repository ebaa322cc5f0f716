#include "syntax/sexp/sexp.hpp"

#include <cstring>

#include "syntax/convention.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

using sexp::Kind;

constexpr std::string_view triangular_mark = "TRIANGULAR";
constexpr std::string_view pair_advice = "a problem is a list of two terms, as in ((F X) (F A))";
constexpr std::string_view binding_advice = "a binding is written (X . A) or (Y F Z)";

std::string variable_name(const sexp::Token& token) {
  return normalized(sexp::swap_case(token.text));
}

std::string spelling(const sexp::Token& token) {
  return token.kind == Kind::literal ? token.text
                                     : spelling_of_name(sexp::swap_case(token.text), token.offset);
}

bool is_fit_variable(std::string_view name) {
  return is_word(name) && name != "_" && is_tenua_variable(look_of(name)) &&
         sexp::lower_case(name) == name;
}

}  // namespace

bool SexpReader::is_variable(const sexp::Token& token) const {
  if (token.kind != Kind::name) return false;
  if (!variables_.is_given()) return sexp::names_variable(token.text);
  return variables_.has(token.text) || variables_.has(variable_name(token)) ||
         (token.text.find_first_of("_?") == 0 && sexp::names_variable(token.text));
}

// The scanner is at a name or a literal.
SexpReader::Atom SexpReader::atom() {
  const sexp::Token& token = scanner_.token();
  const std::uint64_t key = token.kind == Kind::name ? short_key(token.text) : 0;
  if (const Atom* known = atoms_.find(key)) return *known;
  const bool names_variable = is_variable(token);
  return atoms_.keep(key, {builder_.intern(names_variable ? variable_name(token) : spelling(token)),
                           names_variable});
}

// The scanner is at what follows a '('.
void SexpReader::read_head() {
  const sexp::Token& token = scanner_.token();
  if (scanner_.at(Kind::close)) return builder_.open("nil", token.offset);
  if (!scanner_.at(Kind::name) && !scanner_.at(Kind::literal)) {
    scanner_.expected("a function symbol");
  }
  const Atom head = atom();
  if (head.is_variable) {
    scanner_.expected("a function symbol",
                      "that is a variable; the symbol of that name is written as in |'x'|");
  }
  builder_.open(head.name, token.offset);
  scanner_.advance();
}

// Reads on until no term is open, which takes one token at least.
void SexpReader::read_one() {
  do {
    if (scanner_.at(Kind::open)) {
      scanner_.advance();
      read_head();
      continue;
    }
    if (scanner_.at(Kind::name) || scanner_.at(Kind::literal)) {
      const Atom leaf = atom();
      leaf.is_variable ? builder_.add_variable(leaf.name) : builder_.add_constant(leaf.name);
    } else if (scanner_.at(Kind::close) && builder_.depth() > 0) {
      builder_.close();
    } else {
      scanner_.expected(builder_.depth() > 0 ? "a term or ')'" : "a term");
    }
    scanner_.advance();
  } while (builder_.depth() > 0);
}

// Reads the rest of a list, with its ')', as one term.
void SexpReader::read_rest() {
  if (scanner_.at(Kind::dot)) {
    scanner_.advance();
    read_one();
    if (!scanner_.at(Kind::close)) scanner_.expected("')'", binding_advice);
    return scanner_.advance();
  }
  if (scanner_.at(Kind::open) || is_variable(scanner_.token())) {
    scanner_.expected("'.' or a function symbol", binding_advice);
  }
  read_head();
  read_one();
}

Reading SexpReader::begin(std::string_view line, Terms& terms) {
  terms.clear();
  builder_.start(terms);
  atoms_.follow(terms);
  scanner_.start(line);
  Reading reading;
  reading.end = line.size();
  reading.is_blank = scanner_.at(Kind::end);
  return reading;
}

void SexpReader::skip_surplus(Reading& reading) {
  if (scanner_.at(Kind::close) && reading.warnings.empty()) {
    reading.warnings.emplace_back(scanner_.token().offset, "ignored a surplus ')'");
  }
  while (scanner_.at(Kind::close)) scanner_.advance();
}

void SexpReader::finish(Reading& reading) {
  skip_surplus(reading);
  if (!scanner_.at(Kind::end))
    scanner_.expected("the end of the column", "a tab separates columns");
  reading.end = scanner_.token().offset;
  builder_.finish();
}

Reading SexpReader::read_problem(std::string_view line, Problem& problem) {
  Reading reading = begin(line, problem);
  if (reading.is_blank) return reading;
  std::uint32_t equations = 0;
  do {
    if (!scanner_.at(Kind::open)) scanner_.expected("'('", pair_advice);
    scanner_.advance();
    for (int side = 0; side < 2; ++side) {
      if (scanner_.at(Kind::close) || scanner_.at(Kind::dot))
        scanner_.expected("a term", pair_advice);
      read_one();
    }
    if (!scanner_.at(Kind::close)) scanner_.expected("')'", pair_advice);
    scanner_.advance();
    ++equations;
  } while (scanner_.at(Kind::open));
  finish(reading);
  problem.finish(equations);
  return reading;
}

Reading SexpReader::read_term(std::string_view line, Terms& terms) {
  Reading reading = begin(line, terms);
  if (reading.is_blank) return reading;
  read_one();
  finish(reading);
  return reading;
}

void SexpReader::read_binding(const Terms& terms, Answer& answer) {
  if (!scanner_.at(Kind::open)) scanner_.expected("a binding or ')'", binding_advice);
  scanner_.advance();
  if (!is_variable(scanner_.token())) scanner_.expected("a variable on the left of a binding");
  answer.bindings.push_back(
      {builder_.variable(variable_name(scanner_.token())), terms.cell_count()});
  scanner_.advance();
  read_rest();
}

void SexpReader::read_answer(std::string_view text, Terms& terms, Answer& answer) {
  builder_.start(terms);
  atoms_.follow(terms);
  scanner_.start(text);
  answer.reset(Outcome::unified);
  if (scanner_.at(Kind::open)) {
    scanner_.advance();
    answer.triangular = scanner_.at_name(triangular_mark);
    if (answer.triangular) scanner_.advance();
    while (!scanner_.at(Kind::close)) read_binding(terms, answer);
  } else if (!scanner_.at_name("NIL")) {
    const std::optional<Outcome> outcome = outcome_of_word(scanner_.token().text);
    if (!outcome) scanner_.expected("an answer: an association list, NIL, CLASH, CYCLE or FAIL");
    answer.reset(*outcome);
  }
  scanner_.advance();
  if (scanner_.token().offset != text.size()) scanner_.expected("the end of the answer");
  builder_.finish();
}

void SexpWriter::name_variables(Terms& terms) {
  rename_unfit_variables(terms, is_fit_variable, [](std::string_view name, std::uint64_t attempt) {
    if (attempt == 0) {
      const std::string small =
          normalized(sexp::lower_case(name.substr(name.starts_with('?') ? 1 : 0)));
      for (const std::string& candidate : {small, "_" + small}) {
        if (is_fit_variable(candidate)) return candidate;
      }
    }
    return "x" + std::to_string(attempt + 1);
  });
}

// A tail continues a list that is already open, and closes it.
void SexpWriter::write(const Terms& terms, Term term, bool is_tail, Text& out) {
  const std::size_t start = out.size();
  prefix_.write_any(terms, term, out, [&](Term cell, Text& piece) {
    const std::string_view name = terms.spelling(terms.name(cell));
    if (terms.is_variable(cell)) return sexp::write_variable(name, piece);
    if (terms.size(cell) == 1) return sexp::write_symbol(name, piece);
    sexp::write_symbol(name, piece << '(');
    piece << ' ';
  });
  if (!is_tail || terms.size(term) == 1) return;
  std::memmove(out.data() + start, out.data() + start + 1, out.size() - start - 1);
  out.resize(out.size() - 1);
}

void SexpWriter::write_term(const Terms& terms, Term term, Text& out) {
  write(terms, term, false, out);
}

void SexpWriter::write_problem(const Problem& problem, Text& out) {
  if (!problem.is_syntactic()) {
    throw SyntaxError(0, "expected a problem without declarations or <=?, which sexp cannot say");
  }
  std::string_view opener = "(";
  for (const auto& [left, right] : problem.equations()) {
    write_term(problem, left, out << opener);
    write_term(problem, right, out << ' ');
    out << ')';
    opener = " (";
  }
}

void SexpWriter::write_answer(const Terms& terms, const Answer& answer, Text& out) {
  if (answer.outcome != Outcome::unified) {
    out << outcome_word(answer.outcome);
    return;
  }
  if (answer.bindings.empty() && !answer.triangular) {
    out << "NIL";
    return;
  }
  out << '(' << (answer.triangular ? triangular_mark : "");
  std::string_view opener = answer.triangular ? " (" : "(";
  for (const auto& [variable, term] : answer.bindings) {
    sexp::write_variable(terms.spelling(terms.variable_name(variable)), out << opener);
    const bool is_leaf = terms.size(term) == 1;
    write(terms, term, true, out << (is_leaf ? " . " : " "));
    if (is_leaf) out << ')';
    opener = " (";
  }
  out << ')';
}

}  // namespace tenua
