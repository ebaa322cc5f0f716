#include "syntax/json/json.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "syntax/literals.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::string_view pair_advice =
    R"(a problem is an array of two terms, as in [["f","x"],["f",["a"]]])";

struct Word {
  Outcome outcome;
  std::string_view key;
  std::string_view value;
};
constexpr auto words = std::to_array<Word>({
    {Outcome::clash, "fail", R"("clash")"},
    {Outcome::cycle, "fail", R"("cycle")"},
    {Outcome::fail, "fail", "true"},
    {Outcome::timeout, "no_answer", R"("timeout")"},
    {Outcome::limit, "no_answer", R"("limit")"},
    {Outcome::crash, "no_answer", R"("crash")"},
    {Outcome::garbled, "no_answer", R"("garbled")"},
});

// The spelling of the number that the text starts with. Throws SyntaxError.
std::string number_spelling(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  std::size_t offset = is_negative ? 1 : 0;
  const std::string spelling = read_number(text, offset);
  return is_negative && spelling != "0" ? "-" + spelling : spelling;
}

// A name is a number only if it is that number's one spelling: "1", but not "01".
bool names_number(std::string_view name) {
  try {
    return is_number(name) && number_spelling(name) == name;
  } catch (const SyntaxError&) {
    return false;
  }
}

std::string variable_name(std::string_view characters, std::size_t offset) {
  if (characters.empty()) throw SyntaxError(offset, "expected a variable's name, found \"\"");
  return normalized(characters);
}

}  // namespace

std::string JsonReader::read_symbol() {
  const std::size_t offset = scanner_.offset();
  if (!scanner_.at_number()) {
    const std::string& name = scanner_.string("a symbol's name, as a string");
    return names_number(name) ? name : spelling_of_name(name, offset);
  }
  const std::string_view number = scanner_.number();
  try {
    return number_spelling(number);
  } catch (const SyntaxError& error) {
    throw SyntaxError(offset, error.what());
  }
}

void JsonReader::read_one() {
  do {
    const std::size_t offset = scanner_.offset();
    if (scanner_.take("[")) {
      const std::string_view word = scanner_.take_word();
      word.empty() ? builder_.open(read_symbol(), offset) : builder_.open(word, offset);
    } else if (const std::string_view word = scanner_.take_word(); !word.empty()) {
      builder_.add_variable(word);
    } else if (scanner_.at_number()) {
      builder_.add_constant(read_symbol());
    } else {
      builder_.add_variable(variable_name(scanner_.string("a term: a string or an array"), offset));
    }
    while (builder_.depth() > 0 && !scanner_.take(",")) {
      if (!scanner_.take("]")) scanner_.expected("',' or ']'");
      builder_.close();
    }
  } while (builder_.depth() > 0);
}

void JsonReader::read_pair() {
  scanner_.expect("[", pair_advice);
  read_one();
  scanner_.expect(",", pair_advice);
  read_one();
  scanner_.expect("]", pair_advice);
}

Reading JsonReader::begin(std::string_view line, Terms& terms) {
  terms.clear();
  builder_.start(terms);
  scanner_.start(line);
  Reading reading;
  reading.end = line.size();
  reading.is_blank = scanner_.at_end();
  return reading;
}

void JsonReader::finish(Reading& reading) {
  reading.end = scanner_.end_of_column();
  builder_.finish();
}

Reading JsonReader::read_problem(std::string_view line, Problem& problem) {
  Reading reading = begin(line, problem);
  if (reading.is_blank) return reading;
  theory_.clear();
  is_matching_ = false;
  std::uint32_t equations = 1;
  if (scanner_.peek() == '{') {
    equations = read_problem_object();
  } else {
    read_pair();
  }
  finish(reading);
  problem.finish(equations);
  problem.set_matching(is_matching_);
  if (!theory_.empty()) declare(problem, theory_);
  return reading;
}

Reading JsonReader::read_term(std::string_view line, Terms& terms) {
  Reading reading = begin(line, terms);
  if (reading.is_blank) return reading;
  read_one();
  finish(reading);
  return reading;
}

void JsonReader::read_ns() {
  if (scanner_.take("null")) return;
  const std::size_t offset = scanner_.offset();
  const std::string_view number = scanner_.at_number() ? scanner_.number() : "";
  double value = -1;
  std::from_chars(number.data(), number.data() + number.size(), value);
  if (value < 0 || value >= 0x1p63) throw SyntaxError(offset, "expected a number of nanoseconds");
  ns_ = static_cast<std::uint64_t>(std::llround(value));
}

void JsonReader::read_binding(std::string_view name, std::size_t offset, const Terms& terms,
                              Answer& answer) {
  answer.bindings.push_back({builder_.variable(variable_name(name, offset)), terms.cell_count()});
  read_one();
}

Outcome JsonReader::read_word(std::string_view key) {
  if (key == "fail" && scanner_.take("true")) return Outcome::fail;
  json::Scanner at_value = scanner_;
  const std::string value = scanner_.peek() == '"' ? '"' + scanner_.string() + '"' : "";
  for (const Word& word : words) {
    if (word.key == key && word.value == value) return word.outcome;
  }
  at_value.expected(key == "fail" ? R"("clash", "cycle" or true)"
                                  : R"("timeout", "limit", "crash" or "garbled")");
}

// Returns the outcome, if the member gives one.
std::optional<Outcome> JsonReader::read_member(std::string_view key, const Terms& terms,
                                               Answer& answer) {
  if (key == "ns") {
    read_ns();
    return std::nullopt;
  }
  if (key == "complete" && scanner_.take("false")) {
    is_complete_ = false;
    return std::nullopt;
  }
  // Many JSON writers give every field of a record, with null or false for those that are unused.
  if (scanner_.take("null") || scanner_.take("false")) return std::nullopt;
  if (key == "unifiers") return read_unifiers(terms);
  if (key == "mgu" || key == "bindings") {
    answer.triangular = key == "bindings";
    scanner_.object([&](const std::string& name, std::size_t offset) {
      read_binding(name, offset, terms, answer);
    });
    return Outcome::unified;
  }
  if (key == "fail" || key == "no_answer") return read_word(key);
  scanner_.skip_value();
  return std::nullopt;
}

void JsonReader::read_answer(std::string_view text, Terms& terms, Answer& answer) {
  read_answer_object(text, terms, answer);
  if (members_.size() > 1) {
    throw SyntaxError(0, "expected one unifier, as the problem has no declarations, found several");
  }
  if (!members_.empty()) answer = members_[0];
}

void JsonReader::read_answer_object(std::string_view text, Terms& terms, Answer& answer) {
  constexpr std::string_view wanted = R"(an answer: an object with "mgu", "bindings" or "fail")";
  ns_.reset();
  members_.clear();
  is_complete_ = true;
  if (const std::optional<Outcome> outcome = outcome_of_word(text)) return answer.reset(*outcome);
  builder_.start(terms);
  scanner_.start(text);
  answer.reset(Outcome::unasked);
  if (!scanner_.take("null")) {
    if (scanner_.peek() != '{') scanner_.expected(wanted);
    scanner_.object([&](const std::string& key, std::size_t offset) {
      const std::optional<Outcome> outcome = read_member(key, terms, answer);
      if (outcome && answer.outcome != Outcome::unasked) {
        throw SyntaxError(offset, "expected one answer, found a second");
      }
      answer.outcome = outcome.value_or(answer.outcome);
    });
    if (answer.outcome == Outcome::unasked) {
      scanner_.start(text);
      scanner_.expected(wanted);
    }
  }
  if (!scanner_.at_end()) scanner_.expected("the end of the answer");
  builder_.finish();
}

void JsonWriter::write_symbol(std::string_view spelling, Text& out) {
  if (!spelling.starts_with('\'')) return json::write_string(spelling, out);
  const std::string name = name_of_spelling(spelling);
  json::write_string(names_number(name) ? spelling : name, out);
}

void JsonWriter::write_term(const Terms& terms, Term term, Text& out) {
  prefix_.write_any(terms, term, out, [&](Term cell, Text& piece) {
    const std::string_view name = terms.spelling(terms.name(cell));
    if (terms.is_variable(cell)) return json::write_string(name, piece);
    write_symbol(name, piece << '[');
    piece << (terms.size(cell) == 1 ? ']' : ',');
  });
}

void JsonWriter::write_problem(const Problem& problem, Text& out) {
  if (!problem.is_syntactic() || problem.equation_count() > 1) {
    return write_problem_object(problem, out);
  }
  write_term(problem, problem.left(), out << '[');
  write_term(problem, problem.right(), out << ',');
  out << ']';
}

void JsonWriter::write_answer(const Terms& terms, const Answer& answer, Text& out) {
  if (answer.outcome == Outcome::unasked) out << "null";
  for (const Word& word : words) {
    if (word.outcome == answer.outcome) out << "{\"" << word.key << "\":" << word.value << '}';
  }
  if (answer.outcome != Outcome::unified) return;
  out << (answer.triangular ? R"({"bindings":{)" : R"({"mgu":{)");
  std::string_view separator;
  for (const auto& [variable, term] : answer.bindings) {
    json::write_string(terms.spelling(terms.variable_name(variable)), out << separator);
    write_term(terms, term, out << ':');
    separator = ",";
  }
  out << "}}";
}

}  // namespace tenua
