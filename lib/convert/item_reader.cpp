#include "convert/item_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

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

bool has_sign_or_tab(std::string_view text) {
  return text.find('=') != npos || text.find('\t') != npos || text.find("≟") != npos ||
         text.find("≐") != npos;
}

bool starts_as_answer(std::string_view text) {
  return text.starts_with('{') || text.starts_with('[') || outcome_of_word(text);
}

// As in [a, b] or [X|T], and as no triangular answer does.
bool starts_as_list(std::string_view text) {
  if (!text.starts_with('[')) return false;
  const auto* next = std::find_if(text.begin() + 1, text.end(), [](char byte) {
    return byte != ' ' && !is_ascii_name_character(byte);
  });
  if (next == text.end()) return false;
  return std::string_view(",|([+*").find(*next) != npos ||
         (*next == ']' && next != text.begin() + 1);
}

// Runs read(part) on a part of the line, and gives its errors their place in the line.
template <class Read>
void within(std::string_view line, std::string_view part, Read read) {
  try {
    if (!part.empty()) read(part);
  } catch (const AmbiguousAnswer& error) {
    throw AmbiguousAnswer(static_cast<std::size_t>(part.data() - line.data()), error.what());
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

ItemReader::ItemReader(const RecordOptions& options, Kind kind)
    : options_(options),
      kind_(kind),
      record_(options),
      reader_(options),
      convention_(options.variables.is_given() ? reader_.convention() : options.syntax) {}

void ItemReader::set_lenient(bool is_lenient) {
  is_lenient_ = is_lenient;
  record_.set_lenient(is_lenient);
  reader_.set_lenient(is_lenient);
}

// A lone set is the last resort, so that a plain answer stays one, with its reason for failing.
Item* ItemReader::read(std::string_view line, LineContext* context) {
  context_ = context;
  expects_set_ = false;
  try {
    return read_line(line) ? &item_ : nullptr;
  } catch (const SyntaxError& error) {
    const bool may_be_answer = kind_ == Kind::automatic || kind_ == Kind::answer;
    if (!may_be_answer || is_settled_ || !is_like_set(line, options_.syntax)) throw;
    expects_set_ = true;
    try {
      read_as(Kind::answer, line);
      return &item_;
    } catch (const AmbiguousAnswer&) {
      throw;
    } catch (const SyntaxError& as_set) {
      if (is_settled_ || as_set.offset() > error.offset()) throw;
    }
    throw;
  }
}

bool ItemReader::read_line(std::string_view line) {
  is_settled_ = false;
  item_.terms = &terms_;
  item_.has_answer = false;
  item_.answer_offset = 0;
  item_.tags = {};
  item_.lenient_convention.reset();
  set_lenient(true);
  if (options_.syntax == Syntax::json) {
    if (const std::optional<JsonRecord> record = split_json_record(line)) {
      read_json_record(*record, line);
      return true;
    }
  }
  // A spreadsheet's quotes come off only if a problem is inside: "abc" is a term of its own.
  if (kind_ != Kind::term && line.starts_with('"') && unquote_columns(line, text_)) {
    try {
      set_lenient(kind_ == Kind::problem || text_.view().find('\t') != npos);
      if (read_as(Kind::problem, text_.view())) return true;
    } catch (const SyntaxError&) {
      if (kind_ == Kind::problem || is_settled_) throw;
    }
    set_lenient(true);
  }
  Kind kind = kind_;
  if (kind == Kind::automatic && options_.syntax == Syntax::sexp) kind = kind_of_sexp(line);
  if (kind == Kind::automatic && options_.syntax == Syntax::json) kind = kind_of_json(line);
  return kind == Kind::automatic ? read_any_text(line) : read_as(kind, line);
}

bool ItemReader::read_as(Kind kind, std::string_view line) {
  item_.kind = kind;
  if (kind == Kind::term) return read_term(line);
  if (kind == Kind::problem) return read_record(line);
  within(line, trimmed(line), [&](std::string_view text) { read_answer(text); });
  return true;
}

// A line that is some kind of thing to the strict reader stays that: `unify(a, b)` is a term.
bool ItemReader::read_any_text(std::string_view line) {
  if (convention_ == Syntax::marked || has_own_terms(convention_)) return read_any_kind(line);
  try {
    set_lenient(false);
    return read_any_kind(line);
  } catch (const SyntaxError&) {
    set_lenient(true);
    is_settled_ = false;
  }
  return read_any_kind(line);
}

// Failing as an answer first would take longer than all the rest.
bool ItemReader::try_as_problem(std::string_view line) {
  try {
    return read_as(Kind::problem, line);
  } catch (const SyntaxError&) {
    if (is_settled_) throw;
    return false;
  }
}

// The kinds that the text could be, likeliest first. One that it cannot be is left `automatic`.
std::array<Kind, 3> ItemReader::possible_kinds(std::string_view text) const {
  const bool may_be_answer =
      is_lenient_ ? is_like_answer(text, options_.syntax) : starts_as_answer(text);
  const Kind answer = may_be_answer ? Kind::answer : Kind::automatic;
  // (a, b) and ((f ?x) (g ?y)) could be problems, but nothing else shows that they are.
  if (is_lenient_ && is_one_group(text, options_.syntax))
    return {answer, Kind::term, Kind::problem};
  const bool may_be_problem = is_lenient_ || has_sign_or_tab(text);
  return {answer, may_be_problem ? Kind::problem : Kind::automatic, Kind::term};
}

// Tries each kind that the line could be. If none fits, the one that got furthest was meant. But
// a term that stops at an equals sign is a problem's left side, wherever that problem's fault lies.
bool ItemReader::read_any_kind(std::string_view line) {
  const std::string_view text = trimmed(line);
  const std::array<Kind, 3> kinds = possible_kinds(text);
  if (!is_lenient_ && kinds[1] == Kind::problem && starts_as_list(text) && try_as_problem(line))
    return true;
  std::optional<SyntaxError> furthest;
  std::optional<SyntaxError> as_problem;
  for (const Kind kind : kinds) {
    if (kind == Kind::automatic) continue;
    try {
      return read_as(kind, line);
    } catch (const AmbiguousAnswer&) {
      throw;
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
  const Reading reading = reader_.read_term(line, terms_);
  if (reading.is_blank) return false;
  if (!trimmed(line.substr(reading.end)).empty()) {
    throw SyntaxError(reading.end, "expected nothing after a lone term, found another column");
  }
  terms_.finish();
  if (!reader_.was_strict()) item_.lenient_convention = reader_.convention();
  for (const SyntaxError& warning : reading.warnings) {
    if (context_ != nullptr) context_->warn(warning);
  }
  return true;
}

bool ItemReader::read_record(std::string_view line) {
  if (!record_.read(line, context_)) return false;
  is_settled_ = true;
  record_.set_lenient(true);
  item_.lenient_convention = record_.lenient_convention();
  item_.terms = &record_.problem();
  item_.has_set() ? record_.read_answer(item_.set) : record_.read_answer(item_.answer);
  item_.answer_offset = record_.answer_offset();
  item_.has_answer = record_.answer_offset() < line.size();
  item_.tags = record_.tags();
  return true;
}

void ItemReader::read_answer(std::string_view text) {
  if (convention_ == Syntax::sexp || convention_ == Syntax::json) {
    read_answer_in(std::nullopt, text);
  } else if (convention_ != Syntax::automatic) {
    read_answer_in(convention_, text);
  } else if (!is_lenient_ || !read_marked_answer(text)) {
    read_answer_in_its_convention(text);
  }
  item_.has_answer = true;
}

void ItemReader::read_answer_in(std::optional<Syntax> convention, std::string_view text) {
  if (convention) reader_.set_convention(*convention);
  terms_.clear();
  terms_.add_copy(terms_.add_constant(terms_.intern("a")));
  if (expects_set_ || (options_.syntax == Syntax::json && is_like_set(text, options_.syntax))) {
    read_lone_set(text);
  } else {
    reader_.read_answer(text, static_cast<Terms&>(terms_), item_.answer);
    terms_.finish();
  }
  item_.lenient_convention = reader_.was_strict() ? std::nullopt : convention;
}

void ItemReader::read_lone_set(std::string_view text) {
  terms_.finish();
  terms_.set_matching(true);
  reader_.read_set(text, terms_, item_.set);
  // The stand-in problem is no evidence for either order.
  if (reader_.has_slashes() && options_.slash == SlashOrder::unsaid) {
    throw AmbiguousAnswer(
        0, "expected --slash var/term or --slash term/var for a lone set with slashes");
  }
  terms_.finish();
  terms_.set_matching(true);
}

// ?x and 'a show their convention themselves.
bool ItemReader::read_marked_answer(std::string_view text) {
  for (const Syntax convention : {Syntax::marked, Syntax::ml, Syntax::lisp}) {
    try {
      read_answer_in(convention, text);
    } catch (const AmbiguousAnswer&) {
      throw;
    } catch (const SyntaxError&) {
      continue;
    }
    for (Variable variable = 0; variable < terms_.variable_count(); ++variable) {
      if (terms_.spelling(terms_.variable_name(variable))[0] != '_') return true;
    }
  }
  return false;
}

// With no problem to follow, an answer is in the one convention that can read it. If both can, it
// must not have variables of both.
void ItemReader::read_answer_in_its_convention(std::string_view text) {
  std::optional<SyntaxError> tenua_error;
  std::string small;
  try {
    read_answer_in(Syntax::tenua, text);
    small = first_variable(terms_, false);
  } catch (const AmbiguousAnswer&) {
    throw;
  } catch (const SyntaxError& error) {
    tenua_error = error;
  }
  std::string capital;
  try {
    read_answer_in(Syntax::prolog, text);
    capital = first_variable(terms_, true);
  } catch (const AmbiguousAnswer&) {
    throw;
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
  if (!tenua_error && capital.empty()) read_answer_in(Syntax::tenua, text);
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
    reader_.read_problem(value, terms_);
    if (options_.matches) terms_.set_matching(true);
    if (terms_.declarations().empty()) declare(terms_, options_.theory);
    item_.kind = Kind::problem;
    item_.answer.reset(Outcome::unasked);
    item_.set.reset(Outcome::unasked);
  });
  within(line, record.answer, [&](std::string_view value) {
    if (record.problem.empty()) {
      read_as(Kind::answer, value);
    } else if (item_.has_set()) {
      reader_.read_set(value, terms_, item_.set);
    } else {
      reader_.read_answer(value, terms_, item_.answer);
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
