#include "convert/item_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "convert/kinds.hpp"
#include "syntax/convention.hpp"
#include "syntax/dot/dot.hpp"
#include "syntax/informal/marks.hpp"
#include "syntax/json/scanner.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/text/declarations.hpp"
#include "syntax/unicode.hpp"

namespace tenua::convert {
namespace {

// X would do for tenua's convention, but `auto` takes it as a sign of Prolog's.
void make_variables_small(Terms& terms) {
  const auto is_fit = [](std::string_view name) {
    const Look look = look_of(name);
    return is_word(name) && name != "_" && (look == Look::small_uz || look == Look::underscore);
  };
  rename_unfit_variables(terms, is_fit, [](std::string_view name, std::uint64_t attempt) {
    if (attempt > 0 || !is_word(name)) return "_" + std::to_string(attempt + 1);
    return look_of(name) == Look::capital_uz ? sexp::lower_case(name) : "_" + std::string(name);
  });
}

}  // namespace

ItemWriter::ItemWriter(Syntax syntax)
    : syntax_(syntax),
      proofreader_(
          {.syntax = has_own_terms(syntax) ? syntax : Syntax::automatic, .is_tuned = false},
          Kind::automatic) {
  if (syntax == Syntax::sexp || syntax == Syntax::json || has_own_terms(syntax)) {
    other_writer_ = notation(syntax).make_writer();
  }
}

Writer& ItemWriter::name_variables(Item& item) {
  Problem& terms = *item.terms;
  if (item.lenient_convention && syntax_ == Syntax::automatic) {
    text_writer_.set_convention(settle_or_mark(terms));
    return text_writer_;
  }
  if (item.lenient_convention && syntax_ != Syntax::json && !has_own_terms(syntax_)) {
    remove_marks(terms);
  }
  if (other_writer_) {
    if (syntax_ != Syntax::sexp ||
        plain_variables_.settle(terms, Syntax::automatic) != Syntax::tenua)
      other_writer_->name_variables(terms);
    return *other_writer_;
  }
  if (const std::optional<Syntax> plain = plain_variables_.settle(terms, syntax_)) {
    text_writer_.set_convention(*plain);
    return text_writer_;
  }
  if (syntax_ == Syntax::tenua) make_variables_small(terms);
  if (syntax_ == Syntax::prolog) name_variables_for(Syntax::prolog, terms);
  const Syntax settled = settle_convention(terms);
  text_writer_.set_convention(syntax_ == Syntax::prolog ? syntax_ : settled);
  return text_writer_;
}

std::string_view ItemWriter::write(Item& item) {
  line_.clear();
  if (item.kind == Kind::comment) {
    if (syntax_ != Syntax::json) return item.comment;
    json::write_string(item.comment, line_ << R"({"comment":)");
    return (line_ << '}').view();
  }
  Writer& writer = name_variables(item);
  if (item.kind == Kind::answer) {
    write_answer(item);
    // Alone on its line, [] would be read as the type of lists.
    if (has_own_terms(syntax_) && line_.view() == "[]") return "{}";
  } else if (syntax_ == Syntax::json) {
    write_json(item, writer);
  } else if (item.kind == Kind::term) {
    write_term(*item.terms, writer);
  } else {
    write_columns(item, writer);
  }
  return line_.view();
}

void ItemWriter::write_answer(const Item& item) {
  const Problem& terms = *item.terms;
  Writer& writer = other_writer_ ? *other_writer_ : text_writer_;
  if (!item.has_set()) {
    if (!other_writer_ && item.answer.outcome == Outcome::unified)
      return write_bindings(terms, item.answer);
    return writer.write_answer(terms, item.answer, line_);
  }
  if (other_writer_ || item.set.members.empty()) return writer.write_set(terms, item.set, line_);
  std::string_view separator;
  for (const Answer& member : item.set.members) {
    line_ << std::exchange(separator, " | ");
    write_bindings(terms, member);
  }
  writer.end_set(item.set.is_complete, line_);
}

// An answer gets all the quotes that a term does, since there may be no problem beside it, or one
// that does not show its convention.
void ItemWriter::write_bindings(const Problem& terms, const Answer& answer) {
  std::string_view separator;
  line_ << (answer.triangular ? '[' : '{');
  for (const auto& [variable, term] : answer.bindings) {
    line_ << std::exchange(separator, answer.triangular ? "; " : ", ")
          << terms.spelling(terms.variable_name(variable)) << " <- ";
    text_writer_.write_term(terms, term, line_);
  }
  line_ << (answer.triangular ? ']' : '}');
}

void ItemWriter::write_json(const Item& item, Writer& writer) {
  const auto write_terms = [&] {
    if (item.kind == Kind::term) return writer.write_term(*item.terms, 0, line_);
    writer.write_problem(*item.terms, line_);
  };
  const bool has_answer = item.has_answer || !item.tags.empty();
  if (!has_answer) {
    write_terms();
    if (kind_of_json(line_.view()) == item.kind) return;
    line_.clear();
  }
  line_ << (item.kind == Kind::term ? R"({"term":)" : R"({"problem":)");
  write_terms();
  if (has_answer) {
    line_ << R"(,"answer":)";
    write_answer(item);
  }
  if (!item.tags.empty()) write_json_tags(item.tags, line_ << R"(,"tags":)");
  line_ << '}';
}

void ItemWriter::write_columns(const Item& item, Writer& writer) {
  writer.write_problem(*item.terms, line_);
  if (item.has_answer || !item.tags.empty() ||
      (syntax_ == Syntax::sexp && kind_of_sexp(line_.view()) != Kind::problem)) {
    line_ << '\t';
    write_answer(item);
  }
  if (!item.tags.empty()) line_ << '\t' << item.tags;
}

bool ItemWriter::is_taken_for_a_term() {
  if (syntax_ == Syntax::sexp) return kind_of_sexp(line_.view()) == Kind::term;
  if (syntax_ == Syntax::lisp && line_.view().starts_with('#')) return false;
  if (!has_own_terms(syntax_) && line_.view().substr(0, 1).find_first_of("{[\"") != 0 &&
      !outcome_of_word(line_.view()))
    return true;
  try {
    const Item* item = proofreader_.read(line_.view(), nullptr);
    return item != nullptr && item->kind == Kind::term;
  } catch (const SyntaxError&) {
    return false;
  }
}

// The terms {x = a}, NIL and (C X) need parentheses or quotes to pass for no answer or problem.
void ItemWriter::write_term(const Terms& terms, Writer& writer) {
  writer.write_term(terms, 0, line_);
  if (is_taken_for_a_term()) return;
  const std::string plain = line_.str();
  line_.clear();
  if (syntax_ == Syntax::lisp) {  // a quote spoils neither the term nor its use in Lisp
    line_ << '\'' << plain;
    return;
  }
  if (syntax_ != Syntax::sexp) {
    line_ << '(' << plain << ')';
    return;
  }
  const std::size_t start = plain.starts_with('(') ? 1 : 0;
  const std::size_t end = std::min(plain.find(' '), plain.size());
  line_ << plain.substr(0, start) << "|'" << sexp::lower_case(plain.substr(start, end - start))
        << "'|" << plain.substr(end);
}

void draw(Item& item, Text& out) {
  Problem& terms = *item.terms;
  std::vector<Term> roots;
  if (item.kind == Kind::term) roots = {0};
  if (item.kind == Kind::problem) roots = {terms.left(), terms.right()};
  std::vector<Pointer> pointers;
  std::vector<std::string> title;
  if (!terms.declarations().empty()) title.push_back(theory_text(theory_of(terms)));
  if (item.kind == Kind::problem && terms.is_matching()) title.emplace_back("matching");
  if (item.has_answer) {
    if (!item.has_set()) assign_answer(item.set, item.answer);
    const auto& [outcome, is_complete, members] = item.set;
    for (std::size_t index = 0; index < members.size(); ++index) {
      const std::string label = members.size() > 1 ? fmt::format("#{}", index + 1) : "";
      for (const auto& [variable, term] : members[index].bindings) {
        pointers.push_back({terms.add_variable(variable), term, label});
      }
    }
    if (outcome != Outcome::unasked && outcome != Outcome::unified)
      title.emplace_back(outcome_word(outcome));
    if (!is_complete) title.emplace_back("some members");
  }
  write_dot(terms, roots, pointers, fmt::format("{}", fmt::join(title, "; ")), out);
}

}  // namespace tenua::convert
