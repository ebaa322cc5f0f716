#include "run/outside.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "check/judge.hpp"
#include "external/batcher.hpp"
#include "external/program.hpp"
#include "run/lookahead.hpp"
#include "run/median.hpp"
#include "run/outside_messages.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

double limit_of(double seconds) { return seconds > 0 ? seconds : for_ever; }

ProgramOptions with_limits(const ExternalOptions& options, const RunOptions& run) {
  constexpr double loading_seconds = 10;  // on top of --timeout
  ProgramOptions program = options.program;
  program.channel.max_memory = run.max_memory;
  program.channel.max_line = std::min(run.max_answer, run.max_memory);
  program.timeout = limit_of(run.timeout);
  program.start_timeout =
      limit_of(options.start_timeout.value_or(program.timeout + loading_seconds));
  if (!options.start_timeout) {
    program.greeting_timeout = std::max(program.timeout, loading_seconds / 2);
  }
  return program;
}

// Appends column 2.
Outcome write_reply(Record& record, const Question& question, const RunOptions& run, Text& out) {
  const std::size_t start = out.size();
  if (record.problem().is_syntactic()) {
    record.writer().write_answer(record.problem(), question.answer, out);
  } else {
    record.writer().write_set(record.problem(), question.set, out);
  }
  if (out.size() - start <= run.max_answer) return question.answer.outcome;
  out.resize(start);
  out << outcome_word(Outcome::limit);
  return Outcome::limit;
}

// What to tell the user of a reply, if anything.
std::string complaint_of(const Question& question, OutsideMessages& messages) {
  const Exchange& exchange = question.exchange;
  if (!exchange.trouble.empty()) return exchange.trouble + messages.take_held_lines();
  if (question.answer.outcome == Outcome::crash &&
      exchange.reply.size() > outcome_word(Outcome::crash).size()) {
    return "it replied " + shown_line(exchange.reply) + messages.take_held_lines();
  }
  messages.forget_held_lines();
  return {};
}

// The line that is being answered and those behind it, with the answers that they have so far.
class LineBatch final : public Batch {
 public:
  struct Result {
    Lookahead::Line line;
    Lookahead::Position position;
    Outcome outcome = Outcome::unasked;
    std::size_t start = 0;  // of column 2 in answers_
    std::size_t size = 0;
    std::size_t members = 0;
    std::string complaint{};
  };

  LineBatch(Lookahead& ahead, Program& program, const RunOptions& run, OutsideMessages& messages)
      : ahead_(ahead),
        program_(program),
        run_(run),
        messages_(messages),
        judge_({.rational = run.rational, .seconds = judging_seconds}) {}

  // Of the current line, whose record this is. Unless that is known, the program is asked.
  const Result& result(Record& record) {
    const Lookahead::Position position = ahead_.position(ahead_.current());
    while (next_ < results_.size() && results_[next_].position < position) ++next_;
    if (next_ == results_.size() || results_[next_].position != position) {
      results_.assign(1, {ahead_.current(), position});
      answers_.clear();
      first_ = open_ = &record;
      open_index_ = next_ = 0;
      results_.resize(program_.ask_some(*this));
    }
    return results_[next_++];
  }
  [[nodiscard]] std::string_view answer_of(const Result& result) const {
    return answers_.view().substr(result.start, result.size);
  }

  Question* open(std::size_t index) override {
    if (index == results_.size()) {
      const std::optional<Lookahead::Line> line = Lookahead::after(results_.back().line);
      if (!line) return nullptr;
      results_.push_back({*line, ahead_.position(*line)});
    }
    if (index != open_index_) open_ = index == 0 ? first_ : ahead_.read(results_[index].line);
    open_index_ = index;
    if (open_ == nullptr) return nullptr;
    question_.problem = &open_->problem();
    const bool is_refused = index > 0 && !open_->problem().is_syntactic() &&
                            !program_.refusal(open_->problem()).empty();
    if (is_refused) return nullptr;
    return &question_;
  }

  bool close(std::size_t index, Question& question) override {
    Result& result = results_[index];
    result.start = answers_.size();
    result.outcome = write_reply(*open_, question, run_, answers_);
    result.size = answers_.size() - result.start;
    result.complaint = complaint_of(question, messages_);
    result.members = question.set.members.size();
    Problem& problem = *question.problem;
    if (problem.is_syntactic())
      return judge_.checker().judge(problem, question.answer) == Verdict::ok;
    return why_unjudgeable(problem, judge_.options()).empty() &&
           judge_.judge(problem, question.set) == Verdict::ok;
  }

 private:
  // A set that takes longer to judge is asked for again.
  static constexpr double judging_seconds = 0.005;

  Lookahead& ahead_;
  Program& program_;
  const RunOptions& run_;
  OutsideMessages& messages_;
  Judge judge_;
  std::vector<Result> results_;
  std::size_t next_ = 0;  // the first result that has not been given out
  Text answers_;
  Record* first_ = nullptr;
  Record* open_ = nullptr;
  std::size_t open_index_ = 0;
  Question question_;
};

class External final : public Solver {
 public:
  External(const std::string& name, const ExternalOptions& options, const RunContext& run_context,
           std::shared_ptr<OutsideMessages::Said> said)
      : run_(run_context.options),
        messages_(name, options.is_quiet, run_context.reporter, std::move(said)) {
    ProgramOptions program = with_limits(options, run_);
    program.channel.on_error_line = [this](std::string_view line) { messages_.pass_on(line); };
    program.on_warning = [this](const std::string& sentence) { messages_.warn(sentence); };
    naming_errors([&] { program_.emplace(std::move(program)); });
  }

  void use(Lookahead& ahead) override {
    if (run_.no_time && !run_.trace) batch_.emplace(ahead, *program_, run_, messages_);
  }

  [[nodiscard]] std::string refusal(const Problem& problem) const override {
    const std::string why = program_->refusal(problem);
    return why.empty() ? why
                       : fmt::format("{} cannot take this problem: {}", messages_.name(), why);
  }

  Outcome answer(Record& record, Text& answer, Text& trace_text, Figures& figures) override {
    constexpr std::size_t shown_characters = 200;
    Outcome outcome = Outcome::unasked;
    naming_errors([&] {
      outcome = batch_ ? answer_in_batch(record, answer) : answer_alone(record, answer, figures);
    });
    if (is_answer(outcome) && !record.problem().is_syntactic()) {
      figures.unifiers = member_count_text_ = std::to_string(member_count_);
    }
    if (run_.trace) {
      trace_text << "# sent: " << excerpt(program_->request(), shown_characters) << '\n';
    }
    return outcome;
  }

 private:
  template <class Action>
  void naming_errors(Action&& action) {
    try {
      action();
    } catch (const ProgramError& error) {
      throw ProgramError(
          fmt::format("{}: {}{}", messages_.name(), error.what(), messages_.take_held_lines()));
    }
  }

  Outcome answer_in_batch(Record& record, Text& answer) {
    const LineBatch::Result& result = batch_->result(record);
    member_count_ = result.members;
    if (!result.complaint.empty()) {
      messages_.tell_of(result.outcome, program_->request_for(record.problem()), result.complaint);
    }
    answer << batch_->answer_of(result);
    return result.outcome;
  }

  // With --repeat, the last answer is the one that counts, or the first that is none.
  Outcome answer_alone(Record& record, Text& answer, Figures& figures) {
    std::vector<std::uint64_t> times;
    std::vector<std::uint64_t> own_times;
    question_.problem = &record.problem();
    for (std::uint64_t round = 0; round < (run_.no_time ? 1 : run_.repeat); ++round) {
      program_->ask(question_);
      const std::string complaint = complaint_of(question_, messages_);
      if (!complaint.empty()) {
        messages_.tell_of(question_.answer.outcome, program_->request(), complaint);
      }
      if (!is_answer(question_.answer.outcome)) break;
      times.push_back(question_.exchange.ns);
      if (question_.exchange.own_ns) own_times.push_back(*question_.exchange.own_ns);
    }
    const Outcome outcome = write_reply(record, question_, run_, answer);
    if (!is_answer(outcome)) return outcome;
    figures.repeats = times.size();
    figures.ns = median(times);
    if (!own_times.empty()) figures.core_ns = median(own_times);
    member_count_ = question_.set.members.size();
    return outcome;
  }

  const RunOptions& run_;
  OutsideMessages messages_;
  Question question_;
  std::size_t member_count_ = 0;  // of the last answer
  std::string member_count_text_;
  std::optional<LineBatch> batch_;
  std::optional<Program> program_;  // last, since it speaks through the others until it is gone
};

}  // namespace

SolverEntry external_entry(const std::string& name, const ExternalOptions& options) {
  return {name, [name, options,
                 said = std::make_shared<OutsideMessages::Said>()](const RunContext& run_context) {
            return std::make_unique<External>(name, options, run_context, said);
          }};
}

}  // namespace tenua
