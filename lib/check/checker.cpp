#include "check/checker.hpp"

namespace tenua {
namespace {

enum Colour : std::uint8_t { unseen, on_path, done };

}  // namespace

Verdict Checker::judge(Problem& problem, const Answer& answer) {
  problem_ = &problem;
  finding_ = {};
  if (answer.outcome == Outcome::garbled) return Verdict::malformed;
  if (!is_answer(answer.outcome)) return Verdict::no_answer;
  if (is_failure(answer.outcome)) return judge_failure(answer.outcome);
  if (!load(problem, answer)) return Verdict::malformed;
  if (is_triangular_ && !resolves()) return Verdict::cyclic;
  if (!makes_sides_equal()) return Verdict::not_unifier;
  return is_most_general() ? Verdict::ok : Verdict::not_general;
}

Outcome Checker::solve(const Problem& problem) {
  closure_.solve(problem);
  if (closure_.has_clash()) return Outcome::clash;
  return options_.rational || closure_.find_cycle() == no_term ? Outcome::unified : Outcome::cycle;
}

Verdict Checker::judge_failure(Outcome claimed) {
  const Outcome right = solve(*problem_);
  if (right == Outcome::unified) return Verdict::missed;
  if (!options_.strict || claimed == Outcome::fail || claimed == right) return Verdict::ok;
  const bool has_both =
      right == Outcome::clash && !options_.rational && closure_.find_cycle() != no_term;
  return has_both ? Verdict::ok : Verdict::wrong_reason;
}

bool Checker::load(Problem& problem, const Answer& answer) {
  is_triangular_ = answer.triangular;
  given_.reset(problem.variable_count());
  for (const auto& [variable, term] : answer.bindings) {
    finding_.variable = variable;
    if (given_.is_bound(variable)) return false;
    // value() tells an explicit answer's terms from the problem's by their place.
    const bool must_move = !is_triangular_ && term < problem.own_cells();
    given_.bind(variable, must_move ? problem.add_copy(term) : term);
  }
  return true;
}

Term Checker::value(Term term) const {
  if (!problem_->is_variable(term) || (!is_triangular_ && term >= problem_->own_cells()))
    return term;
  const Term binding = given_[problem_->variable(term)];
  return binding == no_term ? term : binding;
}

// `x <- x` changes nothing, so it is dropped. Any other way back to a variable never resolves,
// except that infinite trees allow one that passes a function symbol.
bool Checker::resolves() {
  for (Variable variable = 0; variable < given_.variable_count(); ++variable) {
    const Term term = given_[variable];
    if (term != no_term && problem_->is_variable(term) && problem_->variable(term) == variable) {
      given_.bind(variable, no_term);
    }
  }
  colours_.assign(given_.variable_count(), unseen);
  for (Variable variable = 0; variable < given_.variable_count(); ++variable) {
    if (!resolves(variable)) return false;
  }
  return true;
}

// Depth-first search through the bindings. On the way back, a variable that is bound to a variable
// takes over that one's binding, so that value() needs a single step.
bool Checker::resolves(Variable start) {
  const Problem& problem = *problem_;
  const auto enter = [&](Variable variable) {
    if (colours_[variable] == done || !given_.is_bound(variable)) return true;
    finding_.variable = variable;
    scans_.emplace_back(variable, given_[variable]);
    return std::exchange(colours_[variable], on_path) == unseen;
  };
  scans_.clear();
  enter(start);
  while (!scans_.empty()) {
    const Variable variable = scans_.back().first;
    const Term term = given_[variable];
    const Term cell = scans_.back().second++;
    if (cell == problem.next(term) || (options_.rational && !problem.is_variable(term))) {
      given_.bind(variable, value(term));
      colours_[variable] = done;
      scans_.pop_back();
    } else if (problem.is_variable(cell) && !enter(problem.variable(cell))) {
      return false;
    }
  }
  return true;
}

bool Checker::makes_sides_equal() {
  const Problem& problem = *problem_;
  assumed_equal_.reset(problem.cell_count());
  frames_.clear();
  Term left = problem.left();
  Term right = problem.right();
  for (;;) {
    left = value(left);
    right = value(right);
    if (problem.label(left) != problem.label(right)) {
      finding_.left = left;
      finding_.right = right;
      return false;
    }
    if (problem.size(left) > 1 && assumed_equal_.find(left) != assumed_equal_.find(right)) {
      assumed_equal_.join(assumed_equal_.find(left), assumed_equal_.find(right));
      frames_.push_back({left, left + 1, right + 1, 0});
    }
    while (!frames_.empty() && frames_.back().left == problem.next(frames_.back().parent)) {
      frames_.pop_back();
    }
    if (frames_.empty()) return true;
    Frame& frame = frames_.back();
    left = std::exchange(frame.left, problem.next(frame.left));
    right = std::exchange(frame.right, problem.next(frame.right));
    ++frame.compared;
  }
}

std::vector<std::pair<Term, std::uint32_t>> Checker::path() const {
  std::vector<std::pair<Term, std::uint32_t>> steps;
  steps.reserve(frames_.size());
  for (const Frame& frame : frames_) steps.emplace_back(frame.parent, frame.compared);
  return steps;
}

bool Checker::is_most_general() {
  const Problem& problem = *problem_;
  closure_.solve(problem);
  claimed_by_.assign(problem.variable_count(), no_term);
  for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
    if (!closure_.is_free(variable)) continue;
    const Term term = given_[variable];
    finding_.variable = variable;
    finding_.left = term;
    if (term != no_term && !problem.is_variable(term)) return false;
    Variable& claimant = claimed_by_[term == no_term ? variable : problem.variable(term)];
    if (claimant != no_term && closure_.class_of(claimant) != closure_.class_of(variable)) {
      finding_.other_variable = claimant;
      return false;
    }
    claimant = variable;
  }
  return true;
}

}  // namespace tenua
