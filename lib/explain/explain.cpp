#include "explain/explain.hpp"

#include <fmt/format.h>

#include "stream/tags.hpp"
#include "syntax/informal/words.hpp"
#include "syntax/unicode.hpp"
#include "term/forms.hpp"

namespace tenua {
namespace {

constexpr std::size_t term_bytes = 60;
constexpr std::size_t column_bytes = 200;

class Explainer {
 public:
  Explainer(Record& record, const Answer& answer, Checker& checker)
      : record_(record), problem_(record.problem()), answer_(answer), checker_(checker) {
    record.problem_text();
  }

  std::string headline(Verdict verdict) {
    const Finding finding = checker_.finding();
    switch (verdict) {
      case Verdict::not_unifier:
        return difference(finding);
      case Verdict::not_general:
        return over_binding(finding);
      case Verdict::cyclic:
        return fmt::format("the binding of {0} leads back to {0}, so it never resolves",
                           name(finding.variable));
      case Verdict::missed:
        return fmt::format("the answer is {}, but the problem has a unifier",
                           outcome_word(answer_.outcome));
      case Verdict::wrong_reason:
        return fmt::format("there is no unifier, but no {} either",
                           answer_.outcome == Outcome::clash ? "clash" : "cycle");
      case Verdict::malformed:
        if (answer_.outcome == Outcome::garbled) return why_no_answer(record_, answer_.outcome);
        return fmt::format("{} is bound twice", name(finding.variable));
      default:
        return why_no_answer(record_, answer_.outcome);
    }
  }

  // The usual slips behind a wrong substitution.
  std::string hint(Verdict verdict) {
    if (verdict == Verdict::not_unifier && answer_.bindings.empty() && may_have_been_nil() &&
        is_failure(checker_.solve(problem_))) {
      return "in sexp, NIL is the empty substitution; if it was meant as failure, which would be "
             "right, write FAIL";
    }
    Answer as_triangular = answer_;
    as_triangular.triangular = true;
    if (verdict == Verdict::not_unifier && !answer_.triangular) {
      verdict = checker_.judge(problem_, as_triangular);
      if (verdict == Verdict::ok || verdict == Verdict::not_general) {
        return "read as triangular, it would unify: apply the bindings to each other, or write "
               "them as [x <- s; y <- t]";
      }
    }
    if (verdict != Verdict::cyclic) return "";
    // Over infinite trees, only variables that are bound to each other are still cyclic.
    if (Checker({false, true}).judge(problem_, as_triangular) == Verdict::cyclic) {
      return "follow both variables' bindings to their ends before binding one to the other";
    }
    return "the occurs check has missed this cycle; it must look through earlier bindings too";
  }

  std::string right_answer() {
    const Outcome outcome = checker_.solve(problem_);
    Closure& closure = checker_.closure();
    if (outcome == Outcome::clash) {
      const auto [one, other] = closure.clash();
      return fmt::format("CLASH, since {} would have to equal {}", show(one), show(other));
    }
    if (outcome == Outcome::cycle) {
      return fmt::format("CYCLE, since {} would have to contain itself",
                         show(closure.find_cycle()));
    }
    Substitution unifier;
    closure.unifier(unifier);
    Answer right;
    Former().shape(problem_, unifier, Form::automatic, 10 * column_bytes, right);
    return record_.writer().show(problem_, right, column_bytes);
  }

 private:
  // A program's NIL has become {} by now.
  [[nodiscard]] bool may_have_been_nil() const {
    const std::string_view text = record_.answer_text();
    return informal::folded(text) == "nil" || text == "()" ||
           (text == "{}" && find_tag(record_.tags(), "algo"));
  }
  std::string show(Term term) { return record_.writer().show(problem_, term, term_bytes); }
  std::string name(Variable variable) {
    return excerpt(problem_.spelling(problem_.variable_name(variable)));
  }

  std::string place() {
    constexpr std::size_t most_steps = 6;
    const auto path = checker_.path();
    std::string text;
    for (std::size_t step = 0; step < path.size(); ++step) {
      const auto [parent, number] = path[step];
      if (path.size() > most_steps && step >= most_steps / 2 &&
          step + most_steps / 2 < path.size()) {
        if (step == most_steps / 2)
          text += fmt::format(", {} levels further down", path.size() - most_steps);
      } else if (problem_.name(parent) == tuple_name) {
        text += fmt::format("equation {}", number);
      } else {
        text += fmt::format("{}argument {} of {}", step == 0 ? "" : ", ", number,
                            excerpt(problem_.spelling(problem_.name(parent))));
      }
    }
    return path.empty() ? "the root" : text;
  }

  std::string difference(const Finding& finding) {
    return fmt::format("with the answer applied, the sides differ at {}: {} against {}", place(),
                       show(finding.left), show(finding.right));
  }

  std::string over_binding(const Finding& finding) {
    if (finding.other_variable == no_term) {
      return fmt::format("it unifies, but {} becomes {} where it can stay a variable",
                         name(finding.variable), show(finding.left));
    }
    return fmt::format("it unifies, but makes {} and {} equal where they can differ",
                       name(finding.other_variable), name(finding.variable));
  }

  Record& record_;
  Problem& problem_;
  const Answer& answer_;
  Checker& checker_;
};

}  // namespace

std::string why_no_answer(const Record& record, Outcome outcome) {
  if (outcome == Outcome::garbled) return "the unifier wrote something unreadable";
  if (find_tag(record.tags(), "skipped")) return "skipped, after a smaller n met a limit";
  if (outcome == Outcome::timeout) return "the unifier ran out of time";
  if (outcome == Outcome::limit) return "the unifier ran out of memory, or met a limit on size";
  if (outcome == Outcome::crash) return "the unifier died";
  if (find_tag(record.tags(), "unifiers")) return "a count cannot be checked; leave out --count";
  return "column 2 has no answer; if nobody has been asked, put tenua-unify before tenua-check";
}

std::string why_unreadable(const Record& record, const SyntaxError& error) {
  return fmt::format("at byte {} of the answer: {}", error.offset() - record.answer_offset() + 1,
                     error.what());
}

std::string problem_and_answer(Record& record) {
  const auto algo = find_tag(record.tags(), "algo");
  return fmt::format("  problem: {}\n  answer:  {}{}", excerpt(record.problem_text(), column_bytes),
                     excerpt(record.answer_text(), column_bytes),
                     algo ? fmt::format("   (from {})", excerpt(unescape_tag_value(*algo))) : "");
}

Explanation explain(Record& record, const Answer& answer, Verdict verdict, Checker& checker,
                    const SyntaxError* read_error) {
  Explainer explainer(record, answer, checker);
  const std::string headline =
      read_error == nullptr ? explainer.headline(verdict) : why_unreadable(record, *read_error);
  std::string details = problem_and_answer(record);
  const std::string hint = explainer.hint(verdict);
  details += "\n  right:   " + explainer.right_answer();
  if (!hint.empty()) details += "\n  hint:    " + hint;
  return {fmt::format("{}: {}", verdict_name(verdict), headline), details};
}

}  // namespace tenua
