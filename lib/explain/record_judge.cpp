#include "explain/record_judge.hpp"

#include "explain/explain_set.hpp"

namespace tenua {

Verdict RecordJudge::judge(Record& record) {
  Problem& problem = record.problem();
  is_set_ = !problem.is_syntactic();
  if (is_set_) {
    const std::string refusal = why_unjudgeable(problem, judge_.options());
    if (!refusal.empty()) throw SyntaxError(0, refusal);
  }
  read_error_.reset();
  try {
    if (is_set_) {
      record.read_answer(set_);
    } else {
      record.read_answer(answer_);
    }
  } catch (const AmbiguousAnswer&) {
    throw;
  } catch (const SyntaxError& error) {
    read_error_ = error;
    answer_.reset(Outcome::garbled);
    set_.reset(Outcome::garbled);
  }
  verdict_ = is_set_ ? judge_.judge(problem, set_) : judge_.checker().judge(problem, answer_);
  return verdict_;
}

void RecordJudge::write_answer(Record& record, Text& out) {
  record.writer().name_variables(record.problem());
  if (is_set_) {
    record.writer().write_set(record.problem(), set_, out);
  } else {
    record.writer().write_answer(record.problem(), answer_, out);
  }
}

Explanation RecordJudge::explain(Record& record) {
  const SyntaxError* read_error = read_error_ ? &*read_error_ : nullptr;
  return is_set_ ? explain_set(record, set_, verdict_, judge_, read_error)
                 : tenua::explain(record, answer_, verdict_, judge_.checker(), read_error);
}

std::string RecordJudge::witness(Record& record, std::size_t most_bytes) {
  if (verdict_ != Verdict::incomplete && verdict_ != Verdict::missed) return {};
  return is_set_ ? record.writer().show(record.problem(), judge_.witness(), most_bytes)
                 : right_answer(record, most_bytes);
}

std::string RecordJudge::right_answer(Record& record, std::size_t most_bytes) {
  record.problem_text();
  AnswerSet right;
  judge_.solve(record.problem(), right);
  return record.writer().show(record.problem(), right, most_bytes);
}

}  // namespace tenua
