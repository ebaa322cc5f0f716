#include "convert/maude_writer.hpp"

#include <fmt/format.h>

#include "syntax/informal/marks.hpp"
#include "syntax/prefix_builder.hpp"
#include "syntax/spelling.hpp"
#include "term/theory.hpp"

namespace tenua::convert {
namespace {

// `underscore` is what stands for that character, or NUL to escape it.
void write_escaped(std::string_view name, char underscore, Text& out) {
  for (const char byte : name) {
    const auto code = static_cast<unsigned char>(byte);
    const bool is_letter = (code | 0x20U) >= 'a' && (code | 0x20U) <= 'z';
    if (is_letter || (byte >= '0' && byte <= '9') || code >= 0x80) {
      out << byte;
    } else if (byte == '_' && underscore != '\0') {
      out << underscore;
    } else {
      out << fmt::format("${:02X}", code);
    }
  }
}

// In an operator's name, Maude takes _ for the place of an argument. A hyphen stands in for it, but
// not at the start, where three would open a comment.
void write_operator(const Terms& terms, Name name, Text& out) {
  const std::string_view spelling = terms.spelling(name);
  if (name == tuple_name) {
    out << "$tuple";
  } else if (spelling == cons_spelling || spelling == nil_spelling) {
    out << (spelling == cons_spelling ? "$cons" : "$nil");
  } else if (is_number(spelling) ||
             (spelling.size() == 1 && spelling.find_first_of("+-*/^&@~<>") == 0)) {
    out << spelling;
  } else {
    write_escaped(spelling, is_word(spelling) && spelling[0] != '_' ? '-' : '\0', out);
  }
}

}  // namespace

void MaudeWriter::write_module(const Problem& problem, Text& out) {
  declared_.clear();
  const auto opens = [&](Name name, std::uint32_t arity) {
    if (!declared_.emplace(name, arity).second) return false;
    write_operator(problem, name, out << "op ");
    out << " : ";
    for (std::uint32_t argument = 0; argument < arity; ++argument) out << "S ";
    out << "-> S ";
    return true;
  };
  out << "fmod TENUA is sort S . ";
  for (const auto& [laws, symbol, unit] : problem.declarations()) {
    if (laws == Laws::acu && opens(unit, 0)) out << ". ";
    opens(symbol, 2);
    out << (laws == Laws::c ? "[comm" : "[assoc");
    if (is_associative(laws) && is_commutative(laws)) out << " comm";
    if (laws == Laws::acu) write_operator(problem, unit, out << " id: ");
    out << "] . ";
  }
  for (Term cell = 0; cell < problem.own_cells(); ++cell) {
    if (problem.is_variable(cell)) continue;
    if (problem.name(cell) == tuple_name && !problem.is_matching()) continue;
    if (opens(problem.name(cell), problem.arity(cell))) out << ". ";
  }
  out << "endfm ";
}

void MaudeWriter::write_term(const Problem& problem, Term term, Text& out) {
  const auto enter = [&](Term cell) {
    if (cell != term && problem.size(cell - 1) == 1) out << ", ";
    if (problem.is_variable(cell)) {
      write_escaped(problem.spelling(problem.name(cell)), '_', out);
      out << ":S";
      return;
    }
    write_operator(problem, problem.name(cell), out);
    if (problem.size(cell) > 1) out << '(';
  };
  walk_prefix(problem, term, ends_, enter, [&] { out << ')'; });
}

void MaudeWriter::write(const Item& item, Text& out) {
  if (item.kind == Kind::comment) {
    out << "*** " << item.comment << '\n';  // its # keeps a ( from opening a longer comment
    return;
  }
  if (item.kind != Kind::problem) {
    throw SyntaxError(
        0, "expected a problem, since Maude has nothing to do with a lone term or answer");
  }
  Problem& problem = *item.terms;
  if (item.lenient_convention) remove_marks(problem);
  write_module(problem, out);
  if (problem.is_matching()) {  // which takes only one equation
    write_term(problem, problem.left(), out << "match ");
    write_term(problem, problem.right(), out << " <=? ");
  } else {
    std::string_view opener = "unify ";
    for (const auto& [left, right] : problem.equations()) {
      write_term(problem, left, out << std::exchange(opener, " /\\ "));
      write_term(problem, right, out << " =? ");
    }
  }
  out << " .\n";
}

}  // namespace tenua::convert
