#include "syntax/lisp/writer.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "syntax/convention.hpp"
#include "syntax/informal/marks.hpp"
#include "syntax/informal/words.hpp"
#include "syntax/prefix_builder.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/text/declarations.hpp"
#include "syntax/unicode.hpp"

namespace tenua::lisp {
namespace {

bool is_cons(const Terms& terms, Term term) {
  return terms.arity(term) == 2 && terms.spelling(terms.name(term)) == cons_spelling;
}

bool is_nil(const Terms& terms, Term term) {
  return terms.size(term) == 1 && terms.spelling(terms.name(term)) == nil_spelling;
}

// Words with hyphens between them.
bool is_lisp_word(std::string_view name) {
  std::string word(name);
  std::ranges::replace(word, '-', 'a');
  return is_word(word) && name.front() != '-' && name.back() != '-' &&
         name.find("--") == std::string_view::npos;
}

bool has_capital(std::string_view name) { return sexp::lower_case(name) != name; }

class ListWriter final : public TermWriter {
 public:
  void name_variables(Terms& terms) override {
    survey(terms);
    const auto is_fit = [&](std::string_view name) {
      return name.size() > 1 && (name[0] == '?' || name[0] == '_') &&
             is_lisp_word("a" + std::string(name.substr(1))) && name[1] != '-' &&
             !(has_case_pairs_ && has_capital(name));
    };
    rename_unfit_variables(terms, is_fit, [&](std::string_view name, std::uint64_t attempt) {
      const std::string marked = "?" + normalized(sexp::lower_case(stem_of(name)));
      return attempt == 0 && is_fit(marked) ? marked : "?x" + std::to_string(attempt + 1);
    });
    survey(terms);
    // A new name may differ from an old one in case alone.
    rename_unfit_variables(terms, is_fit, [](std::string_view, std::uint64_t attempt) {
      return "?x" + std::to_string(attempt + 1);
    });
  }

  void survey(const Terms& terms) {
    std::map<std::string, Name> names;
    has_case_pairs_ = false;
    const auto note = [&](Name name) {
      const auto entry = names.try_emplace(sexp::lower_case(terms.spelling(name)), name).first;
      has_case_pairs_ = has_case_pairs_ || entry->second != name;
    };
    for (Variable one = 0; one < terms.variable_count(); ++one) note(terms.variable_name(one));
    for (Term cell = 0; cell < terms.cell_count(); ++cell) note(terms.name(cell));
  }

  void set_flattens(bool flattens) { flattens_ = flattens; }

  void write(const Terms& terms, Term term, std::size_t stop_at, Text& out) override {
    frames_.clear();
    for (Term cell = term; cell != terms.next(term) && out.size() <= stop_at; ++cell) {
      enter(terms, cell, out);
      for (; !frames_.empty() && frames_.back().end == cell + 1; frames_.pop_back()) out << ')';
    }
  }

 private:
  struct Frame {
    Term end;
    Term tail;  // of a list; else no_term
  };

  void enter(const Terms& terms, Term cell, Text& out) {
    if (!frames_.empty() && frames_.back().tail == cell) {
      if (is_nil(terms, cell)) return;
      if (is_cons(terms, cell)) {
        frames_.back().tail = terms.next(cell + 1);
        return;
      }
      out << " .";
    }
    if (!frames_.empty() && !out.view().ends_with('(')) out << ' ';
    if (is_cons(terms, cell)) {
      out << '(';
      return frames_.push_back({terms.next(cell), terms.next(cell + 1)});
    }
    if (terms.arity(cell) > 0) {
      out << (flattens_ ? "(" : "#(");
      frames_.push_back({terms.next(cell), no_term});
    }
    write_atom(terms, cell, out);
  }

  // Outside a list, signs would be taken for arrows and the like.
  void write_atom(const Terms& terms, Term cell, Text& out) const {
    const std::string_view spelling = terms.spelling(terms.name(cell));
    if (terms.is_variable(cell) || is_number(spelling) || spelling.starts_with('"') ||
        spelling == nil_spelling) {
      out << (spelling == nil_spelling ? "nil" : spelling);
      return;
    }
    const std::string name = name_of_spelling(spelling);
    const bool is_sign = !frames_.empty() && !name.empty() &&
                         name.find_first_not_of("+-*/<>=^!&$") == std::string::npos;
    const bool is_plain = !name.empty() && is_lisp_word(name) && name[0] != '_' &&
                          informal::folded(name) != "nil" && !informal::is_reserved_word(name) &&
                          !terms.has_variable(name) && !(has_case_pairs_ && has_capital(name));
    if (is_sign || is_plain) {
      out << name;
    } else {
      write_enclosed(name, '|', out, " -{[(.");
    }
  }

  bool has_case_pairs_ = false;
  bool flattens_ = false;
  std::vector<Frame> frames_;
};

class LineWriter final : public Writer {
 public:
  void name_variables(Terms& terms) override {
    terms_.name_variables(terms);
    bool has_lists = false;
    for (Term cell = 0; cell < terms.cell_count(); ++cell) {
      has_lists = has_lists || is_cons(terms, cell) || is_nil(terms, cell);
    }
    terms_.set_flattens(!has_lists);
  }

  void write_term(const Terms& terms, Term term, Text& out) override {
    terms_.write(terms, term, std::string::npos, out);
  }

  void write_problem(const Problem& problem, Text& out) override {
    if (problem.is_syntactic()) {
      write_side(problem, problem.left(), out << "(unify '");
      write_side(problem, problem.right(), out << " '");
      out << ')';
      return;
    }
    if (!problem.declarations().empty()) {
      terms_.set_flattens(false);
      out << theory_text(theory_of(problem)) << " |- ";
    }
    std::string_view separator;
    for (const auto& [left, right] : problem.equations()) {
      write_term(problem, left, out << std::exchange(separator, ", ") << '\'');
      write_term(problem, right, out << (problem.is_matching() ? " <=? '" : " = '"));
    }
  }

  // An association list is followed to its end, so one that must not be is written in braces.
  void write_answer(const Terms& terms, const Answer& answer, Text& out) override {
    if (answer.outcome != Outcome::unified || answer.bindings.empty()) {
      const bool is_empty = answer.outcome == Outcome::unified;
      const std::string_view word = is_empty ? "((t . t))" : outcome_word(answer.outcome);
      out << (answer.outcome == Outcome::fail ? "nil" : word);
      return;
    }
    const bool is_list = answer.triangular || !uses_bound_variable(terms, answer);
    std::string_view separator = is_list ? "((" : "{";
    for (const auto& [variable, term] : answer.bindings) {
      out << std::exchange(separator, is_list ? ") (" : ", ")
          << terms.spelling(terms.variable_name(variable));
      write_term(terms, term, out << (is_list ? " . " : " <- "));
    }
    out << (is_list ? "))" : "}");
  }

 private:
  // Several equations are a pair of lists.
  void write_side(const Problem& problem, Term side, Text& out) {
    if (problem.equation_count() == 1) return write_term(problem, side, out);
    for (const Term part : problem.arguments(side)) {
      write_term(problem, part, out << (part == side + 1 ? '(' : ' '));
    }
    out << ')';
  }

  ListWriter terms_;
};

}  // namespace

std::unique_ptr<TermWriter> make_term_writer() { return std::make_unique<ListWriter>(); }

std::unique_ptr<Writer> make_writer() { return std::make_unique<LineWriter>(); }

}  // namespace tenua::lisp
