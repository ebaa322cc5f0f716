#include "explain/explain_set.hpp"

#include <fmt/format.h>

#include "syntax/unicode.hpp"

namespace tenua {
namespace {

class SetExplainer {
 public:
  SetExplainer(Record& record, const AnswerSet& set, Judge& judge)
      : record_(record),
        problem_(record.problem()),
        set_(set),
        options_(judge.options()),
        finding_(judge.finding()),
        noun_(problem_.is_matching() ? "matcher" : "unifier") {
    record.problem_text();
  }

  std::string headline(Verdict verdict) {
    switch (verdict) {
      case Verdict::not_unifier:
        return difference();
      case Verdict::incomplete:
        add("missing", finding_.witness);
        return problem_.is_matching() ? "each member matches, but a matcher is missing"
                                      : "each member unifies, but some unifier is an instance of "
                                        "none";
      case Verdict::missed:
        add("missing", finding_.witness);
        return fmt::format("the answer says that there is no {}, but there is one", noun_);
      case Verdict::redundant:
        add("special", set_.members[finding_.member]);
        add("general", set_.members[finding_.general_member]);
        return fmt::format("member {} is an instance of member {}", finding_.member + 1,
                           finding_.general_member + 1);
      case Verdict::cyclic:
        return fmt::format("in {0}, the binding of {1} leads back to {1}, so it never resolves",
                           culprit(), variable());
      case Verdict::malformed:
        if (set_.outcome == Outcome::garbled) return why_no_answer(record_, set_.outcome);
        return fmt::format("in {}, {} is bound twice", culprit(), variable());
      case Verdict::unknown:
        return shortage();
      default:
        return why_no_answer(record_, set_.outcome);
    }
  }

  // The usual slips behind a member that is wrong.
  void add_hint(Judge& judge) {
    AnswerSet alone{Outcome::unified, false, {set_.members[finding_.member]}};
    if (problem_.is_matching()) {
      problem_.set_matching(false);
      const bool unifies = judge.judge(problem_, alone) == Verdict::ok;
      problem_.set_matching(true);
      if (unifies) add("hint", "it unifies, but a matcher must leave the subject as it is");
    } else if (!std::exchange(alone.members[0].triangular, true) &&
               judge.judge(problem_, alone) == Verdict::ok) {
      add("hint",
          "read as triangular, it would unify: apply the bindings to each other, or write them as "
          "[x <- s; y <- t]");
    }
  }

  [[nodiscard]] const std::string& lines() const { return lines_; }

 private:
  static constexpr std::size_t line_bytes = 400;

  void add(std::string_view label, std::string_view text) {
    lines_ += fmt::format("\n  {:<9}{}", std::string(label) + ":", text);
  }
  void add(std::string_view label, const Answer& answer) {
    add(label, record_.writer().show(problem_, answer, line_bytes));
  }

  std::string culprit() {
    if (set_.members.size() == 1) return "the answer";
    add("member", set_.members[finding_.member]);
    return fmt::format("member {} of {}", finding_.member + 1, set_.members.size());
  }

  std::string variable() {
    return excerpt(problem_.spelling(problem_.variable_name(finding_.variable)));
  }

  std::string difference() {
    const std::string member = culprit();
    const bool is_matching = problem_.is_matching();
    add(is_matching ? "pattern" : "left",
        record_.writer().show(problem_, finding_.left, line_bytes));
    add(is_matching ? "subject" : "right",
        record_.writer().show(problem_, finding_.right, line_bytes));
    return fmt::format(
        "{} does not {}{}{}", member,
        is_matching ? "turn the pattern into the subject" : "make the sides equal",
        problem_.equation_count() > 1 ? fmt::format(" in equation {}", finding_.equation + 1) : "",
        problem_.declarations().empty() ? "" : "; these are the normal forms");
  }

  std::string shortage() {
    std::string_view task = "whether each member is right";
    if (finding_.stage == SetFinding::Stage::minimality) task = "whether a member is redundant";
    if (finding_.stage == SetFinding::Stage::completeness) {
      task = set_.members.empty() ? "whether there is a solution" : "whether the set is complete";
    }
    if (finding_.exhausted == verify::Resource::time) {
      return fmt::format("the checker could not tell in {} s {}; raise --timeout", options_.seconds,
                         task);
    }
    if (finding_.exhausted == verify::Resource::memory) {
      return fmt::format("the checker had too little memory to tell {}; raise --max-memory", task);
    }
    return fmt::format("the checker cannot tell {}: {}", task,
                       finding_.exhausted ? "a sum repeats a term more often than it can count"
                                          : "it could not confirm what its own solver found");
  }

  Record& record_;
  Problem& problem_;
  const AnswerSet& set_;
  const CheckOptions& options_;
  SetFinding finding_;
  std::string_view noun_;
  std::string lines_;
};

}  // namespace

Explanation explain_set(Record& record, const AnswerSet& set, Verdict verdict, Judge& judge,
                        const SyntaxError* read_error) {
  SetExplainer explainer(record, set, judge);
  const std::string headline =
      read_error == nullptr ? explainer.headline(verdict) : why_unreadable(record, *read_error);
  if (verdict == Verdict::not_unifier) explainer.add_hint(judge);
  return {fmt::format("{}: {}", verdict_name(verdict), headline),
          problem_and_answer(record) + explainer.lines()};
}

}  // namespace tenua
