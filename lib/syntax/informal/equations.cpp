#include "syntax/informal/equations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "syntax/informal/bindings.hpp"
#include "syntax/informal/words.hpp"
#include "syntax/operators.hpp"

namespace tenua::informal {
namespace {

class EquationFinder {
 public:
  EquationFinder(const Outline& outline, Equations& equations)
      : outline_(outline), equations_(equations) {}

  void find(Span span) {
    refuse_other_calls(span);
    if (outline_.is_text()) refuse_negations(span);
    if (find_call(span)) return;
    if (outline_.syntax == Syntax::lisp && find_lists(span)) return;
    // [a, b] is a list, and most often JSON.
    const bool is_list = outline_.is_group(span, "[") && has_sign(inside(span));
    if (is_list || outline_.is_group(span, outline_.syntax == Syntax::lisp ? "{" : "{(")) {
      is_set_ = is_list || outline_[span.first] == "{";
      span = inside(span);
    }
    const std::vector<Span> parts = conjuncts(span);
    if (std::ranges::none_of(parts, [&](Span part) {
          return has_sign(part) || is_call(part) || is_set_of_equations(part);
        })) {
      return add_bare_terms(parts);
    }
    for (const Span part : parts) {
      if (is_call(part)) {
        note_sign(part.first);
        add_chain(arguments_of(part));
        continue;
      }
      for (const Span equation :
           is_set_of_equations(part) ? conjuncts(inside(part)) : std::vector{part}) {
        if (!has_sign(equation)) return give_up_on(equation);
        add_equations(equation);
      }
    }
  }

 private:
  [[nodiscard]] bool is_sign(std::uint32_t piece, bool follows_operand) const {
    constexpr auto signs = std::to_array<std::string_view>({"=", "=?", "=?=", "?=", "=^?", "<=?"});
    return std::ranges::count(signs, outline_[piece]) != 0 ||
           (follows_operand && outline_[piece] == "~");
  }
  [[nodiscard]] bool ends_operand(std::uint32_t piece, bool follows_operand) const {
    const Kind kind = outline_.kind(piece);
    const bool is_infix = outline_.is_text() && follows_operand && kind == Kind::word &&
                          infix_operator(outline_[piece]);
    return kind != Kind::sign && kind != Kind::comma && !is_infix;
  }
  // Calls visit(piece, whether an operand comes before it) for the pieces outside all brackets.
  // It returns whether the piece separates.
  template <class Visit>
  void walk(Span span, Visit&& visit) const {
    bool follows_operand = false;
    for (std::uint32_t at = span.first; at < span.end; at = outline_.after(at)) {
      follows_operand = !visit(at, follows_operand) && ends_operand(at, follows_operand);
    }
  }
  [[nodiscard]] bool has_sign(Span span) const {
    bool has_one = false;
    walk(span, [&](std::uint32_t at, bool follows_operand) {
      has_one = has_one || is_sign(at, follows_operand);
      return false;
    });
    return has_one;
  }

  [[nodiscard]] bool is_set_of_equations(Span part) const {
    return outline_.is_group(part, "{") && has_sign(inside(part));
  }
  [[nodiscard]] std::vector<Span> arguments_of(Span call) const {
    return outline_.split({call.first + 2, call.end - 1}, ",");
  }
  // As one goal among several.
  [[nodiscard]] bool is_call(Span part) const {
    return outline_.is_text() && is_call_word(outline_[part.first]) &&
           outline_.is_group({part.first + 1, part.end}, "(") && arguments_of(part).size() == 2;
  }

  [[nodiscard]] bool is_and(std::uint32_t piece) const {
    const std::string_view word = outline_[piece];
    return word == "and" || word == "&" || word == "&&" || (word == "AND" && outline_.is_text()) ||
           (word == "with" && is_asked_);
  }

  // An equation may stand in parentheses.
  [[nodiscard]] std::vector<Span> conjuncts(Span span) const {
    std::vector<Span> parts = {span};
    walk(span, [&](std::uint32_t at, bool follows_operand) {
      const Kind next = outline_.kind(at + 1);
      if (parts.size() > 1 && at == parts.back().first && is_and(at) && at + 1 < span.end &&
          next != Kind::sign && next != Kind::comma && !outline_.pieces[at + 1].is_glued) {
        ++parts.back().first;  // as in `, and`
        return true;
      }
      if (outline_.kind(at) != Kind::comma && !(follows_operand && is_and(at)) &&
          !(is_set_ && outline_[at] == ";")) {
        return false;
      }
      parts.back().end = at;
      parts.push_back({at + 1, span.end});
      return true;
    });
    for (Span& part : parts) {
      if (outline_.syntax != Syntax::lisp && outline_.is_group(part, "(") && has_sign(inside(part)))
        part = inside(part);
    }
    return parts;
  }

  void add_chain(const std::vector<Span>& sides) {
    for (const Span& side : sides) {
      if (&side != &sides.back()) {
        equations_.lefts.push_back(static_cast<std::uint32_t>(equations_.sides.size()));
      }
      equations_.sides.push_back(side);
    }
  }

  void refuse_negations(Span span) const {
    for (std::uint32_t at = span.first; at < span.end; ++at) {
      const bool is_prefix =
          at == span.first || !ends_operand(at - 1, true) || outline_.kind(at - 1) == Kind::open;
      if (outline_[at] == "¬" ||
          (outline_[at] == "~" && is_prefix && outline_.kind(at + 1) == Kind::word &&
           !infix_operator(outline_[at + 1]))) {
        outline_.refuse(at, "a term", "leave out the signs of literals, or write not(P(x))");
      }
    }
  }

  void give_up_on(Span part) {
    constexpr auto tests =
        std::to_array<std::string_view>({"==", "\\=", "\\==", "=:=", "=.", "≠", "=@="});
    for (std::uint32_t at = part.first + 1; at < part.end; at = outline_.after(at)) {
      if (std::ranges::count(tests, outline_[at]) != 0) {
        outline_.refuse(at, "'='", "write = in its place to ask for a unifier");
      }
    }
    equations_.sides = {part};
    equations_.lefts.clear();
  }

  void note_sign(std::uint32_t piece) {
    const bool is_matching = outline_[piece] == "<=?";
    if (has_signs_ && is_matching != equations_.is_matching) {
      outline_.expected(piece, is_matching ? "'='" : "'<=?'",
                        "a problem does not mix the two signs");
    }
    has_signs_ = true;
    equations_.is_matching = is_matching;
  }

  // Prolog's /\ is an operator too. It joins equations only where it stands between two signs.
  void add_equations(Span part) {
    std::vector<Span> chain = {part};
    std::vector<std::uint32_t> wedges;
    walk(part, [&](std::uint32_t at, bool follows_operand) {
      if (outline_[at] == "/\\" && chain.size() > 1) wedges.push_back(at);
      if (!is_sign(at, follows_operand)) return false;
      note_sign(at);
      if (wedges.size() > 1) {
        throw Refusal(outline_.source(wedges[1]),
                      "expected one /\\ between two equations, found two, and either could be "
                      "the operator; put a comma between the equations");
      }
      if (!wedges.empty()) {
        chain.back().end = wedges[0];
        add_chain(chain);
        chain = {{wedges[0] + 1, part.end}};
        wedges.clear();
      }
      if (equations_.is_matching && chain.size() > 1) {
        throw Refusal(outline_.source(at),
                      "expected ',' between matching problems: '<=?' makes "
                      "no chain; write p <=? s, q <=? t");
      }
      chain.back().end = at;
      chain.push_back({at + 1, part.end});
      return true;
    });
    add_chain(chain);
  }

  // A row of a CSV table, or its header.
  [[nodiscard]] bool is_cell(Span part) const {
    constexpr std::string_view headers =
        "|problem|problems|answer|answers|term|terms|term1|term2|left|right|lhs|rhs|input|output|"
        "expected|question|questions|solution|solutions|exercise|exercises|example|examples|";
    return part.size() == 1 &&
           (outline_[part.first].starts_with('"') ||
            (outline_.kind(part.first) == Kind::word &&
             headers.find("|" + folded(outline_[part.first]) + "|") != std::string_view::npos));
  }

  // Two terms, or a set of terms that are all to be made equal.
  void add_bare_terms(const std::vector<Span>& parts) {
    const auto all = [&](auto&& test) { return std::ranges::all_of(parts, test); };
    if (parts.size() < 2 || std::ranges::any_of(parts, [&](Span part) { return is_cell(part); })) {
      return give_up_on(parts.front());
    }
    if (parts.size() > 2 && !is_set_) {
      outline_.expected(parts[1].end, "two terms", "to make more of them equal, write r = s = t");
    }
    if (all([&](Span part) { return looks_like_binding(outline_, part, is_set_); })) {
      throw Refusal(outline_.source(parts.front().first),
                    "expected a problem, found what looks like an answer; if these are two terms, "
                    "put = between them");
    }
    if (is_set_ && all([&](Span part) {
          return outline_.is_group(part, "(") && outline_.split(inside(part), ",").size() == 2;
        })) {
      throw Refusal(outline_.source(parts.front().first),
                    "expected '=': {(s, t), (u, v)} could be s = t, u = v or (s, t) = (u, v); "
                    "write the one that you mean");
    }
    add_chain(parts);
  }

  void refuse_other_calls(Span span) const {
    const std::uint32_t first = span.first;
    if (outline_[first + 1] != "(") return;
    const std::uint32_t after = outline_.after(first + 1);
    if (folded(outline_[first]) == "subsumes_term" && after == span.end) {
      throw Refusal(outline_.source(first),
                    "expected a problem; for subsumes_term(General, Specific), write the matching "
                    "problem General <=? Specific");
    }
    if (is_call_word(outline_[first]) && outline_[after] == "=") {
      throw Refusal(outline_.source(after),
                    fmt::format("expected nothing after {}(...); its answer goes in column 2, "
                                "after a tab",
                                outline_[first]));
    }
  }

  // A third argument is the substitution to start from, which has to be empty.
  bool add_arguments(std::vector<Span> arguments) {
    if (arguments.size() == 3) {
      const Span last = arguments.back();
      const std::string word = folded(outline_[last.first]);
      if ((last.size() != 2 || !outline_.is_group(last, "{[(")) &&
          (last.size() != 1 || (word != "nil" && word != "no-bindings" && word != "∅"))) {
        throw Refusal(outline_.source(last.first),
                      "expected two terms to unify, found a third argument; write its bindings "
                      "as more equations, as in s = t, x = a");
      }
      arguments.pop_back();
    }
    for (Span& argument : arguments) {
      if (outline_.syntax == Syntax::lisp && outline_.is_group(argument, "(") &&
          folded(outline_[argument.first + 1]) == "quote" && argument.size() > 3 &&
          outline_.after(argument.first + 2) == argument.end - 1) {
        argument = {argument.first + 2, argument.end - 1};
      }
    }
    if (arguments.size() == 2) add_chain(arguments);
    return arguments.size() == 2;
  }

  // If it finds no two arguments, it may still move past the word, as in `unify s with t`.
  bool find_call(Span& span) {
    if (outline_.syntax == Syntax::lisp && outline_.is_group(span, "(") &&
        is_call_word(outline_[span.first + 1])) {
      return add_arguments(outline_.items({span.first + 2, span.end - 1}, 3));
    }
    const Span rest{span.first + 1, span.end};
    if (outline_[span.first] == "=" && outline_.is_text() && outline_.is_group(rest, "(")) {
      return add_arguments(outline_.split(inside(rest), ","));
    }
    if (rest.empty() || !is_call_word(outline_[span.first])) return false;
    if (outline_.is_group(rest, "(") && !has_sign(inside(rest))) {
      if (add_arguments(outline_.split(inside(rest), ","))) return true;
      span = inside(rest);
      return false;
    }
    const std::vector<Span> items = outline_.items(rest, 2);
    if (!outline_.is_text() && items.size() == 2) return add_arguments(items);
    const bool has_colon = outline_[rest.first] == ":";
    const bool is_application =
        outline_[rest.first] == "(" && items.size() > 1 && outline_.pieces[rest.first].is_glued;
    if (has_colon || (ends_operand(rest.first, true) && !is_application)) {
      span.first = rest.first + (has_colon ? 1 : 0);
      is_asked_ = true;
    }
    return false;
  }

  // Two lists side by side, or inside another. Two bare words are more likely a title.
  bool find_lists(Span span) {
    if (outline_.is_group(span, "(")) span = inside(span);
    const std::vector<Span> items = outline_.items(span, 2);
    const auto has = [&](Kind kind) {
      return outline_.kind(items[0].first) == kind || outline_.kind(items[1].first) == kind;
    };
    if (items.size() != 2 || has(Kind::sign) || has(Kind::comma)) return false;
    const bool is_inner = span.first > 0 && outline_[span.first - 1] == "(";
    // (f ?x) is one term.
    if (is_inner ? outline_[items[0].first] != "(" : !has(Kind::open) && !has(Kind::marked)) {
      return false;
    }
    add_chain(items);
    return true;
  }

  const Outline& outline_;
  Equations& equations_;
  bool is_set_ = false;
  bool is_asked_ = false;  // the line starts with the word `unify`
  bool has_signs_ = false;
};

}  // namespace

bool drop_stop(const Outline& outline, Span& span) {
  if (span.size() < 2) return false;
  const bool has_stop = outline[span.end - 1] == ".";
  const bool is_question = outline[span.end - 1] == "?" && outline.kind(span.end - 2) != Kind::sign;
  if (has_stop || is_question) {
    --span.end;
  } else if (span.size() > 2 && outline[span.end - 1] == ";" && outline[span.end - 2] == ";") {
    span.end -= 2;
  }
  return has_stop;
}

void find_equations(const Outline& outline, Span span, Equations& equations) {
  equations.sides.clear();
  equations.lefts.clear();
  equations.is_matching = false;
  EquationFinder(outline, equations).find(span);
}

}  // namespace tenua::informal
