#include "diagnose/history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <span>

#include "external/translator.hpp"

namespace tenua::diagnose {
namespace {

using History = std::vector<std::string>;

constexpr std::size_t most_retries = 12;  // of one sort of failure
constexpr std::size_t most_candidates = 4;
constexpr std::size_t most_drops = 40;
// Rounds in which the example fails after its history and is right without it.
constexpr int least_confirmations = 2;
constexpr int most_confirmations = 5;

bool has_greeting_variable(const Trial& trial) {
  Record record;
  record.read(trial.problem);
  return record.problem().has_variable("w");
}

class HistorySearch {
 public:
  HistorySearch(const Trial& trial, Examiner& examiner, double until)
      : examiner_(examiner),
        until_(until),
        example_(trial),
        history_(trial.session->begin(),
                 trial.session->begin() + static_cast<std::ptrdiff_t>(trial.position)) {}

  // Whether the failure needs a history, and has come with it every time.
  bool run() {
    if (!fails_after(history_, example_.problem)) return false;
    keep_shortest_end();
    drop_pairs();
    if (history_.size() <= 2) shrink_pairs();
    for (; confirmations_ < most_confirmations; ++confirmations_) {
      if (is_confirmed() && is_late()) break;
      const std::optional<Trial> after =
          examiner_.replay(history_, example_.problem, confirmations_ == 0);
      const std::optional<Trial> alone = examiner_.replay({}, example_.problem);
      if (examiner_.timer().left() == 0) break;
      if (!alone || alone->fails() || !after || !after->fails()) return false;
      example_ = *after;
    }
    return true;
  }

  [[nodiscard]] bool is_confirmed() const { return confirmations_ >= least_confirmations; }
  [[nodiscard]] const Trial& example() const { return example_; }
  [[nodiscard]] const History& history() const { return history_; }

 private:
  [[nodiscard]] bool is_late() const { return examiner_.timer().now() > until_; }

  // If so, that becomes the example.
  bool fails_after(std::span<const std::string> history, const std::string& problem) {
    const std::optional<Trial> trial = examiner_.replay(history, problem);
    if (!trial || !trial->fails()) return false;
    example_ = *trial;
    return true;
  }

  // By doubling, then by halving.
  void keep_shortest_end() {
    const auto end_suffices = [&](std::size_t length) {
      return fails_after(std::span(history_).last(length), example_.problem);
    };
    std::size_t too_few = 0;
    std::size_t enough = history_.size();
    for (std::size_t length = 1; length < enough && !is_late(); length *= 2) {
      (end_suffices(length) ? enough : too_few) = length;
    }
    while (enough - too_few > 1 && !is_late()) {
      const std::size_t middle = (too_few + enough) / 2;
      (end_suffices(middle) ? enough : too_few) = middle;
    }
    history_.erase(history_.begin(), history_.end() - static_cast<std::ptrdiff_t>(enough));
  }

  // The first pair is needed. All the rest goes, or else half of it at a time, and so on.
  void drop_pairs() {
    std::size_t drops = 0;
    for (auto count = std::ssize(history_) - 1; count > 0; count /= 2) {
      for (std::ptrdiff_t first = 1; first + count <= std::ssize(history_);) {
        if (++drops > most_drops || is_late()) return;
        History shorter = history_;
        shorter.erase(shorter.begin() + first, shorter.begin() + first + count);
        if (fails_after(shorter, example_.problem)) {
          history_ = std::move(shorter);
        } else {
          first += count;
        }
      }
    }
  }

  void shrink_pairs() {
    for (std::size_t index = 0; index < history_.size(); ++index) {
      const auto still_spoils = [&](const std::string& smaller) {
        History changed = history_;
        changed[index] = smaller;
        if (!fails_after(changed, example_.problem)) return false;
        history_ = std::move(changed);
        return true;
      };
      examiner_.shrink_text(std::string(history_[index]), still_spoils,
                            (examiner_.timer().now() + until_) / 2);
    }
    const auto is_still_spoilt = [&](const std::string& smaller) {
      const Trial before = example_;
      if (!fails_after(history_, smaller)) return false;
      const Trial* alone = examiner_.observe_fresh(smaller);
      const bool is_innocent = alone != nullptr && !alone->fails();
      if (!is_innocent) example_ = before;
      return is_innocent;
    };
    examiner_.shrink_text(std::string(example_.problem), is_still_spoilt,
                          (examiner_.timer().now() + until_) / 2);
  }

  Examiner& examiner_;
  double until_;
  Trial example_;
  History history_;
  int confirmations_ = 0;
};

std::string heading_of_history(const Trial& example) {
  if (example.shows(symptom::timeout))
    return "State is kept between calls: it hangs after earlier pairs";
  if (example.shows(symptom::silent))
    return "State is kept between calls: it dies after earlier pairs";
  return "State is kept between calls: earlier pairs change its answer";
}

}  // namespace

bool shows_greeting(const Trial& trial) {
  return trial.shows(symptom::garbled) && trial.trouble.find("left over") != std::string::npos;
}

std::vector<Trial> remove_innocent(std::vector<Failure>& failures, Examiner& examiner) {
  struct Sort {
    std::size_t guilty = 0;
    std::size_t innocent = 0;
  };
  std::map<std::pair<Symptoms, Outcome>, Sort> sorts;
  const double until = examiner.after_share(0.2);
  std::vector<Failure> guilty;
  std::vector<Trial> innocent;
  for (Failure& failure : failures) {
    Trial& trial = failure.trial;
    if (is_stray_output(trial)) {
      guilty.push_back(std::move(failure));
      continue;
    }
    Sort& sort = sorts[{trial.symptom, trial.right}];
    const std::size_t tried = sort.guilty + sort.innocent;
    const bool may_try =
        tried == 0 || (tried < (sort.guilty > 0 ? most_retries : most_retries / 3) &&
                       examiner.timer().now() < until);
    const bool is_doubtful = shows_greeting(trial) || has_greeting_variable(trial);
    const Trial* fresh = may_try && !is_doubtful ? examiner.observe_fresh(trial.problem) : nullptr;
    bool is_guilty = !shows_greeting(trial) &&
                     (is_doubtful ? sort.guilty > sort.innocent : sort.guilty >= sort.innocent);
    if (fresh != nullptr) {
      is_guilty = fresh->fails() && !shows_greeting(*fresh);
      ++(is_guilty ? sort.guilty : sort.innocent);
      if (is_guilty) trial = *fresh;
    }
    if (is_guilty) {
      guilty.push_back(std::move(failure));
    } else {
      innocent.push_back(std::move(trial));
    }
  }
  failures = std::move(guilty);
  return innocent;
}

Fault fault_of_history(std::vector<Trial> innocent, Examiner& examiner) {
  // Short histories are quick to replay, and a wrong answer says more than a death.
  std::ranges::stable_sort(innocent, {}, [](const Trial& trial) {
    return std::tuple(shows_greeting(trial), trial.position == 0, trial.size > 16,
                      trial.shows(symptom::silent), trial.position);
  });
  Fault fault{.heading = "It fails now and then: the same pair was right when tried again",
              .count = innocent.size(),
              .example = innocent.front()};
  if (fault.example.was_in_batch) {
    fault.hint =
        "That was in a batch of requests. If it can take only one at a time, say --no-sentinel.";
  }
  const double until = examiner.after_share(0.4);
  for (const Trial& trial : std::span(innocent).first(std::min(innocent.size(), most_candidates))) {
    if (shows_greeting(trial) || trial.position == 0 || examiner.timer().now() > until) break;
    HistorySearch search(trial, examiner, until);
    if (!search.run()) continue;
    return {.heading = search.is_confirmed()
                           ? heading_of_history(search.example())
                           : "It fails after earlier pairs, on a pair that it gets right alone",
            .is_named = search.is_confirmed(),
            .count = innocent.size(),
            .example = search.example(),
            .history = search.history(),
            .hint = "On a fresh process, this pair alone is answered rightly."};
  }
  const Trial& greeted = *std::ranges::min_element(innocent, {}, [](const Trial& trial) {
    return std::pair(!shows_greeting(trial), trial.size);
  });
  if (!shows_greeting(greeted)) return fault;
  return {.heading = "State is kept between calls: an answer holds the bindings of an earlier pair",
          .is_named = true,
          .count = innocent.size(),
          .example = greeted,
          .history = {fmt::format("f(w) = f({})", sentinel_name)}};
}

}  // namespace tenua::diagnose
