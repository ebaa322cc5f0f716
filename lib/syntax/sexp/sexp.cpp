#include "syntax/sexp/sexp.hpp"

#include <cstring>

#include "syntax/convention.hpp"
#include "syntax/flat_walk.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

using sexp::Kind;

constexpr std::string_view triangular_mark = "TRIANGULAR";
constexpr std::string_view theory_mark = ":THEORY";
constexpr std::string_view match_mark = ":MATCH";
constexpr std::string_view more_mark = ":MORE";
constexpr std::string_view theory_advice = "a theory is as in :THEORY ((C K) (ACU + 0))";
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

bool is_at_problem_keyword(const sexp::Scanner& scanner) {
  if (!scanner.at_name(theory_mark) && !scanner.at_name(match_mark)) return false;
  sexp::Scanner ahead = scanner;
  ahead.advance();
  return ahead.at(Kind::open);
}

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

std::string SexpReader::read_declared_name() {
  const sexp::Token& token = scanner_.token();
  if (is_variable(token) || (!scanner_.at(Kind::name) && !scanner_.at(Kind::literal))) {
    scanner_.expected("a symbol", theory_advice);
  }
  std::string name = spelling(token);
  scanner_.advance();
  return name;
}

Theory SexpReader::read_theory() {
  const auto pass = [&](Kind kind) {
    if (!scanner_.at(kind)) scanner_.expected(kind == Kind::open ? "'('" : "')'", theory_advice);
    scanner_.advance();
  };
  Theory theory;
  scanner_.advance();
  pass(Kind::open);
  while (!scanner_.at(Kind::close)) {
    pass(Kind::open);
    const std::size_t offset = scanner_.token().offset;
    const std::optional<Laws> laws = laws_of_name(scanner_.token().text);
    if (!scanner_.at(Kind::name) || !laws) scanner_.expected("C, A, AC or ACU", theory_advice);
    scanner_.advance();
    SpeltDeclaration declaration{*laws, read_declared_name()};
    if (laws == Laws::acu) declaration.unit = read_declared_name();
    pass(Kind::close);
    add_declaration(theory, declaration, offset);
  }
  scanner_.advance();
  return theory;
}

Reading SexpReader::read_problem(std::string_view line, Problem& problem) {
  Reading reading = begin(line, problem);
  if (reading.is_blank) return reading;
  const Theory theory = scanner_.at_name(theory_mark) ? read_theory() : Theory();
  const bool is_matching = scanner_.at_name(match_mark);
  if (is_matching) scanner_.advance();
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
  problem.set_matching(is_matching);
  if (!theory.empty()) declare(problem, theory);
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

void SexpReader::read_one_answer(Terms& terms, Answer& answer) {
  builder_.start(terms);
  atoms_.follow(terms);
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
  builder_.finish();
}

void SexpReader::read_answer(std::string_view text, Terms& terms, Answer& answer) {
  scanner_.start(text);
  read_one_answer(terms, answer);
  if (scanner_.token().offset != text.size()) scanner_.expected("the end of the answer");
}

void SexpReader::read_set(std::string_view text, Problem& problem, AnswerSet& set) {
  const auto is_at_member = [&] { return scanner_.at(Kind::open) || scanner_.at_name("NIL"); };
  scanner_.start(text);
  if (!is_at_member()) return Reader::read_set(text, problem, set);
  set.reset(Outcome::unified);
  while (is_at_member()) {
    read_one_answer(problem, set.members.emplace_back());
    nest_sums(problem, set.members.back());
  }
  set.is_complete = !scanner_.at_name(more_mark);
  if (!set.is_complete) scanner_.advance();
  if (scanner_.token().offset != text.size()) {
    scanner_.expected(set.is_complete ? "another association list, or :MORE"
                                      : "the end of the set");
  }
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

void SexpWriter::write(const Problem& problem, Term term, bool is_tail, Text& out) {
  if (problem.declarations().empty()) {
    return write(static_cast<const Terms&>(problem), term, is_tail, out);
  }
  const auto enter = [&](Term cell) {
    if (cell != term) out << ' ';
    if (problem.size(cell) > 1 && !(is_tail && cell == term)) out << '(';
    const std::string_view name = problem.spelling(problem.name(cell));
    problem.is_variable(cell) ? sexp::write_variable(name, out) : sexp::write_symbol(name, out);
  };
  std::vector<Term> open;
  walk_flat(problem, term, open, enter, [&] { out << ')'; });
}

void SexpWriter::write_term(const Terms& terms, Term term, Text& out) {
  write(terms, term, false, out);
}

void SexpWriter::write_problem(const Problem& problem, Text& out) {
  for (const Declaration& one : problem.declarations()) {
    if (&one == problem.declarations().data()) out << theory_mark << " (";
    sexp::write_symbol(laws_name(one.laws), out << '(');
    sexp::write_symbol(problem.spelling(one.symbol), out << ' ');
    if (one.laws == Laws::acu) sexp::write_symbol(problem.spelling(one.unit), out << ' ');
    out << (&one == &problem.declarations().back() ? ")) " : ") ");
  }
  if (problem.is_matching()) out << match_mark << ' ';
  std::string_view opener = "(";
  for (const auto& [left, right] : problem.equations()) {
    write(problem, left, false, out << opener);
    write(problem, right, false, out << ' ');
    out << ')';
    opener = " (";
  }
}

void SexpWriter::write_answer(const Terms& terms, const Answer& answer, Text& out) {
  write_bindings(terms, answer, out);
}

void SexpWriter::write_member(const Problem& problem, const Answer& member, bool is_first,
                              Text& out) {
  write_bindings(problem, member, is_first ? out : out << ' ');
}

void SexpWriter::end_set(bool is_complete, Text& out) {
  if (!is_complete) out << ' ' << more_mark;
}

template <class Arena>
void SexpWriter::write_bindings(const Arena& terms, const Answer& answer, Text& out) {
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
