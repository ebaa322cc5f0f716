#include "syntax/types/writer.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "syntax/convention.hpp"
#include "syntax/informal/marks.hpp"
#include "syntax/informal/words.hpp"
#include "syntax/prefix_builder.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/types/names.hpp"
#include "syntax/unicode.hpp"

namespace tenua::types {
namespace {

// What may stand in a place without parentheses: each level also takes those after it.
enum class Level : std::uint8_t { arrow, product, application, atom };

bool starts_with_capital(std::string_view word) { return is_capital(decode(word, 0).code); }

bool is_haskell_variable(std::string_view name) {
  const std::string_view stem = name.substr(0, name.find_last_not_of('\'') + 1);
  return is_word(stem) && name != "_" && !starts_with_capital(stem) &&
         !informal::is_reserved_word(name);
}

// Such as int, or Map.t.
bool is_path(std::string_view name) {
  for (std::size_t start = 0;;) {
    const std::size_t end = std::min(name.find('.', start), name.size());
    if (!is_word(name.substr(start, end - start)) || name[start] == '_') return false;
    if (end == name.size()) return true;
    start = end + 1;
  }
}

class TypeWriter final : public TermWriter {
 public:
  explicit TypeWriter(bool is_ml) : is_ml_(is_ml) {}

  void name_variables(Terms& terms) override {
    if (is_ml_) return mark_variables('\'', terms);
    survey(terms);
    rename_unfit_variables(
        terms, is_haskell_variable, [](std::string_view name, std::uint64_t attempt) {
          const std::string small = normalized(sexp::lower_case(stem_of(name)));
          return attempt == 0 && is_haskell_variable(small) ? small
                                                            : "t" + std::to_string(attempt + 1);
        });
  }

  // Beside other symbols with arguments, '@' is just one more.
  void survey(const Terms& terms) {
    applies_ = true;
    for (Term cell = 0; cell < terms.cell_count() && applies_; ++cell) {
      applies_ =
          terms.arity(cell) == 0 || terms.name(cell) == tuple_name || is_applied(terms, cell);
    }
  }

  void write(const Terms& terms, Term term, std::size_t stop_at, Text& out) override {
    tasks_.assign(1, {term, Level::arrow, {}});
    while (!tasks_.empty() && out.size() <= stop_at) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      if (task.term == no_term) {
        out << task.text;
      } else if (task.text.empty()) {
        const std::size_t first = tasks_.size();
        plan(terms, task);
        std::reverse(tasks_.begin() + static_cast<std::ptrdiff_t>(first), tasks_.end());
      } else {
        write_head(terms, task.term, out);
      }
    }
  }

 private:
  // A term, text, or with both the term's symbol alone.
  struct Task {
    Term term;
    Level level;
    std::string_view text;
  };

  static bool is_applied(const Terms& terms, Term term) {
    return terms.arity(term) == 2 && terms.spelling(terms.name(term)) == apply_spelling;
  }

  void put(std::string_view text) { tasks_.push_back({no_term, Level::atom, text}); }
  void put(Term term, Level level) { tasks_.push_back({term, level, {}}); }
  void put_head(Term term) { tasks_.push_back({term, Level::atom, "head"}); }
  void put_arguments(std::string_view separator, Level level) {
    for (const Term& argument : arguments_) {
      if (&argument != arguments_.data()) put(separator);
      put(argument, level);
    }
  }

  void write_head(const Terms& terms, Term term, Text& out) const {
    const std::string_view spelling = terms.spelling(terms.name(term));
    if (terms.is_variable(term) || is_number(spelling) || spelling.starts_with('"')) {
      out << spelling;
      return;
    }
    const std::string name = name_of_spelling(spelling);
    const std::size_t tuple = tuple_length(spelling);
    if (!is_ml_ && (spelling == list_spelling || spelling == unit_spelling)) {
      out << (spelling == list_spelling ? "[]" : "()");
    } else if (!is_ml_ && spelling == arrow_spelling) {
      out << "(->)";
    } else if ((!is_ml_ && tuple != 0 && tuple != terms.arity(term)) ||
               (is_path(name) && !informal::is_reserved_word(name) && !terms.has_variable(name) &&
                (is_ml_ || starts_with_capital(name)))) {
      out << name;
    } else {
      write_enclosed(name, '`', out);
    }
  }

  // Finds the arguments, and returns the term that has the symbol.
  Term take_apart(const Terms& terms, Term term) {
    arguments_.clear();
    if (is_ml_ || !applies_ || !is_applied(terms, term)) {
      for (const Term argument : terms.arguments(term)) arguments_.push_back(argument);
      return term;
    }
    for (; is_applied(terms, term); ++term) arguments_.push_back(terms.next(term + 1));
    std::ranges::reverse(arguments_);
    return term;
  }

  // Returns the level of what it has put.
  Level put_parts(const Terms& terms, Term term) {
    const Term head = take_apart(terms, term);
    const std::size_t count = arguments_.size();
    const bool is_symbol = !terms.is_variable(head) && (head == term || terms.arity(head) == 0);
    const std::string_view spelling = is_symbol ? terms.spelling(terms.name(head)) : "";
    const bool is_tuple = count >= 2 && (head == term ? spelling == product_spelling
                                                      : tuple_length(spelling) == count);
    if (count == 2 && spelling == arrow_spelling) {
      put(arguments_[0], Level::product);
      put(" -> ");
      put(arguments_[1], Level::arrow);
      return Level::arrow;
    }
    if (is_ml_ && is_tuple) {
      put_arguments(" * ", Level::application);
      return Level::product;
    }
    if (is_ml_ && count == 1) {
      put(arguments_[0], Level::application);
    } else if (is_ml_ ? count > 1 : is_tuple || (count == 1 && spelling == list_spelling)) {
      put(count > 1 ? "(" : "[");
      put_arguments(", ", Level::arrow);
      put(count > 1 ? ")" : "]");
      if (!is_ml_) return Level::atom;
    }
    if (is_ml_ && count > 0) put(" ");
    head == term || terms.arity(head) == 0 ? put_head(head) : put(head, Level::atom);
    if (!is_ml_ && count > 0) {
      put(" ");
      put_arguments(" ", Level::atom);
    }
    return count > 0 ? Level::application : Level::atom;
  }

  void plan(const Terms& terms, Task task) {
    const std::size_t opener = tasks_.size();
    put("");
    if (put_parts(terms, task.term) >= task.level) return;
    tasks_[opener].text = "(";
    put(")");
  }

  bool is_ml_;
  bool applies_ = true;
  std::vector<Task> tasks_;
  std::vector<Term> arguments_;
};

}  // namespace

std::unique_ptr<TermWriter> make_term_writer(Syntax syntax) {
  return std::make_unique<TypeWriter>(syntax == Syntax::ml);
}

}  // namespace tenua::types
