#include "run/outside.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <deque>

#include "external/program.hpp"
#include "run/median.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr double loading_seconds = 10;  // on top of --timeout
constexpr std::uint64_t most_error_lines = 100;
constexpr std::uint64_t most_troubles = 3;  // of each outcome
constexpr std::uint64_t most_warnings = 3;
constexpr std::size_t last_words = 8;  // lines
constexpr std::size_t shown_characters = 200;

// How much has been said about one program, by all its threads.
struct MessageCounts {
  std::atomic<std::uint64_t> error_lines = 0;
  std::atomic<std::uint64_t> warnings = 0;
  std::array<std::atomic<std::uint64_t>, static_cast<std::size_t>(Outcome::unasked)> troubles{};
};

double limit_of(double seconds) { return seconds > 0 ? seconds : for_ever; }

class External final : public Solver {
 public:
  External(std::string name, const ExternalOptions& options, const RunContext& run_context,
           std::shared_ptr<MessageCounts> counts)
      : name_(std::move(name)),
        is_quiet_(options.is_quiet),
        run_(run_context.options),
        reporter_(run_context.reporter),
        counts_(std::move(counts)) {
    ProgramOptions program;
    program.channel = {options.arguments, run_.max_memory,
                       std::min(run_.max_answer, run_.max_memory),
                       [this](std::string_view line) { pass_on(line); }};
    program.syntax = options.syntax;
    program.timeout = limit_of(run_.timeout);
    program.start_timeout =
        limit_of(options.start_timeout.value_or(program.timeout + loading_seconds));
    if (!options.start_timeout)
      program.greeting_timeout = std::max(program.timeout, loading_seconds / 2);
    program.sends_sentinels = options.sends_sentinels;
    program.on_warning = [this](const std::string& sentence) {
      if (++counts_->warnings <= most_warnings)
        reporter_.warn(fmt::format("{}: {}", name_, sentence));
    };
    naming_errors([&] { program_.emplace(std::move(program)); });
  }

  Outcome answer(Record& record, Text& answer, Text& trace_text, Figures& figures) override {
    naming_errors([&] { ask(record.problem(), figures); });
    if (run_.trace)
      trace_text << "# sent: " << excerpt(program_->request(), shown_characters) << '\n';
    const std::size_t start = answer.size();
    record.writer().write_answer(record.problem(), answer_, answer);
    if (answer.size() - start <= run_.max_answer) return answer_.outcome;
    answer.resize(start);
    answer << outcome_word(Outcome::limit);
    figures = {};
    return Outcome::limit;
  }

 private:
  template <class Action>
  void naming_errors(Action&& action) {
    try {
      action();
    } catch (const ProgramError& error) {
      throw ProgramError(fmt::format("{}: {}{}", name_, error.what(), held_lines()));
    }
  }

  // With --repeat, the last answer is the one that counts, or the first that is none.
  void ask(Problem& problem, Figures& figures) {
    std::vector<std::uint64_t> times;
    std::vector<std::uint64_t> own_times;
    for (std::uint64_t round = 0; round < (run_.no_time ? 1 : run_.repeat); ++round) {
      problem.rewind();
      const Exchange exchange = program_->ask(problem, answer_);
      if (!exchange.trouble.empty()) tell_of(exchange.trouble);
      held_.clear();
      if (!is_answer(answer_.outcome)) return;
      times.push_back(exchange.ns);
      if (exchange.own_ns) own_times.push_back(*exchange.own_ns);
    }
    figures.repeats = times.size();
    figures.ns = median(times);
    if (!own_times.empty()) figures.core_ns = median(own_times);
  }

  void tell_of(const std::string& trouble) {
    const std::uint64_t count = ++counts_->troubles[static_cast<std::size_t>(answer_.outcome)];
    if (is_quiet_ || count > most_troubles) return;
    const std::string_view word = outcome_word(answer_.outcome);
    reporter_.say(fmt::format(
        "{}: {} on {}\n  {}{}{}", name_, word, excerpt(program_->request(), shown_characters),
        trouble, held_lines(),
        count == most_troubles ? fmt::format("\n  (any further {} is not explained)", word) : ""));
  }

  // Past the limit, the latest lines are still held, in case they are a dying program's.
  void pass_on(std::string_view line) {
    const std::uint64_t count = is_quiet_ ? most_error_lines + 2 : ++counts_->error_lines;
    if (count <= most_error_lines) return reporter_.say(fmt::format("{}: | {}", name_, line));
    if (count == most_error_lines + 1) {
      reporter_.say(
          fmt::format("{}: the rest of its standard error is left out; to keep it, end "
                      "the command with 2>>FILE",
                      name_));
    }
    if (held_.size() == last_words) held_.pop_front();
    held_.emplace_back(line);
  }

  [[nodiscard]] std::string held_lines() const {
    std::string text;
    for (const std::string& line : held_) text += "\n  | " + line;
    return text;
  }

  std::string name_;
  bool is_quiet_;
  const RunOptions& run_;
  Reporter& reporter_;
  std::shared_ptr<MessageCounts> counts_;
  std::deque<std::string> held_;
  Answer answer_;
  std::optional<Program> program_;  // last, since it speaks through the others until it is gone
};

}  // namespace

SolverEntry external_entry(const std::string& name, const ExternalOptions& options) {
  return {name, [name, options,
                 counts = std::make_shared<MessageCounts>()](const RunContext& run_context) {
            return std::make_unique<External>(name, options, run_context, counts);
          }};
}

}  // namespace tenua
