// Terms, problems and answers in each notation: whatever is read can be written in any other, also
// wrapped, and reads back the same; and converting an answer keeps its verdict.
#include "convert/item_reader.hpp"
#include "convert/item_writer.hpp"
#include "convert/maude_writer.hpp"
#include "convert/reshaper.hpp"
#include "convert/wrapper.hpp"
#include "stream/joiner.hpp"
#include "syntax/flat_walk.hpp"
#include "syntax/unicode.hpp"
#include "targets.hpp"

namespace tenua::fuzz {
namespace {

using convert::Item;
using convert::ItemReader;
using convert::ItemWriter;
using convert::Kind;

// Sums are written flat, so how they were nested is no part of it.
void describe_term(const Problem& terms, Term term, std::string& text) {
  const auto enter = [&](Term cell) {
    text += ' ';
    text += terms.is_variable(cell) ? "?" + std::to_string(terms.variable(cell))
                                    : std::string(terms.spelling(terms.name(cell)));
    if (terms.size(cell) > 1) text += '(';
  };
  std::vector<Term> open;
  walk_flat(terms, term, open, enter, [&] { text += ')'; });
}

// The terms of an item, without the names of its variables. No writer has a hand in it.
std::string essence(const Item& item) {
  std::string text = std::to_string(static_cast<int>(item.kind));
  if (item.kind == Kind::comment) return text.append(item.comment);
  describe_term(*item.terms, 0, text);
  if (item.kind == Kind::problem) {
    describe_term(*item.terms, item.terms->right(), text += item.terms->is_matching() ? '<' : '=');
    for (const auto& [laws, symbol, unit] : theory_of(*item.terms)) {
      text.append(laws_name(laws)).append(" ").append(symbol).append(" ").append(unit);
    }
  }
  AnswerSet set = item.set;
  if (!item.has_set()) assign_answer(set, item.answer);
  if (!item.has_answer || set.outcome == Outcome::unasked) return text;
  text.append(outcome_word(set.outcome)).append(set.is_complete ? "" : "...");
  for (const Answer& member : set.members) {
    text += member.triangular && !member.bindings.empty() ? '[' : '{';
    for (const auto& [variable, term] : member.bindings) {
      describe_term(*item.terms, term, text += ";" + std::to_string(variable));
    }
  }
  return text;
}

// As --multiline would hand it to a tool.
std::string wrapped_and_joined(std::string_view line, Syntax syntax, std::size_t width) {
  Text wrapped;
  convert::Wrapper(syntax, width).wrap(line, wrapped);
  Joiner joiner(syntax);
  for (std::string_view rest = wrapped.view(); !rest.empty();) {
    const std::string_view part = rest.substr(0, rest.find('\n'));
    const bool is_joined = !joiner.is_complete() && joiner.is_continued_by(part);
    require(joiner.text().empty() || is_joined, "wrapped lines belong together", wrapped.view());
    require(part.find_first_of("#%") != part.find_first_not_of(' '), "no comment", wrapped.view());
    joiner.add(part);
    rest.remove_prefix(part.size() + 1);
  }
  require(!joiner.is_continued_by("a"), "a wrapped line ends", wrapped.view());
  return std::string(joiner.text());
}

void try_round_trip(Item& item, Syntax to, std::size_t width) {
  const std::string wanted = essence(item);
  const std::string line(ItemWriter(to).write(item));
  require(is_printable(line), "output has no control characters", line);
  if (item.kind == Kind::comment) return;
  const bool is_text = to != Syntax::sexp && to != Syntax::json && !has_own_terms(to);
  ItemReader reader({is_text ? Syntax::automatic : to, false, false}, Kind::automatic);
  try {
    const std::string joined = wrapped_and_joined(line, to, width);
    const Item* back = reader.read(joined, nullptr);
    require(back != nullptr, "output is no comment", line);
    require_same(wanted, essence(*back), "output reads back the same: " + joined);
  } catch (const SyntaxError& error) {
    require(false, error.what(), line);
  }
}

void try_reshaping(Item& item, Form form) {
  constexpr std::uint64_t max_bytes = 1U << 16U;
  convert::Reshaper reshaper(max_bytes);
  const Verdict before = Checker().judge(*item.terms, item.answer);
  reshaper.convert(item, form);
  require_same(verdict_name(before), verdict_name(Checker().judge(*item.terms, item.answer)),
               "a form keeps the verdict");
  try {
    reshaper.apply(item);
  } catch (const SyntaxError&) {
    require(before == Verdict::cyclic || before == Verdict::malformed, "an answer can be applied");
  }
}

}  // namespace

// The input's length picks the notation to write and the width, so that seeds are plain lines.
void terms(std::string_view input) {
  input = input.substr(0, input.find('\n'));
  for (const Notation& from : notations()) {
    ItemReader reader({from.syntax, false, false}, Kind::automatic);
    Item* item = nullptr;
    try {
      item = reader.read(input, nullptr);
    } catch (const SyntaxError& error) {
      require(error.offset() <= input.size(), "an error lies in the line", error.what());
    }
    if (item == nullptr) continue;
    for (std::size_t turn = 0; turn < notations().size(); ++turn) {
      const Syntax to = notations()[(input.size() + turn) % notations().size()].syntax;
      if (to == Syntax::lisp) continue;  // it makes lists of terms
      try_round_trip(*item, to, input.size() % 2 == 0 ? 0 : input.size() % 23);
    }
    if (item->kind != Kind::problem) continue;
    Text for_maude;
    convert::MaudeWriter().write(*item, for_maude);
    require(for_maude.view().find('\n') + 1 == for_maude.size(), "Maude gets one line", input);
    if (!item->has_set()) try_reshaping(*item, static_cast<Form>(input.size() % 3));
  }
}

}  // namespace tenua::fuzz
