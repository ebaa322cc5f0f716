#include "unify/external.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <deque>

#include "external/peer.hpp"
#include "syntax/unicode.hpp"

namespace tenua::tools {
namespace {

constexpr double loading_seconds = 10;  // on top of --timeout
constexpr std::uint64_t most_error_lines = 100;
constexpr std::uint64_t most_troubles = 3;  // of each outcome
constexpr std::uint64_t most_warnings = 3;
constexpr std::size_t last_words = 8;  // lines
constexpr std::size_t shown_characters = 200;

// How much has been said about one program, by all its threads.
struct Said {
  std::atomic<std::uint64_t> error_lines = 0;
  std::atomic<std::uint64_t> warnings = 0;
  std::array<std::atomic<std::uint64_t>, static_cast<std::size_t>(Outcome::unasked)> troubles{};
};

double limit_of(double seconds) { return seconds > 0 ? seconds : for_ever; }

std::uint64_t median(std::vector<std::uint64_t> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

class External final : public Contestant {
 public:
  External(std::string name, const ExternalOptions& options, const Venue& venue,
           std::shared_ptr<Said> said)
      : name_(std::move(name)),
        is_quiet_(options.is_quiet),
        run_(venue.options),
        console_(venue.console),
        said_(std::move(said)) {
    PeerOptions peer;
    peer.channel = {options.arguments, run_.max_memory, std::min(run_.max_answer, run_.max_memory),
                    [this](std::string_view line) { pass_on(line); }};
    peer.syntax = options.syntax;
    peer.timeout = limit_of(run_.timeout);
    peer.start_timeout = limit_of(options.start_timeout.value_or(peer.timeout + loading_seconds));
    if (!options.start_timeout) peer.greeting_timeout = std::max(peer.timeout, loading_seconds / 2);
    peer.sends_sentinels = options.sends_sentinels;
    peer.on_warning = [this](const std::string& sentence) {
      if (++said_->warnings <= most_warnings) console_.warn(fmt::format("{}: {}", name_, sentence));
    };
    naming_errors([&] { peer_.emplace(std::move(peer)); });
  }

  Outcome answer(Record& record, Text& answer, Text& story, Figures& figures) override {
    naming_errors([&] { ask(record.problem(), figures); });
    if (run_.trace) story << "# sent: " << excerpt(peer_->request(), shown_characters) << '\n';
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
      const Exchange exchange = peer_->ask(problem, answer_);
      if (!exchange.trouble.empty()) tell_of(exchange.trouble);
      held_.clear();
      if (!is_answer(answer_.outcome)) return;
      times.push_back(exchange.ns);
      if (exchange.own_ns) own_times.push_back(*exchange.own_ns);
    }
    figures.repeats = times.size();
    figures.ns = median(std::move(times));
    if (!own_times.empty()) figures.core_ns = median(std::move(own_times));
  }

  void tell_of(const std::string& trouble) {
    const std::uint64_t count = ++said_->troubles[static_cast<std::size_t>(answer_.outcome)];
    if (is_quiet_ || count > most_troubles) return;
    const std::string_view word = outcome_word(answer_.outcome);
    console_.say(fmt::format(
        "{}: {} on {}\n  {}{}{}", name_, word, excerpt(peer_->request(), shown_characters), trouble,
        held_lines(),
        count == most_troubles ? fmt::format("\n  (any further {} is not explained)", word) : ""));
  }

  // Past the limit, the latest lines are still held, in case they are a dying program's.
  void pass_on(std::string_view line) {
    const std::uint64_t count = is_quiet_ ? most_error_lines + 2 : ++said_->error_lines;
    if (count <= most_error_lines) return console_.say(fmt::format("{}: | {}", name_, line));
    if (count == most_error_lines + 1) {
      console_.say(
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
  Console& console_;
  std::shared_ptr<Said> said_;
  std::deque<std::string> held_;
  Answer answer_;
  std::optional<Peer> peer_;  // last, since it speaks through the others until it is gone
};

}  // namespace

Entry external_entry(const std::string& name, const ExternalOptions& options) {
  return {name, [name, options, said = std::make_shared<Said>()](const Venue& venue) {
            return std::make_unique<External>(name, options, venue, said);
          }};
}

}  // namespace tenua::tools
