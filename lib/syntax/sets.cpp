// What the notations share in reading and writing a set of answers.
#include "syntax/notation.hpp"
#include "term/theory.hpp"

namespace tenua {

void assign_answer(AnswerSet& set, const Answer& answer) {
  set.outcome = answer.outcome;
  set.is_complete = true;
  set.members.assign(answer.outcome == Outcome::unified ? 1 : 0, answer);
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
