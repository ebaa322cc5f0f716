#include "syntax/informal/bindings.hpp"

#include <algorithm>
#include <array>

#include "syntax/informal/equations.hpp"
#include "syntax/informal/words.hpp"
#include "syntax/operators.hpp"

namespace tenua::informal {
namespace {

using Member = Bindings::Member;

bool is_name_piece(const Outline& outline, std::uint32_t piece) {
  return outline.kind(piece) == Kind::word || outline.kind(piece) == Kind::marked;
}

bool has_arrow(const Outline& outline, Span part) {
  constexpr auto arrows =
      std::to_array<std::string_view>({"<-", "<--", "=", ":=", "->", "-->", "|->", "=>", ":"});
  return part.size() >= 2 && is_name_piece(outline, part.first) &&
         std::ranges::count(arrows, outline[part.first + 1]) != 0;
}

bool starts_with_slash(const Outline& outline, Span part) {
  return part.size() > 2 && is_name_piece(outline, part.first) && outline[part.first + 1] == "/";
}

bool ends_with_slash(const Outline& outline, Span part) {
  return part.size() > 2 && is_name_piece(outline, part.end - 1) && outline[part.end - 2] == "/";
}

bool is_one_of(std::string_view word, std::string_view words) {
  return !word.empty() && word != "|" &&
         words.find("|" + folded(word) + "|") != std::string_view::npos;
}

class BindingFinder {
 public:
  BindingFinder(const Outline& outline, SlashOrder order, Bindings& bindings)
      : outline_(outline), order_(order), bindings_(bindings) {}

  void find(Span span, const Terms& terms) {
    drop_stop(outline_, span);
    if (outline_.is_text()) drop_prompt(span);
    // As in `Answer: yes, θ = {...}`.
    for (int labels = 0; labels < 2; ++labels) {
      if (take_word(span)) return;
      refuse_remark(span, terms);
      span.first = behind_opening(span, terms);
      span.first = behind_label(span, terms);
    }
    if (take_word(span)) return;
    bindings_.outcome = Outcome::unified;
    std::vector<Span> members = split_members(span);
    if (members.size() > 1 && members.back().size() == 1 &&
        outline_[members.back().first] == "...") {
      bindings_.is_complete = false;
      members.pop_back();
    }
    for (const Span member : members) add_member(member);
  }

 private:
  [[nodiscard]] std::optional<Outcome> word_of(Span span) const {
    if (outline_.syntax == Syntax::lisp && span.size() == 1 &&
        folded(outline_[span.first]) == "nil")
      return Outcome::fail;
    return outcome_of_phrase(outline_, span);
  }

  bool take_word(Span span) {
    const std::optional<Outcome> outcome = word_of(span);
    if (outcome) bindings_.outcome = *outcome;
    bindings_.is_top_level = outcome && is_one_of(outline_[span.first], "|true|yes|");
    if (outcome == Outcome::unified) bindings_.members.push_back({Member::Form::explicit_form});
    return outcome.has_value();
  }

  // What a top level prints when it is asked for more: `X = a ? ;`, `X = a ; false`, `X = a yes`.
  void drop_prompt(Span& span) const {
    const bool is_true = outline_[span.first] == "true";
    if (span.size() < 2 || (!is_true && outline_[span.first + 1] != "=")) return;
    const std::uint32_t least = is_true ? 1 : 3;
    const std::string_view before = outline_[span.end - 2];
    const bool follows_prompt = before == ";" || before == "?";
    if (span.size() > least &&
        (follows_prompt ? is_one_of(outline_[span.end - 1], "|yes|no|false|")
                        : outline_[span.end - 1] == "yes" && ends_term(span.end - 2))) {
      --span.end;
    }
    while (span.size() > least && is_one_of(outline_[span.end - 1], "|;|?|")) --span.end;
  }

  [[nodiscard]] bool ends_term(std::uint32_t piece) const {
    return outline_.kind(piece) != Kind::sign && outline_.kind(piece) != Kind::comma &&
           !(outline_.is_text() && infix_operator(outline_[piece]));
  }

  // `failed: out of memory` and `error: none` must not pass for answers.
  void refuse_remark(Span span, const Terms& terms) const {
    const std::string_view word = outline_[span.first];
    if (span.size() < 3 || outline_.kind(span.first) != Kind::word || terms.has_variable(word) ||
        !is_one_of(outline_[span.first + 1], "|:|,|")) {
      return;
    }
    const std::optional<Outcome> outcome = word_of({span.first, span.first + 1});
    if (outcome && is_failure(*outcome)) {
      outline_.expected(span.first + 1, "the end of the answer", "write FAIL alone");
    }
    if ((outcome && !is_answer(*outcome)) ||
        is_one_of(word, "|error|exception|warning|debug|timeout|")) {
      outline_.expected(span.first, "an answer");
    }
  }

  // As in `Yes, {...}`, `the mgu is {...}` and `Some [...]`.
  [[nodiscard]] std::uint32_t behind_opening(Span span, const Terms& terms) const {
    constexpr std::string_view openings =
        "|yes|true|ok|success|unifiable|with|the|most|general|unifier|mgu|substitution|is|some|"
        "just|";
    std::uint32_t at = span.first;
    while (at + 1 < span.end && is_one_of(outline_[at], openings) &&
           !terms.has_variable(outline_[at])) {
      const bool has_comma = is_one_of(outline_[at + 1], "|,|.|");
      if (!has_comma && outline_.kind(at + 1) != Kind::word &&
          outline_.kind(at + 1) != Kind::marked && !is_one_of(outline_[at + 1], "|{|[|")) {
        break;
      }
      at += has_comma ? 2 : 1;
    }
    return at;
  }

  // Commas, semicolons and `and` separate bindings, and one may stand at the end.
  [[nodiscard]] std::vector<Span> split_bindings(Span span) const {
    std::vector<Span> parts = {span};
    for (std::uint32_t at = span.first; at < span.end; at = outline_.after(at)) {
      const std::string_view piece = outline_[at];
      const bool is_and = (piece == "and" || piece == "&" || piece == "&&") && at + 1 < span.end;
      if (is_and && parts.size() > 1 && at == parts.back().first) {
        ++parts.back().first;
      } else if (piece == "," || piece == ";" || (is_and && at > span.first && ends_term(at - 1))) {
        parts.back().end = at;
        parts.push_back({at + 1, span.end});
      }
    }
    if (parts.size() > 1 && parts.back().empty()) parts.pop_back();
    return parts;
  }

  // Between bars; or as a set of sets, `{{x/a}, {x/b}}`; or as a top level goes on, `X = a ; X =
  // b`.
  [[nodiscard]] std::vector<Span> split_members(Span span) const {
    std::vector<Span> members = outline_.split(span, "|");
    if (members.size() > 1) return members;
    members = outline_.split(outline_.is_group(span, "{") ? inside(span) : span, ",;");
    const auto is_member = [&](Span part) {
      return outline_.is_group(part, "{") ||
             (part.first != members[0].first && part.size() == 1 && outline_[part.first] == "...");
    };
    if (std::ranges::all_of(members, is_member)) return members;
    members = outline_.split(span, ";");
    const auto starts_anew = [&](Span part) {
      return outline_[part.first] == outline_[span.first] && outline_[part.first + 1] == "=";
    };
    return std::ranges::all_of(members, starts_anew) ? members : std::vector{span};
  }

  // Books do not agree on which of two substitutions comes first.
  void refuse_composition(Span span) const {
    if (!is_one_of(outline_[span.first], "|{|[|")) return;
    const std::uint32_t next = outline_.after(span.first);
    if (next < span.end && is_one_of(outline_[next], "|{|[|∘|○|◦|·|o|.|")) {
      outline_.expected(next, "one substitution",
                        "multiply a composition out, or write it as [x <- f(y); y <- a]");
    }
  }

  // `X = Y = a` binds X to Y, and Y to a. Elsewhere, an equation is a term only in parentheses.
  void add_binding(std::pair<Span, Span> binding, bool may_chain, Member& member) const {
    Span& term = binding.second;
    while (may_chain && term.size() > 2 && is_name_piece(outline_, term.first) &&
           outline_[term.first + 1] == "=") {
      member.pairs.emplace_back(binding.first, Span{term.first, term.first + 1});
      binding = {{term.first, term.first + 1}, {term.first + 2, term.end}};
    }
    for (std::uint32_t at = term.first; at < term.end; at = outline_.after(at)) {
      if (outline_[at] == "=" && at > term.first) outline_.expected(at, "',' between bindings");
    }
    for (std::uint32_t at = term.first; may_chain && at < term.end; ++at) {
      if (outline_[at] == "...") {
        outline_.expected(at, "a whole term",
                          "the top level has cut it short, and print/1 would not");
      }
    }
    member.pairs.push_back(binding);
  }

  // As in `θ = {...}`, `mgu(s, t) = fail` and `Answer: X = a`. But `X = [a]` is a binding.
  [[nodiscard]] std::uint32_t behind_label(Span span, const Terms& terms) const {
    std::uint32_t at = span.first;
    while (at < span.end && outline_.kind(at) == Kind::word) ++at;
    if (at == span.first || outline_[span.first].starts_with('_')) return span.first;
    if (at == span.first + 1 && terms.has_variable(outline_[span.first])) return span.first;
    if (outline_[at] == "(") at = outline_.after(at);
    const Span rest{at + 1, span.end};
    if (rest.empty() || (outline_[at] != "=" && outline_[at] != ":" && outline_[at] != ":=")) {
      return span.first;
    }
    const Span first{rest.first, outline_.after(rest.first)};
    const bool is_in_brackets =
        outline_.is_group(first, "{[") && (first.end == span.end || outline_[first.end] == "|");
    const Span content = is_in_brackets ? inside(first) : rest;
    const bool has_binding = looks_like_binding(outline_, outline_.split(content, ",;")[0], true);
    const bool is_label =
        word_of(rest) || (is_in_brackets && (content.empty() || has_binding)) ||
        (is_in_brackets && outline_[rest.first] == "{") ||
        (outline_[at] == ":" && has_binding && outline_[rest.first + 1] != "->") ||
        (outline_[at] == ":" && behind_opening(rest, terms) != rest.first);
    return is_label ? rest.first : span.first;
  }

  void add_member(Span span) {
    if (word_of(span) == Outcome::unified) {
      bindings_.members.push_back({Member::Form::explicit_form});
      return;
    }
    if (outline_.syntax == Syntax::lisp && outline_.is_group(span, "(")) return add_list(span);
    if (span.size() == 2 && outline_.is_group(span, "(")) {
      outline_.expected(span.first, "an answer", "write {} for the empty substitution, or FAIL");
    }
    refuse_composition(span);
    const bool is_bare = !outline_.is_group(span, "{[(");
    if (is_bare && !looks_like_binding(outline_, outline_.split(span, ",;")[0], true)) {
      outline_.expected(span.first, "an answer, such as {x <- a}, {x/a}, X = a or FAIL");
    }
    // Without brackets, equations are a Prolog top level's answer.
    const bool is_triangular =
        is_bare ? outline_[span.first + 1] == "=" : outline_[span.first] == "[";
    Member& member = bindings_.members.emplace_back(
        Member{is_triangular ? Member::Form::triangular : Member::Form::explicit_form});
    if (!is_bare) span = inside(span);
    if (span.empty()) return;
    bindings_.is_top_level = is_bare && is_triangular;
    const std::vector<Span> parts = split_bindings(span);
    const auto has_slash = [&](Span part) {
      return starts_with_slash(outline_, part) || ends_with_slash(outline_, part);
    };
    const bool has_slashes =
        has_slash(parts[0]) && !std::ranges::all_of(parts, [&](Span part) {
          // A type has no slash, so in `'a -> int / 'b` the arrow is the term's.
          return has_arrow(outline_, part) && (outline_.is_text() || !has_slash(part));
        });
    bindings_.has_slashes = bindings_.has_slashes || has_slashes;
    for (const Span part : parts) {
      add_binding(has_slashes ? split_at_slash(part) : split_at_arrow(part), bindings_.is_top_level,
                  member);
    }
  }

  [[nodiscard]] std::pair<Span, Span> split_at_slash(Span part) const {
    if (order_ == SlashOrder::term_first) {
      if (!ends_with_slash(outline_, part)) outline_.expected(part.first, "term/variable");
      return {{part.end - 1, part.end}, {part.first, part.end - 2}};
    }
    if (!starts_with_slash(outline_, part)) outline_.expected(part.first, "variable/term");
    return {{part.first, part.first + 1}, {part.first + 2, part.end}};
  }

  // A pair, as in (x, a), counts too.
  [[nodiscard]] std::pair<Span, Span> split_at_arrow(Span part) const {
    if (outline_.is_group(part, "(") && outline_[part.first + 2] == ",") {
      part = inside(part);
    } else if (!has_arrow(outline_, part)) {
      const bool has_name = !part.empty() && is_name_piece(outline_, part.first);
      outline_.expected(part.first + (has_name ? 1 : 0),
                        has_name ? "'<-' after a variable" : "a variable");
    }
    return {{part.first, part.first + 1}, {part.first + 2, part.end}};
  }

  // (?x . a), or (?y f b) for (?y . (f b)).
  void add_list(Span span) {
    if (inside(span).empty()) {
      outline_.expected(span.first, "an answer",
                        "() is failure to Common Lisp and the empty substitution to Scheme; "
                        "write nil or ((t . t))");
    }
    Member& member = bindings_.members.emplace_back(Member{Member::Form::as_needed});
    for (const Span binding : outline_.items(inside(span), span.size())) {
      if (!outline_.is_group(binding, "(") || inside(binding).empty()) {
        outline_.expected(binding.first, "a binding, such as (?x . a)");
      }
      const std::uint32_t first = binding.first + 1;
      if (binding.size() == 5 && folded(outline_[first]) == "t" && outline_[first + 1] == "." &&
          folded(outline_[first + 2]) == "t") {
        continue;
      }
      const std::uint32_t second = outline_.after(first);
      member.pairs.emplace_back(Span{first, second}, Span{second, binding.end - 1, true});
    }
  }

  const Outline& outline_;
  SlashOrder order_;
  Bindings& bindings_;
};

}  // namespace

bool looks_like_binding(const Outline& outline, Span part, bool takes_arrows) {
  return starts_with_slash(outline, part) || ends_with_slash(outline, part) ||
         (takes_arrows && has_arrow(outline, part));
}

void find_bindings(const Outline& outline, const Terms& terms, SlashOrder order,
                   Bindings& bindings) {
  bindings = {};
  BindingFinder(outline, order, bindings).find(outline.all(), terms);
}

}  // namespace tenua::informal
