#include "shrink/records/oracle.hpp"

#include <fmt/format.h>

#include <map>
#include <tuple>

#include "external/channel.hpp"
#include "external/command.hpp"
#include "run/watchdog.hpp"
#include "shrink/records/domain.hpp"
#include "stream/tags.hpp"

namespace tenua {
namespace {

class UnifierOracle final : public Oracle {
 public:
  UnifierOracle(SolverEntry entry, const RunOptions& run, Reporter& reporter)
      : entry_(std::move(entry)), run_(run), watchdog_(run.timeout), reporter_(reporter) {}

  // The answer is written and read again, so that it is judged just as tenua-check would judge it.
  Observation observe(std::string_view problem, CheckOptions check) override {
    if (!solver_) solver_ = entry_.make({run_, watchdog_, reporter_});
    record_.read(problem);
    if (const std::string refusal = solver_->refusal(record_.problem()); !refusal.empty())
      throw SyntaxError(0, refusal);
    Text answer_text;
    Text trace_text;
    Figures figures;
    solver_->answer(record_, answer_text, trace_text, figures);
    record_.read(fmt::format("{}\t{}", problem, answer_text.view()));
    record_.read_answer(answer_);
    const Verdict verdict = verdict_of(record_.problem(), answer_, check);
    // A limit is a matter of size, and a unifier too large to read would help nobody.
    const bool keeps_kind = verdict != Verdict::ok && answer_.outcome != Outcome::limit;
    return {failure_name(verdict, answer_.outcome), answer_text.str(),
            fmt::format("algo={} verdict={}", escape_tag_value(entry_.name), verdict_name(verdict)),
            answer_.outcome == Outcome::timeout,
            keeps_kind ? right_outcome(record_.problem(), check) : Outcome::unasked};
  }

 private:
  SolverEntry entry_;
  RunOptions run_;
  Watchdog watchdog_;
  Reporter& reporter_;
  std::unique_ptr<Solver> solver_;
  Record record_;
  AnswerSet answer_;
};

class CommandOracle final : public Oracle {
 public:
  CommandOracle(const std::string& command, const RunOptions& run)
      : timeout_(run.timeout > 0 ? run.timeout : for_ever) {
    options_.arguments = shell_command(command);
    options_.max_memory = run.max_memory;
    options_.on_error_line = [this](std::string_view line) { last_error_ = line; };
  }

  Observation observe(std::string_view problem, CheckOptions /*check*/) override {
    const std::string line = fmt::format("{}\n", problem);
    const bool is_first = !std::exchange(has_run_, true);
    Channel channel(options_);
    channel.send(line);
    const Channel::Event event = channel.finish(timeout_);
    const std::optional<Ending> ending = channel.ending();
    if (event != Channel::Event::ended || !ending) {
      const bool is_late = event == Channel::Event::late;
      const std::string word(outcome_word(is_late ? Outcome::timeout : Outcome::limit));
      return {word, "?", "status=" + word, is_late};
    }
    if (is_first && ending->is_refusal()) {
      throw ProgramError(fmt::format("--test: cannot run the command: {}",
                                     last_error_.empty() ? ending->description() : last_error_));
    }
    return {fmt::format("exit status {}", ending->status), "?",
            fmt::format("status={}", ending->status)};
  }

 private:
  ChannelOptions options_;
  double timeout_;
  bool has_run_ = false;
  std::string last_error_;
};

class Remembering final : public Oracle {
 public:
  explicit Remembering(std::unique_ptr<Oracle> oracle) : oracle_(std::move(oracle)) {}

  Observation observe(std::string_view problem, CheckOptions check) override {
    constexpr std::size_t longest = 200;
    constexpr std::size_t most = 100'000;
    if (problem.size() > longest) return oracle_->observe(problem, check);
    std::tuple key{std::string(problem), check.strict, check.minimal};
    if (const auto known = seen_.find(key); known != seen_.end()) return known->second;
    if (seen_.size() == most) seen_.clear();
    Observation observation = oracle_->observe(problem, check);
    if (observation.answer.size() <= longest) seen_.emplace(std::move(key), observation);
    return observation;
  }

 private:
  std::unique_ptr<Oracle> oracle_;
  std::map<std::tuple<std::string, bool, bool>, Observation> seen_;
};

}  // namespace

std::string failure_name(Verdict verdict, Outcome outcome) {
  if (verdict == Verdict::ok || verdict == Verdict::unknown) return {};
  if (verdict != Verdict::no_answer) return std::string(verdict_name(verdict));
  return fmt::format("{} ({})", verdict_name(verdict), outcome_word(outcome));
}

std::unique_ptr<Oracle> unifier_oracle(const SolverEntry& entry, const RunOptions& run,
                                       Reporter& reporter) {
  return std::make_unique<UnifierOracle>(entry, run, reporter);
}

std::unique_ptr<Oracle> command_oracle(const std::string& command, const RunOptions& run) {
  return std::make_unique<CommandOracle>(command, run);
}

std::unique_ptr<Oracle> remembering(std::unique_ptr<Oracle> oracle) {
  return std::make_unique<Remembering>(std::move(oracle));
}

}  // namespace tenua
