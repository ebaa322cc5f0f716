// What the notations share in reading and writing a set of answers.
#include <algorithm>
#include <utility>

#include "syntax/notation.hpp"
#include "term/theory.hpp"

namespace tenua {

void assign_answer(AnswerSet& set, const Answer& answer) {
  set.outcome = answer.outcome;
  set.is_complete = true;
  set.members.assign(answer.outcome == Outcome::unified ? 1 : 0, answer);
}

void take_only_member(AnswerSet& set, Answer& answer) {
  if (set.members.size() > 1 || !set.is_complete) {
    throw SyntaxError(0, "expected one unifier, found a set; that needs declarations or '<=?'");
  }
  answer.reset(set.outcome);
  if (!set.members.empty()) std::swap(answer, set.members.front());
}

bool uses_bound_variable(const Terms& terms, const Answer& answer) {
  std::vector<Variable> bound;
  for (const Binding& binding : answer.bindings) bound.push_back(binding.variable);
  std::ranges::sort(bound);
  return std::ranges::any_of(answer.bindings, [&](const Binding& binding) {
    for (Term cell = binding.term; cell != terms.next(binding.term); ++cell) {
      if (terms.is_variable(cell) && std::ranges::binary_search(bound, terms.variable(cell))) {
        return true;
      }
    }
    return false;
  });
}

void Reader::read_set(std::string_view text, Problem& problem, AnswerSet& set) {
  Answer answer;
  read_answer(text, problem, answer);
  nest_sums(problem, answer);
  if (is_failure(answer.outcome)) answer.outcome = Outcome::fail;
  assign_answer(set, answer);
}

void Writer::write_member(const Problem& problem, const Answer& member, bool is_first, Text& out) {
  write_answer(problem, member, is_first ? out : out << " | ");
}

void Writer::end_set(bool is_complete, Text& out) {
  if (!is_complete) out << " | ...";
}

void Writer::write_set(const Problem& problem, const AnswerSet& set, Text& out) {
  if (set.members.empty()) {
    Answer word;
    word.reset(set.outcome == Outcome::unified ? Outcome::fail : set.outcome);
    return write_answer(problem, word, out);
  }
  if (problem.is_syntactic()) return write_answer(problem, set.members.front(), out);
  for (const Answer& member : set.members) {
    write_member(problem, member, &member == set.members.data(), out);
  }
  end_set(set.is_complete, out);
}

}  // namespace tenua
