#include "syntax/prefix_builder.hpp"

#include "syntax/literals.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"
#include "tenua/error.hpp"

namespace tenua {
namespace {

bool starts_with_quote(std::string_view text) {
  return text.starts_with('\'') || text.starts_with('"');
}

}  // namespace

std::string spelling_of_name(std::string_view name, std::size_t offset) {
  if (name == nil_spelling) return std::string(name);
  if (!starts_with_quote(name)) return atom_spelling(name);
  std::size_t end = 0;
  std::string characters;
  try {
    characters = read_quoted(name, end);
  } catch (const SyntaxError& error) {
    throw SyntaxError(offset, error.what());
  }
  if (end != name.size()) {
    throw SyntaxError(offset, "expected a name that starts with a quote to end with its partner");
  }
  return name[0] == '"' ? string_spelling(characters) : atom_spelling(characters);
}

std::string name_of_spelling(std::string_view spelling) {
  if (!spelling.starts_with('\'')) return std::string(spelling);
  std::size_t end = 0;
  std::string characters = read_quoted(spelling, end);
  const bool is_plain = !starts_with_quote(characters) && characters != nil_spelling &&
                        is_printable(characters) && characters.find('\t') == std::string::npos;
  return is_plain ? characters : std::string(spelling);
}

void write_enclosed(std::string_view characters, char mark, Text& out, std::string_view guarded) {
  out << mark;
  if (!characters.empty() && guarded.find(characters[0]) != std::string_view::npos) out << '\\';
  for (const char byte : characters) {
    if (byte == mark || byte == '\\') out << '\\';
    out << byte;
  }
  out << mark;
}

void PrefixBuilder::start(Terms& terms) {
  terms_ = &terms;
  names_.follow(terms);
  open_.clear();
  unnamed_.clear();
}

void PrefixBuilder::count_argument() {
  if (!open_.empty()) ++open_.back().arity;
}

Variable PrefixBuilder::variable(Name name) {
  if (terms_->spelling(name) != "_") return terms_->variable_named(name);
  // Until finish(), it holds its number under a name that is not UTF-8, so nobody can type it.
  const std::string stand_in = '\xFF' + std::to_string(terms_->variable_count());
  return unnamed_.emplace_back(terms_->variable_named(terms_->intern(stand_in)));
}

void PrefixBuilder::add_variable(Name name) {
  count_argument();
  terms_->add_variable(variable(name));
}

void PrefixBuilder::add_constant(Name name) {
  count_argument();
  terms_->add_constant(name);
}

void PrefixBuilder::open(Name name, std::size_t offset) {
  count_argument();
  open_.push_back({terms_->open(0), name, 0, static_cast<std::uint32_t>(offset)});
}

void PrefixBuilder::close() {
  const Open last = open_.back();
  open_.pop_back();
  const std::string_view spelling = terms_->spelling(last.name);
  if (last.arity > 0 && !spelling.empty() && spelling[0] <= '9' &&
      (is_number(spelling) || spelling.starts_with('"'))) {
    throw SyntaxError(last.offset, "expected a function symbol, found " + excerpt(spelling) +
                                       ", which can have no arguments");
  }
  terms_->close(last.term, terms_->symbol(last.name, last.arity));
}

void PrefixBuilder::finish() {
  std::uint64_t serial = 0;
  for (const Variable variable : unnamed_) {
    std::string name;
    do {
      name = "_" + std::to_string(++serial);
    } while (terms_->has_variable(name));
    terms_->rename(variable, terms_->intern(name));
  }
}

}  // namespace tenua
