#include <array>
#include <string>

#include "check/checker.hpp"
#include "external/detection.hpp"
#include "external/sentinel.hpp"
#include "stream/record.hpp"
#include "syntax/unicode.hpp"
#include "targets.hpp"

namespace tenua::fuzz {
namespace {

constexpr auto asked_problems = std::to_array<std::string_view>({
    "f(x, a) = f(g(y), z)",  // is sent as it is
    "f(x, a, _1) = f(g(y), z, 'x')",
    "[X|Rest] = [1, Y], Z = Y",
    "f(x, y) <=? f(y, g(z))",
    "acu(+, 0), c(k) |- k(x + y, a) = k(z, a + b)",
    "a(p) |- p(x, y) <=? p(a, b, c)",
});

// The record that is written must get the verdict that the reply has.
void check_answer(Record& record, Answer& answer) {
  Text written;
  written << record.problem_text() << '\t';
  record.writer().write_answer(record.problem(), answer, written);
  require(is_printable(written.view()), "a record is printable", written.view());
  const Verdict verdict = Checker().judge(record.problem(), answer);
  record.read(written.view());
  record.read_answer(answer);
  require(verdict == Checker().judge(record.problem(), answer), "same verdict", written.view());
}

// The record that is written must read back as the same set.
void check_set(Record& record, const AnswerSet& set) {
  const auto text_of = [&](const AnswerSet& members) {
    Text text;
    text << record.problem_text() << '\t';
    record.writer().write_set(record.problem(), members, text);
    return text.str();
  };
  const std::string written = text_of(set);
  require(is_printable(written), "a record is printable", written);
  AnswerSet read_back;
  record.read(written);
  record.read_answer(read_back);
  require(text_of(read_back) == written, "same set", written);
}

void try_reply(std::string_view line, std::string_view problem, const ProgramOptions& options) {
  Record record;
  record.read(problem);
  record.problem_text();
  if (!request_refusal(options.syntax, record.problem()).empty()) return;
  Translator translator(options);
  translator.request(record.problem());
  Question question{&record.problem()};
  try {
    translator.read_reply(line, question);
  } catch (const SyntaxError& error) {
    return require(error.offset() <= line.size(), "an error lies in the line", error.what());
  }
  try {
    Sentinel(options, record.problem(), options.has_bare_sentinel).read(line);
  } catch (const SyntaxError& error) {
    require(error.offset() <= line.size(), "an error lies in the line", error.what());
  }
  if (record.problem().is_syntactic()) return check_answer(record, question.answer);
  check_set(record, question.set);
}

}  // namespace

void replies(std::string_view input) {
  Text line;
  line << input.substr(0, input.find('\n'));
  ProgramOptions options;
  options.literals = input.size() % 2 == 1;
  options.has_bare_sentinel = input.size() % 3 == 1;
  for (const Syntax syntax : request_syntaxes()) {
    options.syntax = syntax;
    for (const std::string_view problem : asked_problems) try_reply(line.view(), problem, options);
  }
}

}  // namespace tenua::fuzz
