// Composes the lines of a trace. Nothing here counts a step or changes a result.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <type_traits>

#include "term/rewriter.hpp"
#include "unify/probe.hpp"

namespace tenua {

// Parts of a line: a term in the problem's notation, and the margin for a depth of recursion.
struct Shown {
  Term term;
};
struct Indent {
  std::size_t depth;
};

// Items separated by commas, cut short if there are many.
class Listing {
 public:
  // False once further items would be dropped.
  bool add(std::string_view item) {
    if (count_ > most_items) return false;
    if (count_ > 0) text_ += ", ";
    text_ += count_++ < most_items ? item : "...";
    return count_ <= most_items;
  }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::string as_set() const { return count_ == 0 ? "∅" : "{" + text_ + "}"; }

 private:
  static constexpr std::size_t most_items = 100;
  std::string text_;
  std::size_t count_ = 0;
};

template <class Probe>
class Tracer {
 public:
  explicit Tracer(Probe& probe) : probe_(probe) {}

  // Tells one line, if anyone listens. A part that is costly to make can be passed as a function.
  template <class... Parts>
  void operator()(std::string_view format, const Parts&... parts) const {
    if (probe_.tracing()) probe_.trace().line(fmt::format(fmt::runtime(format), text(parts)...));
  }

  // These may be called only while tracing.

  [[nodiscard]] std::string show(Term term) const { return probe_.trace().show(term); }

  // The tree that a dag stands for, where `resolve` leads from a term to what replaces it. Only as
  // much is unfolded as a line can show.
  template <class Resolve>
  std::string show(Terms& terms, Term term, Resolve&& resolve) const {
    const Term dots = terms.add_constant(terms.intern("'...'"));
    std::string result = show(Rewriter().rewrite(terms, term, [&](Term part) {
      return terms.cell_count() - dots > most_cells ? Rewriter::copy(dots)
                                                    : Rewriter::descend(resolve(part));
    }));
    terms.truncate(dots, terms.variable_count());
    probe_.poll();
    return result;
  }

  std::string show_variable(Terms& terms, Variable variable) const {
    return show_and_drop(terms, terms.add_variable(variable));
  }

  // The term without its arguments. That of a tuple is empty.
  std::string show_symbol(Terms& terms, Term term) const {
    if (terms.size(term) == 1) return show(term);
    if (terms.name(term) == tuple_name) return {};
    return show_and_drop(terms, terms.add_constant(terms.name(term)));
  }

 private:
  static constexpr std::uint32_t most_cells = 400;
  static constexpr std::size_t deepest_indent = 30;

  std::string show_and_drop(Terms& terms, Term last) const {
    std::string result = show(last);
    terms.truncate(last, terms.variable_count());
    return result;
  }

  template <class Part>
  [[nodiscard]] std::string text(const Part& part) const {
    if constexpr (std::is_same_v<Part, Shown>) {
      return show(part.term);
    } else if constexpr (std::is_same_v<Part, Indent>) {
      return std::string(2 * std::min(part.depth, deepest_indent), ' ');
    } else if constexpr (std::is_invocable_v<Part>) {
      return part();
    } else if constexpr (std::is_integral_v<Part>) {
      return std::to_string(part);
    } else {
      return std::string(part);
    }
  }

  Probe& probe_;
};

}  // namespace tenua
