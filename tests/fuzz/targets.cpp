#include "targets.hpp"

#include <array>

#include "check/checker.hpp"
#include "external/translator.hpp"
#include "generate/options.hpp"
#include "generate/signature.hpp"
#include "generate/sizes.hpp"
#include "generate/tptp/reader.hpp"
#include "stream/record.hpp"
#include "syntax/unicode.hpp"

namespace tenua::fuzz {
namespace {

// Whatever a program replies, the record that is written must get the verdict that the reply has.
void replies(std::string_view input) {
  Text line;
  line << input.substr(0, input.find('\n'));
  for (const Syntax syntax : {Syntax::tenua, Syntax::prolog, Syntax::sexp, Syntax::json}) {
    Record record;
    record.read(input.size() % 2 == 0 ? "f(x, a, _1) = f(g(y), z, 'x')"
                                      : "[X|Rest] = [1, Y], Z = Y");
    ProgramOptions options;
    options.syntax = syntax;
    Translator translator(options);
    translator.request(record.problem());
    Question question{&record.problem()};
    const Answer& answer = question.answer;
    try {
      translator.read_reply(line.view(), question);
    } catch (const SyntaxError&) {
      continue;
    }
    Text written;
    written << record.problem_text() << '\t';
    record.writer().name_variables(record.problem());
    record.writer().write_answer(record.problem(), answer, written);
    require(is_printable(written.view()), "a record is printable", written.view());
    const Verdict verdict = Checker().judge(record.problem(), answer);
    record.read(written.view());
    record.read_answer(answer);
    require(verdict == Checker().judge(record.problem(), answer), "same verdict", written.view());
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
    {"replies", replies},
    {"tptp", tptp_problems},
    {"states", states},
    {"tallies", tallies},
    {"options", option_values},
});

}  // namespace

std::span<const Target> targets() { return table; }

}  // namespace tenua::fuzz
