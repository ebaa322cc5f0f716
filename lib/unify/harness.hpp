// Makes a Unifier of an algorithm's class template, which has this form:
//
//   template <class Probe>
//   class Example {
//    public:
//     Example(Probe& probe, bool rational);
//     void load(Problem& problem, Substitution& unifier);  // reset, and convert the problem
//     Outcome solve();                                     // the algorithm proper: core_ns
//     void extract();                                      // after success, fill in the unifier
//     void draw(std::vector<Pointer>& pointers);           // after solve(), the arcs it added
//   };
//
// load() gets a substitution with the problem's variables all free. It must cope with whatever an
// earlier run left behind, also one that ended in an exception.
#pragma once

#include <memory>

#include "unify/clock.hpp"
#include "unify/unifier.hpp"

namespace tenua {

template <template <class> class Method>
class Harness final : public Unifier {
 public:
  explicit Harness(const UnifierOptions& options)
      : timed_limits_{options.is_late != nullptr ? options.is_late : &never_late_,
                      options.max_bytes},
        watched_limits_(timed_limits_),
        timed_(timed_probe_, options.rational),
        watched_(watched_probe_, options.rational) {}

  Outcome unify(Problem& problem, Substitution& unifier) override {
    load(timed_, problem, unifier);
    return finish(timed_, timed_.solve());
  }

  Outcome unify(Problem& problem, Substitution& unifier, std::int64_t& core_ns) override {
    load(timed_, problem, unifier);
    const std::int64_t start = now_ns();
    const Outcome outcome = timed_.solve();
    core_ns = now_ns() - start;
    return finish(timed_, outcome);
  }

  Outcome watch(Problem& problem, Substitution& unifier, Watch& watch) override {
    watched_probe_.start(watch.trace);
    watched_probe_.step(problem.own_variables());
    load(watched_, problem, unifier);
    const Outcome outcome = watched_.solve();
    if (watch.pointers != nullptr) {
      const std::uint64_t steps = watched_probe_.steps();
      watched_.draw(*watch.pointers);
      watched_probe_.start(watch.trace);  // drawing is no work of the algorithm's
      watched_probe_.step(steps);
    }
    finish(watched_, outcome);
    watch.steps = watched_probe_.steps();
    return outcome;
  }

  [[nodiscard]] std::uint64_t used_bytes() const override {
    return timed_limits_.used_bytes + watched_limits_.used_bytes;
  }

 private:
  template <class Instance>
  static void load(Instance& instance, Problem& problem, Substitution& unifier) {
    unifier.reset(problem.own_variables());
    instance.load(problem, unifier);
  }

  template <class Instance>
  static Outcome finish(Instance& instance, Outcome outcome) {
    if (outcome == Outcome::unified) instance.extract();
    return outcome;
  }

  const std::atomic<bool> never_late_ = false;
  Limits timed_limits_;
  Limits watched_limits_;
  TimedProbe timed_probe_{timed_limits_};
  WatchedProbe watched_probe_{watched_limits_};
  Method<TimedProbe> timed_;
  Method<WatchedProbe> watched_;
};

template <template <class> class Method>
std::unique_ptr<Unifier> harness(const UnifierOptions& options) {
  return std::make_unique<Harness<Method>>(options);
}

}  // namespace tenua
