#include "explain/check_worker.hpp"

#include "stream/tags.hpp"

namespace tenua {

void CheckWorker::process(std::string_view line, LineContext& context) {
  if (!record_.read(line, &context)) return;
  const Verdict verdict = judge_.judge(record_);
  ++score_.verdicts[static_cast<std::size_t>(verdict)];
  if (!options_.is_quiet && !(options_.failures_only && verdict == Verdict::ok)) {
    write_record(verdict, context.lane().out());
  }
  if (verdict == Verdict::ok) return;
  if (options_.allows_timeouts &&
      (judge_.outcome() == Outcome::timeout || judge_.outcome() == Outcome::limit ||
       verdict == Verdict::unknown)) {
    ++score_.excused;
  } else {
    note_failure(context);
  }
}

void CheckWorker::write_record(Verdict verdict, Text& out) {
  out << record_.problem_text() << '\t';
  if (record_.is_answer_copyable()) {
    out << record_.answer_text();
  } else if (judge_.is_readable()) {
    judge_.write_answer(record_, out);
  } else {
    // In another notation, the same text might be readable, and get another verdict.
    out << outcome_word(Outcome::garbled);
  }
  record_.copy_tags_except([](std::string_view key) { return key == "verdict"; }, out << '\t');
  out << "verdict=" << verdict_name(verdict) << '\n';
}

void CheckWorker::note_failure(LineContext& context) {
  if (options_.max_failures == 0 && totals_.failures >= options_.explained) return;
  context.lane().flush();
  if (++totals_.failures <= options_.explained) {
    const auto [headline, details] = judge_.explain(record_);
    reporter_.explain(context.place(0), headline, details);
  }
  if (totals_.failures == options_.max_failures) {
    totals_.has_stopped_early = true;
    context.stop();
  }
}

void CheckWorker::end_block() {
  for (std::size_t verdict = 0; verdict < verdict_count; ++verdict) {
    totals_.score.verdicts[verdict] += score_.verdicts[verdict];
  }
  totals_.score.excused += score_.excused;
  score_ = {};
}

}  // namespace tenua
