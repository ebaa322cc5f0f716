#include "diagnose/plan.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/faults.hpp"
#include "diagnose/growth_probe.hpp"
#include "diagnose/headings.hpp"
#include "diagnose/pair_run.hpp"
#include "shrink/records/domain.hpp"
#include "syntax/unicode.hpp"

namespace tenua::diagnose {
namespace {

constexpr double growth_seconds = 25;  // at most; most programs need a tenth of it

class Plan {
 public:
  Plan(const TestOptions& options, Reporter& reporter)
      : options_(options),
        timer_(options),
        subject_(options, timer_, reporter),
        examiner_(options, subject_, timer_),
        run_(options, subject_, timer_, findings_) {}

  Findings run() {
    findings_.name = options_.name;
    within_time([&] { run_.run_level(); });
    refuse_hopeless();
    diagnose();
    measure_growth();
    if (options_.seconds > default_seconds) {
      within_time([&] { run_.search(timer_.now() + options_.seconds - default_seconds); });
    }
    diagnose();
    finish();
    return std::move(findings_);
  }

 private:
  // A program that can no longer be started ends a stage too, if there is something to report.
  template <class Stage>
  void within_time(Stage&& stage) {
    try {
      stage();
    } catch (const Interrupted&) {
      return;
    } catch (const ProgramError& error) {
      if (findings_.pairs == 0) throw;
      if (!std::exchange(is_given_up_, true))
        findings_.notes.push_back(fmt::format("The run ended early: {}", error.what()));
    }
  }

  // Nothing has been learnt about the unifier if the protocol spoils every pair.
  void refuse_hopeless() {
    if (!run_.is_hopeless()) return;
    const Trial& first = run_.failures().front().trial;
    const bool may_need_signature = first.shows(symptom::crash) && first.advice == Advice::none &&
                                    !options_.restrictions.signature;
    throw ProgramError(fmt::format(
        "it has answered no pair. On {}, {}{}{}{}", excerpt(first.problem, 60), first.trouble,
        first.last_words.empty() ? "" : "\n  | ", excerpt(first.last_words, 200),
        may_need_signature ? fmt::format("\n{}", signature_hint) : ""));
  }

  // The examiner remembers, so a second diagnosis pays only for what is new.
  void diagnose() {
    run_.note_mishap();
    if (run_.failures().size() == std::exchange(diagnosed_, run_.failures().size())) return;
    timer_.status.stage = "finding causes";
    timer_.status.planned = 0;
    timer_.allow_last_words();
    Diagnosis diagnosis = find_faults(run_.failures(), examiner_);
    findings_.faults = std::move(diagnosis.faults);
    undecided_ = diagnosis.undecided;
    has_stalled_ = diagnosis.stalls > 0;
  }

  void measure_growth() {
    GrowthFindings& growth = findings_.growth;
    if (!options_.measures_growth) return;
    if (!options_.record.theory.empty()) {
      growth.remark = "with laws, even the answer can be exponential";
    } else if (timer_.must_stop() || timer_.is_interrupted() || is_given_up_ ||
               timer_.left() < 0.5) {
      growth.remark = timer_.is_interrupted() ? "the run was interrupted" : "no time was left";
    } else {
      std::vector<Trial> wrong;
      within_time([&] {
        growth = probe_growth(
            options_, subject_, timer_,
            std::min(0.9 * timer_.left(), std::max(growth_seconds, options_.seconds / 3)), wrong);
      });
      // Beside a known fault, a large wrong answer is most likely more of the same.
      if (!findings_.faults.empty()) wrong.clear();
      findings_.pairs += wrong.size();
      for (Trial& trial : wrong) run_.failures().emplace_back(std::move(trial));
    }
    if (options_.max_growth && !growth.ruling)
      growth.ruling = {stats::Ruling::undecided, growth.remark};
  }

  void add_leak() {
    if (run_.exhaustions().empty()) return;
    Trial example = run_.exhaustions().front();
    example.verdict = Verdict::no_answer;
    example.answer = outcome_word(Outcome::limit);
    findings_.faults.push_back(
        {.heading = "It leaks memory: what it holds grows from pair to pair",
         .is_named = true,
         .count = run_.exhaustions().size(),
         .example = example,
         .hint = fmt::format("It passed --max-memory after {} earlier pairs. On a fresh process, "
                             "this pair is answered.",
                             example.position)});
  }

  void finish() {
    add_leak();
    findings_.pairs -= undecided_;
    findings_.left_out.undecided += undecided_;
    if (has_stalled_)
      findings_.notes.emplace_back(
          "One pair ran out of time, but was answered when tried again. The machine may have "
          "stalled.");
    for (const std::string& warning : subject_.warnings()) {
      const bool is_told = !run_.exhaustions().empty() && warning.starts_with("its memory");
      if (!is_told) findings_.notes.push_back("Note: " + warning);
    }
    TestOptions spoken = options_;
    spoken.program.syntax = subject_.syntax();
    spoken.check.seconds = 0.05;
    for (Fault& fault : findings_.faults) {
      fault.hint = hint_for(fault, findings_.pairs, spoken);
      fault.right = right_answer(fault.example.problem, spoken.check);
    }
    findings_.was_interrupted = timer_.is_interrupted();
    findings_.seconds = timer_.now();
  }

  const TestOptions& options_;
  Findings findings_;
  Timer timer_;
  Subject subject_;
  Examiner examiner_;
  PairRun run_;
  std::size_t diagnosed_ = 0;  // failures
  std::uint64_t undecided_ = 0;
  bool has_stalled_ = false;
  bool is_given_up_ = false;
};

}  // namespace

Findings test_unifier(const TestOptions& options, Reporter& reporter) {
  try {
    return Plan(options, reporter).run();
  } catch (const ProgramError& error) {
    throw ProgramError(fmt::format("cannot test {}: {}", options.name, error.what()));
  }
}

}  // namespace tenua::diagnose
