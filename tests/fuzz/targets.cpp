#include "targets.hpp"

#include <array>

#include "generate/options.hpp"
#include "generate/signature.hpp"
#include "generate/sizes.hpp"
#include "generate/tptp/eraser.hpp"
#include "generate/tptp/laws.hpp"
#include "generate/tptp/reader.hpp"
#include "stream/record.hpp"

namespace tenua::fuzz {
namespace {

// What goes to E can be read again, and has its statements on the same lines.
void erase_types(std::string_view input) {
  tptp::ClauseSet clauses;
  tptp::Eraser eraser;
  std::ptrdiff_t lines = 1;
  tptp::Reader reader(input, clauses);
  while (const auto statement = reader.next()) {
    if (statement->is == tptp::Statement::Is::include) continue;
    eraser.add(statement->text);
    lines += 1 + std::ranges::count(statement->text, '\n');
  }
  const std::string text = eraser.text();
  require(std::ranges::count(text, '\n') == lines, "a statement keeps its lines", text);
  try {
    tptp::read_text(text, clauses);
  } catch (const SyntaxError& error) {
    require(false, error.what(), text);
  }
}

void tptp_problems(std::string_view input) {
  tptp::ClauseSet clauses;
  try {
    tptp::read_text(input, clauses);
  } catch (const SyntaxError& error) {
    return require(error.offset() <= input.size(), "an error lies in the text", error.what());
  }
  for (const tptp::Literal& literal : clauses.literals) {
    require(literal.atom + clauses.nodes.at(literal.atom).size <= clauses.nodes.size() &&
                literal.clause < clauses.clause_names.size(),
            "a literal lies in its set");
  }
  erase_types(input);
  tptp::find_laws(clauses, true);
  Record record;
  for (const std::string& token : clauses.tokens) {
    try {
      record.read("f(" + token + ") = X");
    } catch (const SyntaxError& error) {
      require(false, error.what(), token);
    }
    require(record.problem().variable_count() == 1, "a symbol is no variable", token);
  }
}

template <auto parse>
void option_value(std::string_view input) {
  try {
    parse(input);
  } catch (const std::invalid_argument& error) {
    require(*error.what() != '\0', "a refusal has a message");
  }
}

void option_values(std::string_view input) {
  option_value<Sizes::parse>(input);
  option_value<parse_signature>(input);
}

constexpr auto table = std::to_array<Target>({
    {"terms", terms},
    {"records", records},
    {"tuned", tuned},
    {"sets", sets},
    {"lenient", lenient_forms},
    {"ml", ml_types},
    {"haskell", haskell_types},
    {"lisp", lisp_lists},
    {"replies", replies},
    {"tptp", tptp_problems},
    {"states", states},
    {"tallies", tallies},
    {"options", option_values},
});

}  // namespace

std::span<const Target> targets() { return table; }

}  // namespace tenua::fuzz
