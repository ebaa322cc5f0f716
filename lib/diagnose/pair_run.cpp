#include "diagnose/pair_run.hpp"

#include <algorithm>

#include "generate/generator.hpp"
#include "generate/random.hpp"
#include "syntax/text/declarations.hpp"

namespace tenua::diagnose {
namespace {

// Shares of the whole time.
constexpr double loss_for_a_kind = 0.03;
constexpr double loss_in_all = 0.1;
constexpr double left_for_diagnosis = 0.4;

constexpr double least_loss = 0.25;                // seconds, for a wrong answer to count as one
constexpr std::size_t pairs_a_round = 500;         // of a search
constexpr std::size_t most_failures = 50'000;      // after which a search has nothing to add
constexpr std::uint64_t longest_session = 20'000;  // in a search, since histories are kept

GeneratorOptions generator_options(const TestOptions& options) {
  GeneratorOptions result;
  result.seed = options.seed;
  result.restrictions = options.restrictions;
  result.level = options.level;
  result.is_strongest_first = true;
  result.theory = theory_text(options.record.theory);
  result.is_matching = options.record.matches;
  return result;
}

std::vector<std::unique_ptr<Generator>> random_sources(const TestOptions& options) {
  GeneratorOptions drawn = generator_options(options);
  const bool is_syntactic = options.record.theory.empty() && !options.record.matches;
  std::vector<std::unique_ptr<Generator>> sources;
  const auto add = [&](std::string_view name) {
    drawn.seed = random_bits(options.seed, sources.size(), 1);
    try {
      sources.push_back(make_generator(name, drawn));
    } catch (const std::invalid_argument&) {
      return;  // it cannot work under the restrictions
    }
  };
  if (!is_syntactic) {
    add("planted");
    return sources;
  }
  add("tangles");
  add("needles");
  add("rnd1");
  for (const auto* variables : {"4", "12"}) {
    drawn.rnd2.variables = parse_variables(variables);
    add("rnd2");
  }
  return sources;
}

}  // namespace

PairRun::Losses& PairRun::losses_like(const Traits& traits) {
  constexpr std::array kinds{trait::cycle, trait::overloaded, trait::long_paths, trait::wide,
                             trait::self_meeting};
  static_assert(kinds.size() + 1 == std::tuple_size_v<decltype(losses_)>);
  const auto* kind =
      std::ranges::find_if(kinds, [&](std::uint32_t one) { return traits.has(one); });
  return losses_[static_cast<std::size_t>(kind - kinds.begin())];
}

bool PairRun::is_cut_short(const std::string& problem) {
  const double allowance = loss_for_a_kind * options_.seconds;
  if (lost_seconds_ <= allowance) return false;
  const Losses& losses = losses_like(traits_of(problem));
  return losses.pairs >= 3 && losses.seconds > allowance;
}

bool PairRun::must_leave_time() const {
  if (is_hopeless() && (troubles_ >= 10 || ((troubles_ >= 2 || advised_ > 0) && lost_seconds_ > 3)))
    return true;
  if (advised_ >= 10 && 2 * advised_ > findings_.pairs) return true;
  return !failures_.empty() &&
         timer_.left() < left_for_diagnosis * std::min(options_.seconds, default_seconds);
}

void PairRun::note_failure(Trial trial) {
  if (trial.shows(symptom::timeout) && !subject_.has_hung() &&
      !(trial.is_hasty && is_large(trial.problem)) &&
      subject_.ask_within(trial.problem, subject_.hasty()).shows(symptom::timeout)) {
    subject_.note_hang();
  }
  Failure failure(std::move(trial));
  if (failure.trial.shows(symptom::silent | symptom::garbled | symptom::unknown) ||
      failure.trial.seconds > least_loss) {
    Losses& losses = losses_like(failure.traits);
    ++losses.pairs;
    losses.seconds += failure.trial.seconds;
    lost_seconds_ += failure.trial.seconds;
    last_loser_ = &losses;
  }
  if (failure.trial.advice != Advice::none) ++advised_;
  const bool is_excused = options_.allows_timeouts &&
                          failure.trial.shows(symptom::timeout | symptom::limit | symptom::unknown);
  if (is_excused || failure.trial.shows(symptom::unknown)) {
    ++(is_excused ? findings_.left_out.excused : findings_.left_out.undecided);
    return;
  }
  ++findings_.pairs;
  if (!failure.trial.is_hasty) subject_.note_failure();
  if (!failure.trial.trouble.empty()) ++troubles_;
  failures_.push_back(std::move(failure));
}

void PairRun::take(Trial trial) {
  // The pair after a death pays for the new process, which is the dead pair's doing.
  if (Losses* loser = std::exchange(last_loser_, nullptr);
      loser != nullptr && trial.position == 0) {
    const double start =
        std::max(trial.seconds - (trial.shows(symptom::timeout) ? trial.allowed : 0), 0.0);
    loser->seconds += start;
    lost_seconds_ += start;
    trial.seconds -= start;
  }
  if (trial.follows_leak) exhaustions_.push_back(trial);
  if (trial.fails()) {
    note_failure(std::move(trial));
  } else {
    ++findings_.pairs;
  }
  timer_.status.pairs = findings_.pairs;
  timer_.status.failures = failures_.size();
}

std::size_t PairRun::take_some(std::span<const std::string> problems) {
  std::vector<Trial> trials = subject_.ask_some(problems);
  for (Trial& trial : trials) take(std::move(trial));
  return trials.size();
}

std::vector<std::string> PairRun::level_problems() {
  const std::unique_ptr<Generator> suite = make_generator("suite", generator_options(options_));
  const std::uint64_t firsts = options_.first_problems.size();
  LeftOutPairs& left_out = findings_.left_out;
  left_out.unreached = firsts + suite->count();
  std::vector<std::string> problems;
  for (std::uint64_t index = 0; index < firsts + suite->count(); ++index) {
    if (timer_.must_stop() || timer_.now() > timer_.left()) break;
    std::string problem = index < firsts
                              ? adapted(options_.first_problems[index], options_).value_or("")
                              : suite->problem(index - firsts);
    if (problem.empty()) {
      ++left_out.restricted;
      --left_out.unreached;
    } else {
      problems.push_back(std::move(problem));
    }
  }
  return problems;
}

void PairRun::run_level() {
  std::vector<std::string> problems = level_problems();
  bool is_sorted = false;
  LeftOutPairs& left_out = findings_.left_out;
  timer_.status.planned = left_out.unreached;
  timer_.status.stage = "testing";
  std::vector<std::string> put_off;
  for (std::size_t next = 0; next < problems.size() && !must_leave_time();) {
    // One slow pair takes as long as a thousand short ones.
    if (subject_.is_slow() && next >= options_.first_problems.size() &&
        !std::exchange(is_sorted, true)) {
      std::stable_sort(problems.begin() + static_cast<std::ptrdiff_t>(next), problems.end(),
                       [](const std::string& one, const std::string& other) {
                         return one.size() < other.size();
                       });
    }
    std::size_t count = 1;
    if (next >= options_.first_problems.size() && is_cut_short(problems[next])) {
      put_off.push_back(problems[next]);
      ++left_out.cut_short;
    } else {
      count = take_some(std::span(problems).subspan(next));
    }
    next += count;
    left_out.unreached -= count;
  }
  // With no failure yet, these decide whether the test passes.
  for (const std::string& problem : put_off) {
    if (must_leave_time() || (!failures_.empty() && lost_seconds_ > loss_in_all * options_.seconds))
      break;
    take(subject_.ask(problem));
    --left_out.cut_short;
  }
}

void PairRun::note_mishap() {
  std::optional<Trial> mishap = subject_.take_mishap();
  if (!mishap || is_hopeless()) return;
  if (mishap->follows_leak) {
    exhaustions_.push_back(std::move(*mishap));
  } else if (!options_.allows_timeouts || !mishap->shows(symptom::timeout | symptom::limit)) {
    failures_.emplace_back(std::move(*mishap));
  }
}

void PairRun::search(double until) {
  timer_.status.stage = "searching";
  timer_.status.planned = 0;
  const std::vector<std::unique_ptr<Generator>> sources = random_sources(options_);
  std::vector<std::string> problems;
  for (std::uint64_t drawn = 0; !sources.empty() && failures_.size() < most_failures;) {
    if (timer_.must_stop() || timer_.now() >= until || must_leave_time()) return;
    if (problems.size() < pairs_a_round) {
      if (drawn % longest_session == 0) subject_.restart();
      std::string problem = sources[drawn % sources.size()]->problem(drawn / sources.size());
      ++drawn;
      if (!problem.empty()) problems.push_back(std::move(problem));
      continue;
    }
    const std::uint64_t before = findings_.pairs;
    const LeftOutPairs left_out = findings_.left_out;
    const std::size_t count = is_cut_short(problems.front()) ? 1 : take_some(problems);
    problems.erase(problems.begin(), problems.begin() + static_cast<std::ptrdiff_t>(count));
    findings_.searched += findings_.pairs - before;
    // The level is complete whatever the checker makes of a random pair.
    findings_.left_out.excused +=
        std::exchange(findings_.left_out.undecided, left_out.undecided) - left_out.undecided;
  }
}

}  // namespace tenua::diagnose
