#include "syntax/notation.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "syntax/informal/reader.hpp"
#include "syntax/json/json.hpp"
#include "syntax/lisp/writer.hpp"
#include "syntax/sexp/sexp.hpp"
#include "syntax/text/reader.hpp"
#include "syntax/text/writer.hpp"

namespace tenua {
namespace {

template <Syntax syntax>
std::unique_ptr<Reader> make_text_reader() {
  return std::make_unique<TextReader>(syntax);
}

template <Syntax syntax>
std::unique_ptr<Writer> make_text_writer() {
  return std::make_unique<TextWriter>(syntax);
}

template <Syntax syntax>
std::unique_ptr<Reader> make_informal_reader() {
  return std::make_unique<informal::InformalReader>(syntax);
}

template <class Interface, class Implementation>
std::unique_ptr<Interface> make() {
  return std::make_unique<Implementation>();
}

constexpr auto table = std::to_array<Notation>({
    {"auto", Syntax::automatic, make_text_reader<Syntax::automatic>, nullptr},
    {"tenua", Syntax::tenua, make_text_reader<Syntax::tenua>, make_text_writer<Syntax::tenua>},
    {"prolog", Syntax::prolog, make_text_reader<Syntax::prolog>, make_text_writer<Syntax::prolog>},
    {"sexp", Syntax::sexp, make<Reader, SexpReader>, make<Writer, SexpWriter>},
    {"json", Syntax::json, make<Reader, JsonReader>, make<Writer, JsonWriter>},
    {"ml", Syntax::ml, make_informal_reader<Syntax::ml>, make_text_writer<Syntax::ml>},
    {"haskell", Syntax::haskell, make_informal_reader<Syntax::haskell>,
     make_text_writer<Syntax::haskell>},
    {"lisp", Syntax::lisp, make_informal_reader<Syntax::lisp>, lisp::make_writer},
});

// In the order of Outcome.
constexpr auto words = std::to_array<std::string_view>(
    {"", "CLASH", "CYCLE", "FAIL", "TIMEOUT", "LIMIT", "CRASH", "GARBLED", "?"});

}  // namespace

std::span<const Notation> notations() { return table; }

const Notation& notation(Syntax syntax) {
  for (const Notation& one : table) {
    if (one.syntax == syntax) return one;
  }
  throw std::logic_error("a syntax is missing from the table of notations");
}

const Notation* find_notation(std::string_view name) {
  for (const Notation& one : table) {
    if (one.name == name) return &one;
  }
  return nullptr;
}

std::string_view outcome_word(Outcome outcome) { return words[static_cast<std::size_t>(outcome)]; }

std::optional<Outcome> outcome_of_word(std::string_view word) {
  const auto* found = std::find(words.begin() + 1, words.end(), word);
  if (found == words.end()) return std::nullopt;
  return static_cast<Outcome>(found - words.begin());
}

}  // namespace tenua
