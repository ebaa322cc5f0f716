#include "convert/item_reader.hpp"

#include <fmt/format.h>

#include "convert/kinds.hpp"
#include "stream/spreadsheet.hpp"
#include "syntax/json/scanner.hpp"
#include "syntax/unicode.hpp"

namespace tenua::convert {
namespace {

constexpr std::size_t npos = std::string_view::npos;

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

bool starts_with_equals(std::string_view text) {
  return text.starts_with('=') || text.starts_with("≟") || text.starts_with("≐");
}

// Runs read(part) on a part of the line, and gives its errors their place in the line.
template <class Read>
void within(std::string_view line, std::string_view part, Read read) {
  try {
    if (!part.empty()) read(part);
  } catch (const SyntaxError& error) {
    throw SyntaxError(static_cast<std::size_t>(part.data() - line.data()) + error.offset(),
                      error.what());
  }
}

// The name of the first variable that starts with a capital, or with a small letter, if any does.
std::string first_variable(const Terms& terms, bool is_capitalised) {
  for (Variable variable = 0; variable < terms.variable_count(); ++variable) {
    const std::string_view name = terms.spelling(terms.variable_name(variable));
    if (name[0] != '_' && is_capital(decode(name, 0).code) == is_capitalised) {
      return std::string(name);
    }
  }
  return {};
}

}  // namespace

ItemReader::ItemReader(RecordOptions options, Kind kind)
    : syntax_(options.syntax),
      kind_(kind),
      record_(options),
      reader_(notation(syntax_).make_reader()),
      tenua_reader_(notation(Syntax::tenua).make_reader()),
      prolog_reader_(notation(Syntax::prolog).make_reader()) {}

Item* ItemReader::read(std::string_view line, LineContext* context) {
  context_ = context;
  is_settled_ = false;
  item_.terms = &terms_;
  item_.has_answer = false;
  item_.answer_offset = 0;
  item_.tags = {};
  if (syntax_ == Syntax::json) {
    if (const std::optional<JsonRecord> record = split_json_record(line)) {
      read_json_record(*record, line);
      return &item_;
    }
  }
  // A spreadsheet's quotes come off only if a problem is inside: "abc" is a term of its own.
  if (kind_ != Kind::term && line.starts_with('"') && unquote_columns(line, text_)) {
    try {
      if (read_as(Kind::problem, text_.view())) return &item_;
    } catch (const SyntaxError&) {
      if (kind_ == Kind::problem || is_settled_) throw;
    }
  }
  Kind kind = kind_;
  if (kind == Kind::automatic && syntax_ == Syntax::sexp) kind = kind_of_sexp(line);
  if (kind == Kind::automatic && syntax_ == Syntax::json) kind = kind_of_json(line);
  return (kind == Kind::automatic ? read_any_text(line) : read_as(kind, line)) ? &item_ : nullptr;
}

bool ItemReader::read_as(Kind kind, std::string_view line) {
  item_.kind = kind;
  if (kind == Kind::term) return read_term(line);
  if (kind == Kind::problem) return read_record(line);
  within(line, trimmed(line), [&](std::string_view text) { read_answer(text); });
  return true;
}

// Tries each kind that the line could be. If none fits, the one that got furthest was meant. But
// a term that stops at an equals sign is a problem's left side, wherever that problem's fault lies.
bool ItemReader::read_any_text(std::string_view line) {
  const std::string_view text = trimmed(line);
  const bool may_be_answer = text.find_first_of("{[") == 0 || outcome_of_word(text);
  const bool may_be_problem =
      text.find_first_of("=\t") != npos || text.find("≟") != npos || text.find("≐") != npos;
  std::optional<SyntaxError> furthest;
  std::optional<SyntaxError> as_problem;
  for (const Kind kind : {Kind::answer, Kind::problem, Kind::term}) {
    if ((kind == Kind::answer && !may_be_answer) || (kind == Kind::problem && !may_be_problem)) {
      continue;
    }
    try {
      return read_as(kind, line);
    } catch (const SyntaxError& error) {
      if (!furthest || error.offset() > furthest->offset()) furthest = error;
      if (is_settled_) throw;
      if (kind == Kind::problem) as_problem = error;
      if (kind == Kind::term && as_problem &&
          starts_with_equals(line.substr(std::min(error.offset(), line.size())))) {
        furthest = as_problem;
      }
    }
  }
  throw SyntaxError(*furthest);
}

bool ItemReader::read_term(std::string_view line) {
  const Reading reading = reader_->read_term(line, terms_);
  if (reading.is_blank) return false;
  if (!trimmed(line.substr(reading.end)).empty()) {
    throw SyntaxError(reading.end, "expected nothing after a lone term, found another column");
  }
  terms_.finish();
  for (const SyntaxError& warning : reading.warnings) {
    if (context_ != nullptr) context_->warn(warning);
  }
  return true;
}

bool ItemReader::read_record(std::string_view line) {
  if (!record_.read(line, context_)) return false;
  is_settled_ = true;
  record_.read_answer(item_.answer);
  item_.terms = &record_.problem();
  item_.answer_offset = record_.answer_offset();
  item_.has_answer = record_.answer_offset() < line.size();
  item_.tags = record_.tags();
  return true;
}

void ItemReader::read_answer(std::string_view text) {
  if (syntax_ == Syntax::automatic) {
    read_answer_in_its_convention(text);
  } else {
    read_answer_with(*reader_, text);
  }
  item_.has_answer = true;
}

void ItemReader::read_answer_with(Reader& reader, std::string_view text) {
  terms_.clear();
  terms_.add_copy(terms_.add_constant(terms_.intern("a")));
  reader.read_answer(text, terms_, item_.answer);
  terms_.finish();
}

// With no problem to follow, an answer is in the one convention that can read it. If both can, it
// must not have variables of both.
void ItemReader::read_answer_in_its_convention(std::string_view text) {
  std::optional<SyntaxError> tenua_error;
  std::string small;
  try {
    read_answer_with(*tenua_reader_, text);
    small = first_variable(terms_, false);
  } catch (const SyntaxError& error) {
    tenua_error = error;
  }
  std::string capital;
  try {
    read_answer_with(*prolog_reader_, text);
    capital = first_variable(terms_, true);
  } catch (const SyntaxError& error) {
    if (tenua_error)
      throw SyntaxError(error.offset() > tenua_error->offset() ? error : *tenua_error);
  }
  if (!small.empty() && !capital.empty()) {
    is_settled_ = true;
    throw SyntaxError(0, fmt::format("expected one convention for variables, but this answer is "
                                     "ambiguous: '{}' suggests Prolog's, and '{}' tenua's; say "
                                     "--syntax prolog or --syntax tenua",
                                     excerpt(capital), excerpt(small)));
  }
  if (!tenua_error && capital.empty()) read_answer_with(*tenua_reader_, text);
}

void ItemReader::read_json_record(const JsonRecord& record, std::string_view line) {
  text_.clear();
  within(line, record.comment, [&](std::string_view value) {
    json::Scanner scanner;
    scanner.start(value);
    const std::string& comment = scanner.string();
    text_ << (comment.starts_with('#') ? "" : "# ") << printable(comment);
    item_.kind = Kind::comment;
    item_.comment = text_.view();
  });
  within(line, record.term, [&](std::string_view value) { read_as(Kind::term, value); });
  within(line, record.problem, [&](std::string_view value) {
    reader_->read_problem(value, terms_);
    item_.kind = Kind::problem;
    item_.answer.reset(Outcome::unasked);
  });
  within(line, record.answer, [&](std::string_view value) {
    if (record.problem.empty()) {
      read_as(Kind::answer, value);
    } else {
      reader_->read_answer(value, terms_, item_.answer);
    }
    item_.has_answer = true;
    item_.answer_offset = static_cast<std::size_t>(value.data() - line.data());
  });
  within(line, record.tags, [&](std::string_view value) {
    read_json_tags(value, text_);
    item_.tags = text_.view();
  });
}

}  // namespace tenua::convert
