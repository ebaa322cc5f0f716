#include "run/builtin.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "run/median.hpp"
#include "run/set_runner.hpp"
#include "run/text_trace.hpp"
#include "run/watchdog.hpp"
#include "syntax/dot/dot.hpp"
#include "syntax/text/reader.hpp"
#include "unify/clock.hpp"

namespace tenua {
namespace {

class Builtin final : public Solver {
 public:
  Builtin(std::string name, MakeUnifier make, const Algorithm* algorithm,
          const RunContext& run_context)
      : name_(std::move(name)),
        make_(std::move(make)),
        algorithm_(algorithm),
        is_own_(algorithm == nullptr),
        options_(run_context.options),
        deadline_(run_context.watchdog.add_deadline()),
        clock_cost_(options_.no_time ? 0 : measure_clock_cost()) {
    renew();
  }

  Outcome answer(Record& record, Text& answer, Text& trace_text, Figures& figures) override {
    if (!record.problem().is_syntactic()) return answer_set(record, answer, trace_text, figures);
    Outcome outcome = run_within_limits(record, trace_text, figures);
    if (is_own_ && outcome == Outcome::unified && !is_well_formed(record.problem()))
      outcome = Outcome::garbled;
    if (!is_answer(outcome)) figures = {};
    // A large work space is given back, so that several algorithms do not each hold one, and so
    // that no pair's limit depends on the pairs before it.
    if (!is_answer(outcome) ||
        unifier_->used_bytes() > std::min(kept_bytes, options_.max_memory / 8)) {
      renew();
    }
    if (options_.count && is_answer(outcome)) {
      figures.unifiers = outcome == Outcome::unified ? "1" : "0";
      answer << outcome_word(Outcome::unasked);
      return outcome;
    }
    if (outcome == Outcome::unified) outcome = write_unifier(record, answer);
    if (outcome != Outcome::unified) answer << outcome_word(outcome);
    return outcome;
  }

  [[nodiscard]] std::string refusal(const Problem& problem) const override {
    if (is_own_) return name_ + " does plain unification only; --algo fast takes this line";
    if (options_.rational && !problem.is_matching())
      return "no algorithm unifies infinite trees (--rational) under laws";
    return set_refusal(*algorithm_, problem);
  }

 private:
  static constexpr std::uint64_t kept_bytes = std::uint64_t{4} << 20U;

  [[gnu::noinline]] Outcome answer_set(Record& record, Text& answer, Text& trace_text,
                                       Figures& figures) {
    if (const std::string why = refusal(record.problem()); !why.empty()) throw SyntaxError(0, why);
    if (!sets_) sets_ = std::make_unique<SetRunner>(*algorithm_, options_, deadline_, clock_cost_);
    return sets_->answer(record, answer, trace_text, figures);
  }

  // The first call of an algorithm allocates its work space and loads its code, which takes a
  // hundred times as long as a small pair. No pair of the user's should be charged for that.
  void renew() {
    unifier_.reset();
    unifier_ = make_({options_.rational, &deadline_.is_late(), options_.max_memory});
    if (options_.no_time) return;
    const std::string small = "f(x, g(y, z), y, b) = f(g(h(a, v), y), x, h(a, u), u)";
    std::string large = small;
    for (int link = 1; link < 24; ++link)
      large += fmt::format(", f(x{}, a) = f(g(x{}), y{})", link, link - 1, link);
    Problem problem;
    Substitution substitution;
    try {
      for (const std::string& text : {large, small}) {
        TextReader(Syntax::tenua).read_problem(text, problem);
        substitution_.extend(std::max(substitution_.variable_count(), problem.own_variables()));
        deadline_.start();
        unifier_->unify(problem, substitution);
      }
    } catch (const std::exception&) {
      unifier_ = make_({options_.rational, &deadline_.is_late(), options_.max_memory});
    }
  }

  Outcome run_within_limits(Record& record, Text& trace_text, Figures& figures) {
    for (;;) {
      try {
        return run(record, trace_text, figures);
      } catch (const OutOfTime&) {
        if (deadline_.has_passed()) return Outcome::timeout;
        trace_text.clear();  // the alarm was meant for the run before
      } catch (const OutOfMemory&) {
        return Outcome::limit;
      } catch (const std::bad_alloc&) {
        return Outcome::limit;
      } catch (const std::length_error&) {
        return Outcome::limit;
      }
    }
  }

  // Counting and tracing slow an algorithm down, so they get a run of their own.
  Outcome run(Record& record, Text& trace_text, Figures& figures) {
    Problem& problem = record.problem();
    const bool is_watched = (options_.steps || options_.trace || options_.dot) && !is_own_;
    if (options_.no_time && !is_watched) {
      return once(problem, [&] { return unifier_->unify(problem, substitution_); });
    }
    const Outcome outcome = options_.no_time ? Outcome::unasked : run_timed(record, figures);
    return is_watched ? run_watched(record, trace_text, figures) : outcome;
  }

  template <class Run>
  Outcome once(Problem& problem, Run&& run) {
    problem.rewind();
    deadline_.start();
    const Outcome outcome = run();
    if (deadline_.has_passed()) throw OutOfTime();
    return outcome;
  }

  Outcome time_once(Problem& problem) {
    return once(problem, [&] {
      std::int64_t core = 0;
      const std::int64_t start = now_ns();
      const Outcome result = options_.phases ? unifier_->unify(problem, substitution_, core)
                                             : unifier_->unify(problem, substitution_);
      const std::int64_t whole = now_ns() - start;
      // With --phases, two more readings lie between the outer ones.
      times_.push_back(whole - (options_.phases ? 3 : 1) * clock_cost_);
      core_times_.push_back(core - clock_cost_);
      return result;
    });
  }

  // Each pair of a family is the largest so far. Its first run would mostly time the page faults of
  // a growing work space, and the cache that the last solver has emptied, which can be ten
  // times the work itself. So that run is a rehearsal, unless it is too long to do twice.
  Outcome run_timed(Record& record, Figures& figures) {
    constexpr std::int64_t longest_rehearsal_ns = 1'000'000'000;
    const auto forget_times = [&] {
      times_.clear();
      core_times_.clear();
    };
    forget_times();
    Outcome outcome = time_once(record.problem());
    const auto tags = record.tag_list();
    const bool is_family =
        std::any_of(tags.begin(), tags.end(), [](Tag tag) { return tag.key == "n"; });
    if (is_family && times_.front() < longest_rehearsal_ns) forget_times();
    while (times_.size() < options_.repeat) outcome = time_once(record.problem());
    figures.ns = median(times_);
    if (options_.phases) figures.core_ns = std::min(median(core_times_), *figures.ns);
    figures.repeats = options_.repeat;
    return outcome;
  }

  Outcome run_watched(Record& record, Text& trace_text, Figures& figures) {
    Problem& problem = record.problem();
    TextTrace trace(record, trace_text);
    std::vector<Pointer> pointers;
    Watch watch{options_.trace ? &trace : nullptr, options_.dot ? &pointers : nullptr};
    const Outcome outcome =
        once(problem, [&] { return unifier_->watch(problem, substitution_, watch); });
    if (options_.steps) figures.steps = watch.steps;
    if (options_.dot) {
      const std::string_view result =
          outcome == Outcome::unified ? "unifiable" : outcome_word(outcome);
      write_dot(problem, std::array{problem.left(), problem.right()}, pointers,
                fmt::format("{}: {}", name_, result), trace_text);
    }
    return outcome;
  }

  bool is_well_formed(const Problem& problem) {
    if (substitution_.variable_count() > problem.variable_count()) return false;
    substitution_.extend(problem.variable_count());
    for (Variable variable = 0; variable < problem.variable_count(); ++variable) {
      if (substitution_.is_bound(variable) && substitution_[variable] >= problem.cell_count())
        return false;
    }
    return true;
  }

  Outcome write_unifier(Record& record, Text& out) {
    // An explicit form is built as cells, of up to four times its size as text, and they may be
    // held twice while they grow.
    const std::uint64_t room = std::min(options_.max_answer, options_.max_memory / 8);
    if (options_.form != Form::triangular && record.try_to_write(substitution_, room, out)) {
      return Outcome::unified;
    }
    try {
      former_.shape(record.problem(), substitution_, options_.form, room, answer_);
    } catch (const std::bad_alloc&) {
      return Outcome::limit;
    }
    try {
      if (answer_.outcome == Outcome::unified)
        record.writer().write_answer(record.problem(), answer_, out);
    } catch (const std::bad_alloc&) {
      throw std::runtime_error(
          "out of memory in the middle of an answer");  // part may have gone out
    }
    return answer_.outcome;
  }

  std::string name_;
  MakeUnifier make_;
  const Algorithm* algorithm_;
  bool is_own_;  // a user's function, which cannot be watched and may give any nonsense
  const RunOptions& options_;
  Deadline& deadline_;
  std::int64_t clock_cost_;
  std::unique_ptr<Unifier> unifier_;
  std::unique_ptr<SetRunner> sets_;
  Substitution substitution_;
  Former former_;
  Answer answer_;
  std::vector<std::int64_t> times_;
  std::vector<std::int64_t> core_times_;
};

SolverEntry entry(const std::string& name, MakeUnifier make, const Algorithm* algorithm) {
  return {name, [name, make = std::move(make), algorithm](const RunContext& run_context) {
            return std::make_unique<Builtin>(name, make, algorithm, run_context);
          }};
}

}  // namespace

SolverEntry builtin_entry(const Algorithm& algorithm) {
  return entry(std::string(algorithm.name), algorithm.make, &algorithm);
}

SolverEntry own_entry(const std::string& name, MakeUnifier make) {
  return entry(name, std::move(make), nullptr);
}

}  // namespace tenua
