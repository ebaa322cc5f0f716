#include "explain/check_worker.hpp"

#include "explain/explain.hpp"
#include "stream/tags.hpp"

namespace tenua {

void CheckWorker::process(std::string_view line, LineContext& context) {
  if (!record_.read(line, &context)) return;
  std::optional<SyntaxError> read_error;
  try {
    record_.read_answer(answer_);
  } catch (const SyntaxError& error) {
    read_error = error;
    answer_.reset(Outcome::garbled);
  }
  const Verdict verdict = checker_.judge(record_.problem(), answer_);
  ++score_.verdicts[static_cast<std::size_t>(verdict)];
  if (!options_.is_quiet && !(options_.failures_only && verdict == Verdict::ok)) {
    write_record(verdict, !read_error, context.lane().out());
  }
  if (options_.allows_timeouts &&
      (answer_.outcome == Outcome::timeout || answer_.outcome == Outcome::limit)) {
    ++score_.excused;
  } else if (verdict != Verdict::ok) {
    note_failure(verdict, read_error ? &*read_error : nullptr, context);
  }
}

void CheckWorker::write_record(Verdict verdict, bool is_readable, Text& out) {
  out << record_.problem_text() << '\t';
  if (record_.is_answer_copyable()) {
    out << record_.answer_text();
  } else if (is_readable) {
    record_.writer().name_variables(record_.problem());
    record_.writer().write_answer(record_.problem(), answer_, out);
  } else {
    // In another notation, the same text might be readable, and get another verdict.
    out << outcome_word(Outcome::garbled);
  }
  record_.copy_tags_except([](std::string_view key) { return key == "verdict"; }, out << '\t');
  out << "verdict=" << verdict_name(verdict) << '\n';
}

void CheckWorker::note_failure(Verdict verdict, const SyntaxError* read_error,
                               LineContext& context) {
  if (options_.max_failures == 0 && totals_.failures >= options_.explained) return;
  context.lane().flush();
  if (++totals_.failures <= options_.explained) {
    const auto [headline, details] = explain(record_, answer_, verdict, checker_, read_error);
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
