// Whole files of records, from bytes on, and the tuned reader against the general one.
#include <array>

#include "stream/decoder.hpp"
#include "stream/io_error.hpp"
#include "stream/record.hpp"
#include "syntax/unicode.hpp"
#include "targets.hpp"

namespace tenua::fuzz {
namespace {

void describe(const Terms& terms, Term term, Text& out) {
  for (Term cell = term; cell != terms.next(term); ++cell) {
    out << ' ' << (terms.is_variable(cell) ? terms.variable(cell) : terms.size(cell));
    out << (terms.is_variable(cell) ? "?" : terms.spelling(terms.name(cell)));
  }
}

std::string shape_of(const Problem& problem) {
  Text text;
  describe(problem, problem.left(), text);
  describe(problem, problem.right(), text);
  return text.str();
}

// All that a tool can learn of a line, or the error.
std::string findings(Record& record, std::string_view line) {
  Text text;
  try {
    if (!record.read(line)) return {};
    text << shape_of(record.problem()) << '|' << record.answer_text() << '|' << record.tags();
    for (const Tag& tag : record.tag_list()) text << '|' << tag.key << '|' << tag.value;
    Answer answer;
    record.read_answer(answer);
    for (const Binding& binding : answer.bindings) {
      describe(record.problem(), binding.term, text << '|' << binding.variable);
    }
    text << '|' << record.problem_text() << '|';
    record.writer().write_answer(record.problem(), answer, text);
  } catch (const SyntaxError& error) {
    text << '|' << std::uint64_t{error.offset()} << error.what();
  }
  return text.str();
}

// Requires that column 1, as a filter would pass it on, means the same to the next filter.
class Proofreader final : public LineWorker, public Listener {
 public:
  explicit Proofreader(Syntax syntax) : record_({syntax}) {}

  void process(std::string_view line, LineContext& context) override {
    if (!record_.read(line, &context)) return;
    const std::string column(record_.problem_text());
    require(is_printable(column) && is_printable(record_.tags()), "output is printable", column);
    try {
      require(next_.read(column + "\t?\t" + std::string(record_.tags())), "no comment", column);
    } catch (const SyntaxError& error) {
      require(false, error.what(), column);
    }
    require_same(shape_of(record_.problem()), shape_of(next_.problem()), column);
    require_same(record_.tags(), next_.tags(), "tags read back the same");
  }
  void bad_line(const Place& place, std::string_view message) override {
    require(place.line > 0 && place.offset <= place.text.size(), "an error has a place", message);
  }
  void warning(const Place& place, std::string_view message) override { bad_line(place, message); }
  void bad_file(std::string_view /*message*/) override {}

 private:
  Record record_;
  Record next_;
};

std::string decoded(std::string_view bytes, std::size_t piece) {
  Decoder decoder("file");
  Text text;
  try {
    for (std::size_t offset = 0; offset < bytes.size(); offset += piece) {
      const std::size_t start = text.size();
      decoder.decode(text << bytes.substr(offset, piece), start, false);
    }
    decoder.decode(text, text.size(), true);
  } catch (const IoError&) {
    return {};
  }
  return text.str();
}

}  // namespace

void records(std::string_view input) {
  const std::string whole = decoded(input, input.size());
  const std::string pieced = decoded(input, 1 + input.size() % 7);
  // Binary data, and UTF-16 with no byte-order mark, are guessed from what has arrived.
  const bool is_guess = whole.empty() || pieced.empty() ||
                        (input.find('\0') != std::string_view::npos &&
                         !input.starts_with("\xff\xfe") && !input.starts_with("\xfe\xff"));
  if (!is_guess) require_same(whole, pieced, "pieces decode as the whole");
  constexpr std::size_t max_line = 200;
  for (const bool multiline : {false, true}) {
    LineOptions options;
    options.sources = {{"", std::string(input)}};
    options.syntax = notations()[input.size() % notations().size()].syntax;
    options.multiline = multiline;
    options.max_line = max_line;
    options.passes_comments = false;
    Proofreader proofreader(options.syntax);
    Output output;
    process_lines(options, std::array<LineWorker*, 1>{&proofreader}, output, proofreader);
  }
}

// The readers last from line to line, as the tuned one remembers names.
void tuned(std::string_view input) {
  for (const Syntax syntax : {Syntax::automatic, Syntax::tenua, Syntax::prolog}) {
    Record quick({syntax, false, true});
    Record general({syntax, false, false});
    for (std::string_view rest = input; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      require_same(findings(general, line), findings(quick, line), line);
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
  }
}

}  // namespace tenua::fuzz
