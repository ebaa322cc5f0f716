// Runs the algorithms of the table on problems as typed.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "generate/generator.hpp"
#include "term/forms.hpp"
#include "unify/unifier.hpp"
#include "unit/support.hpp"

namespace tenua::testing {

class Runner : Trace {
 public:
  explicit Runner(std::string_view name, const UnifierOptions& options = {})
      : unifier_(find_algorithm(name)->make(options)),
        checker_({.strict = true, .rational = options.rational}),
        rational_(options.rational) {}

  Outcome unify(std::string_view text) {
    reader_.read_problem(text, problem_);
    return unifier_->unify(problem_, substitution_);
  }

  std::string answer(std::string_view text, Form form = Form::explicit_form) {
    shape(unify(text), form);
    return text_of(problem_, answer_);
  }

  // Whether the strict checker accepts the answer in both forms.
  ::testing::AssertionResult is_right(std::string_view text) {
    // An infinite tree has no explicit form.
    for (const Form form : {rational_ ? Form::automatic : Form::explicit_form, Form::triangular}) {
      shape(unify(text), form);
      const Verdict verdict = checker_.judge(problem_, answer_);
      if (verdict != Verdict::ok) {
        return ::testing::AssertionFailure() << verdict_name(verdict) << " for " << text;
      }
      if (answer_.outcome != Outcome::unified) break;
    }
    return ::testing::AssertionSuccess();
  }

  std::uint64_t steps(std::string_view text) { return watch(text, {}); }
  // The steps of a run that is traced and drawn as well.
  std::uint64_t steps_in_full_view(std::string_view text) {
    std::vector<Pointer> pointers;
    return watch(text, {this, &pointers});
  }

  std::string trace(std::string_view text) {
    watch(text, {this});
    return story_;
  }

  [[nodiscard]] const Problem& problem() const { return problem_; }

 private:
  std::uint64_t watch(std::string_view text, Watch watch) {
    story_.clear();
    reader_.read_problem(text, problem_);
    unifier_->watch(problem_, substitution_, watch);
    return watch.steps;
  }

  void shape(Outcome outcome, Form form) {
    answer_.reset(outcome);
    if (outcome == Outcome::unified)
      former_.shape(problem_, substitution_, form, 1U << 28U, answer_);
  }

  void line(std::string_view text) override { story_.append(text) += '\n'; }
  std::string show(Term term) override { return text_of(problem_, term); }
  [[nodiscard]] bool is_full() const override { return false; }

  std::unique_ptr<Unifier> unifier_;
  Checker checker_;
  bool rational_;
  TextReader reader_{Syntax::automatic};
  Problem problem_;
  Substitution substitution_;
  Former former_;
  Answer answer_;
  std::string story_;
};

inline std::vector<std::string> algorithm_names() {
  std::vector<std::string> names;
  for (const Algorithm& algorithm : algorithms()) names.emplace_back(algorithm.name);
  return names;
}

inline std::vector<std::string> family_names() {
  std::vector<std::string> names;
  for (const GeneratorEntry& entry : generators()) {
    if (entry.is_family()) names.emplace_back(entry.name);
  }
  return names;
}

inline std::string as_test_name(const ::testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

}  // namespace tenua::testing
